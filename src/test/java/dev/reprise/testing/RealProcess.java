package dev.reprise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Starts Reprise as a process of its own, for tests that kill it or watch what it loads. */
public final class RealProcess {
  private RealProcess() {}

  public static List<String> command(Path project, List<String> javaOptions, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(javaOptions);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "-C",
            project.toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Its output and errors go to {@code log}. */
  public static Process start(List<String> command, Path log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().remove("REPRISE_DATA");
    builder.environment().remove("REPRISE_CACHE");
    return builder.start();
  }

  /** Waits until something is so. The limit only keeps a broken test from hanging. */
  public static void await(String what, BooleanSupplier condition) throws InterruptedException {
    for (int attempt = 0; !condition.getAsBoolean(); attempt++) {
      assertThat(attempt).as("waiting for " + what).isLessThan(24_000);
      Thread.sleep(5);
    }
  }
}
