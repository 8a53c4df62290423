package dev.reprise.report.compose;

import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.Rich;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A figure that a command stage drew. */
final class Pictures {
  private static final Pattern PICTURE = Pattern.compile("(?i)([^/]+)/(.+\\.(png|jpg|jpeg))");

  private Pictures() {}

  static Figure copy(Node block, Caption caption, Context context, Origins origins, String study)
      throws IOException {
    Node image = block.allowOnly("id", "name", "title", "caption", "image").get("image");
    Matcher parts = PICTURE.matcher(image.text());
    Input input = parts.matches() ? context.inputs().get(parts.group(1)) : null;
    if (input == null) {
      throw image.error(
          "expected STAGE/FILE, where the file is PNG or JPEG and the report lists the stage under 'inputs'.");
    }
    if (input.absence().isPresent()) {
      Rich note = Rich.join(Rich.text("Not drawn "), Gap.mark(input.absence().get()));
      return new Figure(
          caption, 1, List.of(), List.of(), List.of(note), List.of(), Optional.empty());
    }
    if (input.restricted()) {
      throw image.error(
          "the stage "
              + input.stage()
              + " reads restricted data. If its picture shows only aggregates, give it 'aggregate: true'.");
    }
    Path file = input.files().get(parts.group(2));
    if (file == null) {
      throw image.error(
          "the stage "
              + input.stage()
              + " has no such output."
              + Suggestions.among(parts.group(2), input.files().keySet()));
    }
    String name = "figures/" + caption.id() + "." + parts.group(3).toLowerCase(Locale.ROOT);
    Files.write(context.outputFile(name), Files.readAllBytes(file));
    String source =
        Origins.address(
            origins.step(Node.scalar(image.place(), input.stage(), input.stage()), study));
    return new Figure(
        caption, 1, List.of(), List.of(), List.of(), List.of(source), Optional.of(name));
  }
}
