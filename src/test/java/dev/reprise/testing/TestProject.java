package dev.reprise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cli.Console;
import dev.reprise.cli.Reprise;
import dev.reprise.files.Globs;
import dev.reprise.run.state.Workspace;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A project in a temporary folder, on which commands run in this process. */
public final class TestProject {
  private final Path folder;

  public TestProject(Path folder) {
    this.folder = folder;
  }

  /** What a command printed, and its exit code. */
  public record Call(int exitCode, String out, String err) {
    /** For {@code run} and {@code status}: a field of each stage, by id. */
    public Map<String, String> field(String name) {
      Map<String, String> values = new LinkedHashMap<>();
      try {
        for (Json.Fields stage : Json.read(out).objects("stages")) {
          values.put(stage.text("id"), String.valueOf(stage.values().get(name)));
        }
      } catch (IOException e) {
        throw new AssertionError("no JSON, exit code " + exitCode + ":\n" + out + err, e);
      }
      return values;
    }

    public Map<String, String> outcomes() {
      return field("outcome");
    }

    public String reason(String id) {
      return field("reason").get(id);
    }

    public List<String> with(String outcome) {
      return outcomes().entrySet().stream()
          .filter(stage -> stage.getValue().equals(outcome))
          .map(Map.Entry::getKey)
          .toList();
    }

    public List<String> ran() {
      return with("ran");
    }

    public Call succeeded() {
      assertThat(exitCode).as(err + out).isZero();
      return this;
    }
  }

  public Path folder() {
    return folder;
  }

  public Path path(String relative) {
    return folder.resolve(relative);
  }

  public TestProject pipeline(String yaml) {
    return write("pipeline.yaml", yaml);
  }

  public TestProject write(String relative, String text) {
    try {
      Files.createDirectories(path(relative).getParent());
      Files.writeString(path(relative), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String relative) {
    try {
      return Files.readString(path(relative));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces text that the file must have. */
  public TestProject edit(String relative, String old, String replacement) {
    assertThat(read(relative)).contains(old);
    return write(relative, read(relative).replace(old, replacement));
  }

  /** Copies files or folders of this repository, such as "pipeline.yaml" and "stages/surveys". */
  public TestProject copyShipped(String... relatives) {
    try {
      for (String relative : relatives) {
        for (Path file : Globs.filesUnder(Path.of(relative))) {
          Files.createDirectories(folder.resolve(file).getParent());
          Files.copy(file, folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestProject unzip(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Files.createDirectories(path(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), path(entry.getName()));
      }
    }
    return this;
  }

  /** Any command. REPRISE_DATA is not passed on; give {@code --data}. */
  public Call call(String... arguments) {
    return execute(false, arguments);
  }

  /** The same, as if standard error were a terminal. */
  public Call onTerminal(String... arguments) {
    return execute(true, arguments);
  }

  private Call execute(boolean terminal, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            folder,
            Map.of(),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            terminal,
            Optional.empty());
    int exitCode = Reprise.execute(console, arguments);
    return new Call(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  public Call run(String... arguments) {
    return call(
        Stream.concat(Stream.of("run", "--json"), Stream.of(arguments)).toArray(String[]::new));
  }

  public Call status(String... arguments) {
    return call(
        Stream.concat(Stream.of("status", "--json"), Stream.of(arguments)).toArray(String[]::new));
  }

  /** A table of the last run, by its full name. */
  public Table table(String name) {
    return ParquetTables.read(path(Workspace.tablePath(name))).named(name);
  }

  /** The lines that {@code query --format csv} prints, header first. */
  public List<String> query(String sql) {
    return call("query", sql, "--format", "csv").succeeded().out().lines().toList();
  }
}
