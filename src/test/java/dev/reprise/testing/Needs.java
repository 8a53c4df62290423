package dev.reprise.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What some tests need beyond a JDK. Without it they skip and say why; when CI=true they fail. */
public final class Needs {
  private Needs() {}

  /** The folder of real files that REPRISE_DATA names. */
  public static Path dataFolder() {
    String folder = System.getenv().getOrDefault("REPRISE_DATA", "").split(File.pathSeparator)[0];
    String lack = "REPRISE_DATA does not name a folder of real survey files";
    // The real files may not be redistributed, so .ci/run sets this in a clone that lacks them.
    Assumptions.assumeTrue(!folder.isBlank() || System.getenv("CI_WITHOUT_DATA") == null, lack);
    that(!folder.isBlank(), lack);
    return Path.of(folder).toAbsolutePath().normalize();
  }

  /** A file or folder, relative to {@link #dataFolder}. */
  public static Path data(String relative) {
    Path path = dataFolder().resolve(relative).normalize();
    that(Files.exists(path), relative + " is not under REPRISE_DATA");
    return path;
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    that(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** A command that exits with 0, such as one that loads an R package. */
  public static void succeeds(String... command) {
    boolean works;
    try {
      works =
          new ProcessBuilder(command)
                  .redirectErrorStream(true)
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException | InterruptedException e) {
      works = false;
    }
    that(works, "'" + String.join(" ", command) + "' does not work here");
  }

  /** A POSIX shell, for command stages. */
  public static void shell() {
    that(new File("/bin/sh").canExecute(), "there is no POSIX shell");
  }

  public static void that(boolean holds, String lack) {
    if (!holds && "true".equals(System.getenv("CI"))) {
      throw new AssertionError("CI must not skip a test, but " + lack);
    }
    Assumptions.assumeTrue(holds, lack);
  }
}
