package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.source.DataFiles;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.table.Column;
import dev.reprise.table.parquet.ColumnWriter;
import dev.reprise.table.parquet.ParquetWriter;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a stage's files twice: first to settle the columns and their types, then to copy rows. */
final class Loader {
  private static final int MOST_WARNINGS = 20;

  private final ReadOptions options;
  private final Selection selection;
  private final Checks checks;
  private final Path scratch;
  private final Consumer<String> warn;
  private final Consumer<String> progress;
  private final List<FirstPass> files = new ArrayList<>();
  private final Map<String, Target> targets = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long rows;

  Loader(
      ReadOptions options,
      Selection selection,
      Checks checks,
      Path scratch,
      Consumer<String> warn,
      Consumer<String> progress) {
    this.options = options;
    this.selection = selection;
    this.checks = checks;
    this.scratch = scratch;
    this.warn = warn;
    this.progress = progress;
  }

  void load(List<RawFile> rawFiles, Path table) throws IOException, InterruptedException {
    List<DataFile> parts =
        options.skipsOtherFiles()
            ? OtherFiles.without(rawFiles, options, selection, scratch, warnings::add)
            : DataFiles.of(rawFiles, options, scratch, warnings::add);
    for (DataFile part : parts) {
      read(part, reader -> files.add(look(part, reader)));
    }
    List<Column> columns = columns(files);

    try (ParquetWriter writer = new ParquetWriter(table, columns)) {
      for (FirstPass file : files) {
        read(file.part(), reader -> copy(file, reader, writer));
      }
      writer.finish(LabelTable.asMetadata(targets.values()));
    }
    targets.values().forEach(target -> target.mergedSpellings().ifPresent(warnings::add));
    warnings.stream().limit(MOST_WARNINGS).forEach(warn);
    if (warnings.size() > MOST_WARNINGS) {
      warn.accept((warnings.size() - MOST_WARNINGS) + " more warnings are not shown.");
    }
    try {
      checks.verify(table, columns, rows, describe(files), scratch);
      checks.gaps().ifPresent(gaps -> gaps.report(table, columns, targets, scratch, warn));
    } catch (StageException e) {
      Files.delete(table);
      throw e;
    }
  }

  /** What {@link #load} found. */
  record Result(List<String> formats, long rows, List<Target> columns) {}

  Result result() {
    return new Result(
        files.stream().map(FirstPass::format).distinct().toList(),
        rows,
        List.copyOf(targets.values()));
  }

  /** After {@link #load}. */
  void saveLabels(Path table) throws IOException {
    LabelTable.write(targets.values(), table);
  }

  private FirstPass look(DataFile part, TableReader reader)
      throws IOException, InterruptedException {
    progress.accept("finding the types in " + part.name());
    FirstPass file = FirstPass.over(part, reader, options, selection, targets, warner(part));
    checks.requireColumns(file.positions().keySet());
    return file;
  }

  private List<Column> columns(List<FirstPass> files) {
    if (targets.isEmpty()) {
      throw new StageException(describe(files) + " has no columns." + BadData.GET_AGAIN);
    }
    selection.requireDeclaredAmong(targets.keySet());
    List<Column> columns = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    for (Target target : targets.values()) {
      columns.add(new Column(target.name, target.type()));
      target.conflict().ifPresent(warnings::add);
      if (target.filesWithIt.size() < files.size() && !selection.isOptional(target.name)) {
        partial.add(target.name);
      }
    }
    if (!partial.isEmpty()) {
      warnings.add(
          "Some files lack these columns, which are null there: "
              + Suggestions.some(partial)
              + ".");
    }
    selection.fileColumn().ifPresent(name -> addColumn(Column.text(name), columns));
    selection.rowColumn().ifPresent(name -> addColumn(Column.integer(name), columns));
    return columns;
  }

  private static void addColumn(Column added, List<Column> columns) {
    if (columns.stream().anyMatch(column -> column.name().equals(added.name()))) {
      throw new StageException(
          "The table has a column '"
              + added.name()
              + "' already. Give 'file_column' or"
              + " 'row_column' another name.");
    }
    columns.add(added);
  }

  private void copy(FirstPass file, TableReader reader, ParquetWriter writer)
      throws IOException, InterruptedException {
    List<Converter> list = new ArrayList<>();
    int index = 0;
    for (Target target : targets.values()) {
      Integer position = file.positions().get(target.name);
      if (position != null) {
        list.add(new Converter(position, target, writer.column(index), file.decimal(), options));
      }
      index++;
    }
    Converter[] converters = list.toArray(Converter[]::new);
    ColumnWriter fileColumn = selection.fileColumn().isPresent() ? writer.column(index++) : null;
    ColumnWriter rowColumn = selection.rowColumn().isPresent() ? writer.column(index) : null;
    while (reader instanceof TableReader.Typed typed
        ? typed.next(converters)
        : convert(((TableReader.Textual) reader).next(), converters)) {
      if (fileColumn != null) {
        fileColumn.text(file.part().name());
      }
      if (rowColumn != null) {
        rowColumn.integer(reader.rowNumber());
      }
      writer.endRow();
      if (++rows % 4096 == 0) {
        progress.accept(file.part().name() + ", " + reader.rowName() + " " + reader.rowNumber());
        FirstPass.stopIfInterrupted();
      }
    }
    for (Target target : targets.values()) {
      Integer position = file.positions().get(target.name);
      if (position != null && !LabelTable.merge(reader.codeLabels(position), target.codeLabels)) {
        warner(file.part())
            .accept("codes of '" + target.name + "' are labelled differently in an earlier file.");
      }
    }
  }

  private static boolean convert(@Nullable Row row, Converter[] converters) {
    if (row == null) {
      return false;
    }
    for (Converter converter : converters) {
      int column = converter.source();
      if (row.has(column)) {
        converter.cell(row.chars, row.starts[column], row.ends[column]);
      }
    }
    return true;
  }

  private interface Pass {
    void over(TableReader reader) throws IOException, InterruptedException;
  }

  /** Opens a file for one pass, and gives any fault its file and place. */
  private void read(DataFile part, Pass pass) throws InterruptedException {
    TableReader opened = null;
    try (TableReader reader = Readers.open(part, options, scratch, warner(part))) {
      opened = reader;
      pass.over(reader);
    } catch (BadData | IOException | UncheckedIOException e) {
      String place =
          opened != null && opened.rowNumber() > 0
              ? ", " + opened.rowName() + " " + opened.rowNumber()
              : "";
      throw new StageException(part.name() + place + ": " + BadData.of(e).getMessage(), e);
    }
  }

  private Consumer<String> warner(DataFile part) {
    return message -> warnings.add(part.name() + ": " + message);
  }

  private static String describe(List<FirstPass> files) {
    return Suggestions.some(files.stream().map(file -> file.part().name()).toList());
  }
}
