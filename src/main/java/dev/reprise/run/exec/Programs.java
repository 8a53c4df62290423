package dev.reprise.run.exec;

import dev.reprise.stage.StageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Calls the outside programs that Reprise itself relies on, such as sbatch and git. */
public final class Programs {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private Programs() {}

  /** A program's standard output, and apart from it its errors and warnings. */
  public record Answer(boolean succeeded, String output, String errors) {}

  public static Answer call(List<String> command, Map<String, String> variables)
      throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(variables);
    return call(builder, PATIENCE);
  }

  /** A program that takes longer than {@code patience} is killed, and has "timed out". */
  public static Answer call(ProcessBuilder builder, Duration patience) throws InterruptedException {
    // Files, unlike pipes, cannot fill up or be held open by a child that stays behind.
    try (Scratch scratch = Scratch.create()) {
      Path output = scratch.folder().resolve("output");
      Path errors = scratch.folder().resolve("errors");
      Process process =
          start(builder.redirectOutput(output.toFile()).redirectError(errors.toFile()));
      try {
        process.getOutputStream().close();
        return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)
            ? new Answer(process.exitValue() == 0, text(output), text(errors))
            : new Answer(false, "", builder.command().get(0) + " timed out.");
      } finally {
        if (process.isAlive()) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new StageException(
          builder.command().get(0) + " cannot be started. Install it, or put it on the PATH.", e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
