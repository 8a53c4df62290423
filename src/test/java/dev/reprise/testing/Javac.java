package dev.reprise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiles Java sources against Reprise, as the author of a plug-in would. */
public final class Javac {
  private Javac() {}

  /** {@code sources} by class name, such as "demo/Model". */
  public static Path compile(Path folder, Map<String, String> sources, Path... libraries)
      throws IOException {
    StringBuilder classPath = new StringBuilder(System.getProperty("java.class.path"));
    Stream.of(libraries).forEach(library -> classPath.append(File.pathSeparator).append(library));
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of("-g", "-proc:none", "-cp", classPath.toString(), "-d", classes.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve("src").resolve(source.getKey() + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(exitCode).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return classes;
  }

  public static Path jar(Path classes, Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Path file : Globs.filesUnder(classes)) {
        ZipEntry entry = new ZipEntry(Globs.relative(classes, file));
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        out.putNextEntry(entry);
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
