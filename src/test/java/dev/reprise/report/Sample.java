package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A small project that uses every kind of block, with labels that are hard to escape. */
public final class Sample {
  private static final Path SOURCE = Path.of("src/test/resources/dev/reprise/report/sample");

  private Sample() {}

  static TestProject in(Path folder) throws IOException {
    TestProject project = new TestProject(folder);
    for (Path file : Globs.filesUnder(SOURCE)) {
      project.write(Globs.relative(SOURCE, file), Files.readString(file));
    }
    return project;
  }

  /** Runs a program to its end, and returns all that it printed. */
  public static String output(Path folder, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(command[0] + " ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(process.exitValue()).as(output).isZero();
    return output;
  }
}
