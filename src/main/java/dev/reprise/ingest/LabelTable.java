package dev.reprise.ingest;

import dev.reprise.ingest.read.Code;
import dev.reprise.table.Column;
import dev.reprise.table.parquet.ParquetWriter;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Variable and value labels, kept beside the codes and never in their place. */
final class LabelTable {
  private static final String METADATA_KEY = "reprise.labels";

  private LabelTable() {}

  /** Adds a file's labels to those of earlier files, which win. False if they disagree. */
  static boolean merge(SortedMap<Code, String> more, SortedMap<Code, String> labels) {
    boolean agree = true;
    for (Map.Entry<Code, String> entry : more.entrySet()) {
      String earlier = labels.putIfAbsent(entry.getKey(), entry.getValue());
      agree &= earlier == null || earlier.equalsIgnoreCase(entry.getValue());
    }
    return agree;
  }

  /** JSON of the form {column: {"label": text, "codes": {code: text}}}. */
  static SortedMap<String, String> asMetadata(Collection<Target> columns) {
    Map<String, Object> labels = new LinkedHashMap<>();
    for (Target column : columns) {
      if (!column.label.isEmpty() || !column.codeLabels.isEmpty()) {
        labels.put(
            column.name, new TreeMap<>(Map.of("label", column.label, "codes", column.codeLabels)));
      }
    }
    return new TreeMap<>(labels.isEmpty() ? Map.of() : Map.of(METADATA_KEY, Json.write(labels)));
  }

  /** The column {@code text_code} is there only if some code is a text or a fraction. */
  static void write(Collection<Target> columns, Path file) throws IOException {
    List<Column> layout =
        new ArrayList<>(List.of(Column.text("name"), Column.integer("code"), Column.text("label")));
    if (columns.stream()
        .flatMap(column -> column.codeLabels.keySet().stream())
        .anyMatch(code -> code.whole() == null)) {
      layout.add(Column.text("text_code"));
    }
    try (ParquetWriter writer = new ParquetWriter(file, layout)) {
      for (Target column : columns) {
        if (!column.label.isEmpty()) {
          row(writer, column.name, null, column.label);
        }
        column.codeLabels.forEach((code, label) -> row(writer, column.name, code, label));
      }
      writer.finish(new TreeMap<>());
    }
  }

  private static void row(ParquetWriter writer, String name, @Nullable Code code, String label) {
    writer.column(0).text(name);
    if (code != null && code.whole() != null) {
      writer.column(1).integer(code.whole());
    } else if (code != null) {
      writer.column(3).text(code.text());
    }
    writer.column(2).text(label);
    writer.endRow();
  }
}
