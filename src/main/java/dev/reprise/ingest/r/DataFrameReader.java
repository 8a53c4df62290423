package dev.reprise.ingest.r;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.Sheets;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One data frame, tibble, data.table or matrix of an .rds or .RData file. */
public final class DataFrameReader implements TableReader.Typed {
  private static final int ALL_BUFFERS = 16 << 20;

  private final SavedObjects file;
  private final List<FrameColumn> columns = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final long rows;
  private long row;

  private DataFrameReader(SavedObjects file, Sexp table, Consumer<String> warn) throws IOException {
    this.file = file;
    boolean frame = isFrame(file, table);
    Sexp rowNames = frame ? table.attribute("row.names") : table.attribute("dimnames").item(0);
    rows = frame ? rowCount(rowNames, table) : (long) file.numbers(table.attribute("dim"))[0];
    add("", "", table);
    if (!skipped.isEmpty()) {
      warn.accept(
          "these columns hold lists or other objects, and are left out: "
              + Suggestions.some(skipped)
              + ".");
    }
    if (columns.isEmpty()) {
      throw new BadData("the table has no columns that can be read. Check what was saved.");
    }
    if (rowNames.length() == rows && areNames(rowNames)) {
      columns.add(new FrameColumn(file, "row_names", "", rowNames, 0));
    }
  }

