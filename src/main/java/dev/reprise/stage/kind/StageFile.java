package dev.reprise.stage.kind;

import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * An output file that claims or a report name as STAGE/FILE, in order to show it.
 *
 * @param name its path among the stage's outputs
 * @param file empty if the stage needs data or has failed; {@code input} then says why
 */
public record StageFile(Input input, String name, Optional<Path> file) {
  /** Refuses a file that is restricted. */
  public static StageFile of(Node reference, Map<String, Input> inputs) {
    String[] parts = reference.text().replace('\\', '/').split("/", 2);
    Input input = inputs.get(parts[0]);
    if (parts.length < 2 || input == null) {
      throw reference.error(
          "expected STAGE/FILE, for a command stage that is listed under 'inputs'."
              + Suggestions.among(parts[0], inputs.keySet()));
    }
    if (input.absence().isPresent()) {
      return new StageFile(input, parts[1], Optional.empty());
    }
    if (input.restricted()) {
      throw reference.error(
          "the stage "
              + input.stage()
              + " reads restricted data. If its files show only aggregates, give it 'aggregate: true'.");
    }
    Path file = input.files().get(parts[1]);
    if (file == null) {
      throw reference.error(
          "the stage "
              + input.stage()
              + " has no such output, or is not listed under 'inputs'."
              + Suggestions.among(parts[1], input.files().keySet()));
    }
    return new StageFile(input, parts[1], Optional.of(file));
  }
}
