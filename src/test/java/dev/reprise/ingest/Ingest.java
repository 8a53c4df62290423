package dev.reprise.ingest;

import dev.reprise.files.Observed;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.source.Origin;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Runs the loader on files in one folder, with no engine around it. */
final class Ingest {
  final List<String> warnings = new ArrayList<>();
  private final Path folder;
  private List<RawFile> files = List.of();

  Ingest(Path folder) {
    this.folder = folder;
  }

  Ingest write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Ingest write(String name, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a stage whose keys are given as the inside of a YAML mapping, and gives its Parquet. */
  Path load(Path data, String keys) {
    Node yaml = Yaml.parse("stage.yaml", "{" + keys + "}");
    ReadOptions options = ReadOptions.of(yaml);
    warnings.clear();
    try {
      files =
          Origin.of(yaml)
              .locate(
                  new Surroundings(List.of(data), false, line -> {}, Observed.unrecorded()),
                  options);
      Loader loader =
          new Loader(
              options, Selection.of(yaml), Checks.of(yaml), scratch(), warnings::add, line -> {});
      loader.load(files, tableFile(Definition.MAIN));
      loader.saveLabels(tableFile(IngestKind.LABELS));
      return tableFile(Definition.MAIN);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Path load(String keys) {
    return load(folder, keys);
  }

  /** The columns as name:type, and then each row, with cells joined by bars and null as nothing. */
  List<String> lines(String keys) {
    return lines(ParquetTables.read(load(keys)));
  }

  /** The same for the text of one CSV file. */
  List<String> csv(String text, String... keys) {
    return write("t.csv", text).lines("file: t.csv, " + String.join(", ", keys));
  }

  List<String> labels() {
    List<String> lines = lines(ParquetTables.read(tableFile(IngestKind.LABELS)));
    return lines.subList(1, lines.size());
  }

  static List<String> lines(Table table) {
    List<String> lines = new ArrayList<>();
    lines.add(
        table.columns().stream()
            .map(column -> column.name() + ":" + Names.lower(column.type().name()))
            .collect(Collectors.joining("|")));
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner cells = new StringJoiner("|");
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(Objects.toString(table.value(row, column), ""));
      }
      lines.add(cells.toString());
    }
    return lines;
  }

  /** One of the synthetic files that write_samples.R makes, without its compression. */
  static byte[] sample(String name) throws IOException {
    Path path = Path.of("src/test/resources/dev/reprise/ingest/samples", name);
    try (InputStream in = DataFile.onDisk(name, path, Files.size(path)).open()) {
      return in.readAllBytes();
    }
  }

  /** As {@link #zip}, for a tar file. */
  static byte[] tar(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        byte[] content = members[i + 1].getBytes(StandardCharsets.UTF_8);
        TarArchiveEntry entry = new TarArchiveEntry(members[i]);
        entry.setSize(content.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new java.util.zip.GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** An archive of names, each followed by its text or bytes. */
  static byte[] zip(Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) members[i]);
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(
            members[i + 1] instanceof String text
                ? text.getBytes(StandardCharsets.UTF_8)
                : (byte[]) members[i + 1]);
      }
    }
    return bytes.toByteArray();
  }

  List<RawFile> rawFiles() {
    return files;
  }

  Path scratch() {
    try {
      return Files.createTempDirectory(Files.createDirectories(folder.resolve(".scratch")), "run");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path tableFile(String name) {
    return folder.resolve(".table-" + name + ".parquet");
  }
}