  public static DataFrameReader open(
      DataFile part, ReadOptions options, Path scratch, Consumer<String> warn) throws IOException {
    SavedObjects file = load(part, options, scratch, warn);
    try {
      Map<String, Sexp> tables = tables(file);
      if (options.sheet().isEmpty()) {
        int best = tables.entrySet().stream().mapToInt(DataFrameReader::rank).min().orElse(0);
        tables.entrySet().removeIf(table -> rank(table) > best);
      }
      if (tables.isEmpty()) {
        throw new BadData(
            "it holds no data frame or matrix. In R, convert the object with as.data.frame and save that.");
      }
      int chosen = Sheets.choose(List.copyOf(tables.keySet()), options.sheet(), "data frame");
      return new DataFrameReader(file, List.copyOf(tables.values()).get(chosen), warn);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Data frames first. The one object of an .rds file has no name. */
  public static List<String> names(DataFile part, ReadOptions options, Path scratch)
      throws IOException {
    try (SavedObjects file = load(part, options, scratch, ignored -> {})) {
      return tables(file).entrySet().stream()
          .sorted(Comparator.comparingInt(DataFrameReader::rank))
          .map(Map.Entry::getKey)
          .filter(name -> !name.isEmpty())
          .toList();
    }
  }

  /**
   * A data frame comes before one inside a list, such as a fitted model, and that before a matrix.
   */
  private static int rank(Map.Entry<String, Sexp> table) {
    return (table.getValue().isVector() ? 2 : 0) + (table.getKey().contains("$") ? 1 : 0);
  }

  private static SavedObjects load(
      DataFile part, ReadOptions options, Path scratch, Consumer<String> warn) throws IOException {
    if (!Format.ofContent(part.start()).equals(Optional.of(Format.R))) {
      throw new BadData(
          "it does not begin as a file from R's save or saveRDS does. Set 'format', or save it again with the default compression.");
    }
    return new SavedObjects(part.asFile(scratch), options.encoding(), warn);
  }

  private static Map<String, Sexp> tables(SavedObjects file) throws IOException {
    Map<String, Sexp> tables = new LinkedHashMap<>();
    find(file, "", file.root, tables);
    return tables;
  }

  /** A table within a list is named as in R: results$estimates. */
  private static void find(SavedObjects file, String name, Sexp object, Map<String, Sexp> tables)
      throws IOException {
    if (isFrame(file, object)
        || (object.isVector() && file.numbers(object.attribute("dim")).length == 2)) {
      tables.putIfAbsent(name, object);
      return;
    }
    List<@Nullable String> names =
        object.type() == Sexp.PAIRLIST
            ? new ArrayList<>(object.tags())
            : file.strings(object.attribute("names"));
    for (int i = 0; i < object.items().size(); i++) {
      String own =
          SavedObjects.at(names, i).isEmpty() ? String.valueOf(i + 1) : SavedObjects.at(names, i);
      find(file, name.isEmpty() ? own : name + "$" + own, object.item(i), tables);
    }
  }

  private static boolean isFrame(SavedObjects file, Sexp object) throws IOException {
    return object.type() == Sexp.LIST
        && file.strings(object.attribute("class")).contains("data.frame");
  }

  /** R writes the row names 1 to n as NA and -n. */
  private long rowCount(Sexp rowNames, Sexp table) throws IOException {
    if (rowNames.isNumeric() && rowNames.length() == 2 && Double.isNaN(file.numbers(rowNames)[0])) {
      return (long) Math.abs(file.numbers(rowNames)[1]);
    }
    return rowNames.length() > 0 || !table.item(0).isVector()
        ? rowNames.length()
        : table.item(0).length();
  }

  /** Row names that only count the rows name nothing. */
  private boolean areNames(Sexp rowNames) throws IOException {
    if (rowNames.type() == Sexp.STRING) {
      SavedObjects.Cursor names = file.open(rowNames, 0, 1 << 16);
      for (long i = 0; i < rows; i++) {
        if (!String.valueOf(i + 1).equals(names.string())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A matrix or a data frame within a column gives several, named as write.csv names them. */
  private void add(String name, String label, Sexp object) throws IOException {
    String prefix = name.isEmpty() ? "" : name + ".";
    double[] dim = file.numbers(object.attribute("dim"));
    if (object.length() > object.items().size() && isFrame(file, object)) {
      throw new BadData("the table has more than the limit of 200,000 columns. Split it.");
    }
    if (isFrame(file, object)) {
      List<@Nullable String> names = file.strings(object.attribute("names"));
      List<@Nullable String> labels = new ArrayList<>(file.strings(object.attribute("var.labels")));
      labels.addAll(file.strings(object.attribute("variable.labels")));
      for (int i = 0; i < object.items().size(); i++) {
        // These lists are not kept up when columns are dropped or added.
        String found = labels.size() == names.size() ? SavedObjects.at(labels, i) : "";
        add(prefix + SavedObjects.at(names, i), found, object.item(i));
      }
    } else if (!object.isVector() || dim.length > 2) {
      skipped.add(name);
    } else if (dim.length == 2 && dim[0] == rows && dim[0] * dim[1] == object.length()) {
      List<@Nullable String> names = file.strings(object.attribute("dimnames").item(1));
      if (columns.size() + dim[1] > Row.MOST_COLUMNS) {
        throw new BadData("the matrix has more than the limit of 200,000 columns. Split it.");
      }
      for (int i = 0; i < dim[1]; i++) {
        String own =
            i < names.size() ? SavedObjects.at(names, i) : (name.isEmpty() ? "v" : "") + (i + 1);
        columns.add(
            new FrameColumn(
                file,
                dim[1] == 1 && !name.isEmpty() ? name : prefix + own,
                label,
                object,
                i * rows));
      }
    } else if (object.length() == rows) {
      columns.add(new FrameColumn(file, name, label, object, 0));
    } else {
      throw BadData.damaged(
          "the column '%s' has %s values for %s rows".formatted(name, object.length(), rows));
    }
  }

  @Override
  public boolean next(ValueSink[] sinks) throws IOException {
    if (row >= rows) {
      row = 0;
      return false;
    }
    row++;
    int bufferSize = Math.max(64, Math.min(1 << 16, ALL_BUFFERS / (sinks.length + 1)));
    for (ValueSink sink : sinks) {
      columns.get(sink.source()).give(sink, bufferSize);
    }
    return true;
  }

  @Override
  public List<Field> fields() {
    return columns.stream().map(column -> column.field).toList();
  }

  @Override
  public SortedMap<Code, String> codeLabels(int field) {
    try {
      return columns.get(field).codeLabels();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String format() {
    return "R data frame";
  }

  @Override
  public long rowNumber() {
    return row;
  }

  @Override
  public String rowName() {
    return "row";
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
