package dev.reprise.ingest;

import dev.reprise.files.Observed;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.source.DataFiles;
import dev.reprise.ingest.text.Layout;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an ingest stage would make of one file. It is found by running the stage's own loader, so
 * the two cannot differ. Where a file has several members or sheets, the likeliest is read.
 */
public final class Description {
  private static final int LABELS_SHOWN = 3;

  private final Path file;
  private final String name;
  private final Path scratch;
  private final Map<String, String> keys;
  private final Map<String, List<String>> facts = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** {@code name} is what the stage calls the file, and {@code keys} are its further keys. */
  public Description(Path file, String name, Map<String, String> keys, Path scratch) {
    this.file = file;
    this.name = name;
    this.scratch = scratch;
    this.keys = new LinkedHashMap<>(keys);
  }

  /**
   * Reads the file and gives a row for each column. After a fault, {@link #facts} has what was
   * found.
   */
  public Table read() throws IOException, InterruptedException {
    List<RawFile> files = new ArrayList<>(List.of(new RawFile(name, file, "", "", false)));
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    try {
      for (Path layout : Layout.beside(file, options(), Observed.unrecorded())) {
        files.add(new RawFile(folder + layout.getFileName(), layout, "", "", false));
      }
      chooseMember();
      chooseSheet(
          DataFiles.of(files, options(), scratch, warnings::add).stream()
              .findFirst()
              .orElseThrow(() -> new BadData("no member matches.")));
    } catch (BadData | IOException e) {
      throw new StageException(name + ": " + BadData.of(e).getMessage(), e);
    }
    Node yaml = yaml();
    Loader loader =
        new Loader(
            options(), Selection.of(yaml), Checks.of(yaml), scratch, warnings::add, progress -> {});
    loader.load(files, scratch.resolve("described.parquet"));
    Loader.Result result = loader.result();
    facts.put("format", result.formats());
    facts.put("rows", List.of(String.valueOf(result.rows())));
    facts.put("columns", List.of(String.valueOf(result.columns().size())));
    if (result.columns().stream()
        .anyMatch(column -> !column.label.isEmpty() || !column.codeLabels.isEmpty())) {
      keys.putIfAbsent(IngestKind.LABELS, "true");
    }
    return columns(result);
  }

  private void chooseMember() throws IOException {
    DataFile whole = DataFile.onDisk(name, file, Files.size(file));
    if (Format.isLayoutName(name)) {
      throw new BadData(
          "this is a layout, a program or an XML file. Name the data file that goes with it.");
    }
    if (!DataFiles.isArchive(whole)) {
      return;
    }
    List<DataFile> members = DataFiles.members(whole, options(), scratch);
    facts.put("members", members.stream().flatMap(member -> member.member().stream()).toList());
    if (members.size() > 1) {
      keys.putIfAbsent(
          "member", DataFiles.likeliest(members, options()).get(0).member().orElseThrow());
    }
  }

  private void chooseSheet(DataFile part) throws IOException {
    if (!part.layouts().isEmpty()) {
      facts.put(
          "layouts", part.layouts().stream().map(layout -> Names.lastPart(layout.name())).toList());
    }
    List<String> sheets = Readers.sheets(part, options(), scratch);
    if (!sheets.isEmpty()) {
      facts.put("sheets", sheets);
    }
    if (sheets.size() > 1) {
      keys.putIfAbsent("sheet", sheets.get(0));
    }
  }

  private static Table columns(Loader.Result result) {
    Table.Builder table =
        Table.builder(
            Column.text("column"),
            Column.text("type"),
            Column.integer("missing"),
            Column.text("label"),
            Column.text("value labels"));
    for (Target column : result.columns()) {
      int more = column.codeLabels.size() - LABELS_SHOWN;
      String codes =
          column.codeLabels.entrySet().stream()
              .limit(LABELS_SHOWN)
              .map(code -> code.getKey() + " " + Names.quoted(code.getValue()))
              .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
      table.row(
          column.name,
          Names.lower(column.type().name()),
          result.rows() - column.values,
          column.label,
          codes);
    }
    return table.build();
  }

  /** Such as the format, and the members or sheets. */
  public Map<String, List<String>> facts() {
    return facts;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The member or the sheet that was read, if there was a choice. */
  public Optional<String> chosen(String key) {
    return Optional.ofNullable(keys.get(key));
  }

  /** The stage, indented to stand under {@code stages:}. */
  public String stage() {
    String id =
        Names.stem(Names.lastPart(name)).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
    return "  "
        + (id.matches("[a-z].*") ? id : ("data_" + id).replaceFirst("_$", ""))
        + ":\n"
        + ("kind: ingest\nfile: " + scalar(name) + "\n" + lines()).indent(4);
  }

  private ReadOptions options() {
    return ReadOptions.of(yaml());
  }

  private Node yaml() {
    return Yaml.parse("--option", keys.isEmpty() ? "{}" : lines())
        .allowOnly(
            Stream.of(ReadOptions.KEYS, Selection.KEYS, List.of(IngestKind.LABELS))
                .flatMap(List::stream)
                .toList());
  }

  private String lines() {
    StringBuilder lines = new StringBuilder();
    keys.forEach(
        (key, value) -> {
          boolean collection =
              value.matches("(?s)[\\[{].*") && !key.equals("sheet") && !key.equals("member");
          lines
              .append(scalar(key))
              .append(": ")
              .append(collection ? value : scalar(value))
              .append('\n');
        });
    return lines.toString();
  }

  private static String scalar(String text) {
    return text.matches("(?!(?i:null)$)\\w[\\w./-]*") ? text : Json.quote(text);
  }
}
