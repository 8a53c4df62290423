package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other projects' test files and random ones, cell by cell against pandas and haven. */
class ReferenceReadersTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

  @Test
  void everyColumnAgreesWithPandasOrHaven() throws Exception {
    Needs.succeeds(PYTHON, "-c", "import importlib.util as u; assert u.find_spec('pandas')");
    Needs.succeeds("Rscript", "-e", "find.package('haven')");
    Path formats = Needs.data("formats");
    List<Path> stata = Globs.find(formats, "*/*.dta");
    List<Path> all =
        Stream.concat(stata.stream(), Globs.find(formats, "*/*.sas7bdat").stream()).toList();
    Map<String, String[]> pandas = columns(PYTHON, "read_with_pandas.py", stata);
    Map<String, String[]> haven = columns("Rscript", "read_with_haven.R", all);
    assertThat(all).hasSizeGreaterThan(80);

    List<String> disagreements = new ArrayList<>();
    Ingest ingest = new Ingest(folder);
    for (Path file : all) {
      Table table =
          ParquetTables.read(ingest.load(formats, "file: " + Globs.relative(formats, file)));
      Table labels = ParquetTables.read(ingest.tableFile(IngestKind.LABELS));
      Set<String> expected = new HashSet<>(haven.keySet());
      expected.addAll(pandas.keySet());
      expected.removeIf(key -> !key.startsWith(file + "\t"));
      assertThat(table.columns()).as(file.toString()).hasSameSizeAs(expected);
      for (Column column : table.columns()) {
        String key = file + "\t" + hex(column.name());
        String ours = cells(table, column.name());
        String place = file.getFileName() + " " + column.name();
        // Neither reads every big-endian file, but each of those has a little-endian twin.
        String[] twin = pandas.get(key.replace("_be_", "_"));
        if (Stream.of(pandas.getOrDefault(key, twin), haven.get(key))
            .noneMatch(r -> r != null && r[2].equals(ours))) {
          disagreements.add(place + ": " + ours);
        }
        if (haven.containsKey(key) && !haven.get(key)[3].equals(labels(labels, column.name()))) {
          disagreements.add(place + " labels: " + labels(labels, column.name()));
        }
      }
    }
    assertThat(disagreements).isEmpty();
  }

  @Test
  void randomFilesInRsSpsssAndSassFormatsAgreeWithRAndHaven() throws Exception {
    Needs.succeeds("Rscript", "-e", "find.package('haven')");
    columns("Rscript", "write_samples.R", List.of(Path.of("random"), folder));
    List<Path> files = Globs.find(folder, "*");
    assertThat(files).hasSize(10);
    Map<String, String[]> haven = columns("Rscript", "read_with_haven.R", files);
    Ingest ingest = new Ingest(folder);
    int compared = 0;
    for (Path file : files) {
      Table table = ParquetTables.read(ingest.load("file: " + file.getFileName()));
      Table labels = ParquetTables.read(ingest.tableFile(IngestKind.LABELS));
      for (Column column : table.columns()) {
        assertThat(haven.get(file + "\t" + hex(column.name())))
            .as("%s %s", file.getFileName(), column.name())
            .endsWith(cells(table, column.name()), labels(labels, column.name()));
        compared++;
      }
      assertThat(ingest.warnings).isEmpty();
    }
    assertThat(compared).isEqualTo(haven.size());
  }

  @Test
  void readsMoreVariablesThanTwoBytesCount() {
    Path file = Needs.data("formats/pandas/stata1_119.dta.gz");
    Path table =
        new Ingest(folder)
            .load(file.getParent(), "file: stata1_119.dta.gz, columns: [var1, var32999]");
    assertThat(Ingest.lines(ParquetTables.read(table)))
        .containsExactly("var1:timestamp|var32999:integer", "2012-12-21T21:12:21|1");
  }

  private Map<String, String[]> columns(String program, String script, List<Path> files)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(program);
    command.add(Path.of(getClass().getResource(script).toURI()).toString());
    files.forEach(file -> command.add(file.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    Map<String, String[]> columns = new HashMap<>();
    for (String line :
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
      String[] parts = line.split("\t", -1);
      if (parts.length > 1) {
        columns.put(parts[0] + "\t" + parts[1], parts);
      }
    }
    assertThat(process.waitFor()).isZero();
    return columns;
  }

  private static String cells(Table table, String column) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> cell(table.value(row, column)))
        .collect(Collectors.joining(" "));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return HexFormat.of().toHexDigits(Double.doubleToLongBits(number.doubleValue() + 0.0));
    }
    if (value instanceof Temporal) {
      LocalDateTime time =
          value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
      return "t" + time.toInstant(ZoneOffset.UTC).plusNanos(500_000).toEpochMilli();
    }
    return value == null ? "NA" : "s" + hex(value.toString());
  }

  /** Without the labels of .a to .z, which haven files under no number. */
  private static String labels(Table labels, String column) {
    StringJoiner all = new StringJoiner(" ");
    for (int row = 0; row < labels.rowCount(); row++) {
      Long code = (Long) labels.value(row, "code");
      if (column.equals(labels.value(row, "name")) && (code == null || code <= 2_147_483_620)) {
        all.add((code == null ? "" : code + "=") + hex((String) labels.value(row, "label")));
      }
    }
    return all.toString();
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }
}
