package dev.reprise.script;

import dev.reprise.files.Observed;
import dev.reprise.stage.StageException;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What lines such as {@code Rscript --version} print. Each is asked once a run. */
final class ToolProbes {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Map<List<Object>, String> answers = new HashMap<>();

  synchronized String ask(Node probe, Path folder, Map<String, String> variables, Observed observed)
      throws IOException, InterruptedException {
    observed.giveUp();
    List<Object> question = List.of(probe.text(), folder, variables);
    String answer = answers.get(question);
    if (answer == null) {
      Path log = Files.createTempFile("reprise-probe", ".txt");
      try {
        OptionalInt exit = Shell.run(probe.text(), folder, variables, log, Optional.of(PATIENCE));
        answer = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        if (exit.orElse(-1) != 0) {
          throw new StageException(
              probe.place()
                  + ": the probe '"
                  + probe.text()
                  + "' "
                  + (exit.isEmpty() ? "took over a minute" : "failed")
                  + ". Install the tool, or correct the line under 'tools'.\n"
                  + answer.strip());
        }
      } finally {
        Files.delete(log);
      }
      answers.put(question, answer);
    }
    return answer;
  }
}
