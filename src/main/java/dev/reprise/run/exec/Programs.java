package dev.reprise.run.exec;

import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Calls the outside programs that Reprise itself relies on, such as sbatch and git. */
public final class Programs {
  private Programs() {}

  /** A program's output and errors together. */
  public record Answer(boolean succeeded, String output) {}

  public static Answer call(List<String> command, Map<String, String> variables)
      throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(variables);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Answer(process.waitFor() == 0, output);
    } catch (IOException e) {
      throw new StageException(
          command.get(0) + " cannot be started. Install it, or put it on the PATH.", e);
    }
  }
}
