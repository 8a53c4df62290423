package dev.reprise.report.compose;

import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.Picture;
import dev.reprise.outputs.Unreadable;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.Rich;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.StageFile;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A figure that a command stage drew. */
final class Pictures {
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "pdf");

  private Pictures() {}

  static Figure copy(Node block, Caption caption, Context context, Origins origins, String study)
      throws IOException {
    Node image = block.allowOnly("id", "name", "title", "caption", "image").get("image");
    String extension = OutputFormat.extension(image.text());
    if (!EXTENSIONS.contains(extension)) {
      throw image.error("expected STAGE/FILE, where the file is PNG, JPEG or PDF.");
    }
    StageFile found = StageFile.of(image, context.inputs());
    Input input = found.input();
    if (found.file().isEmpty()) {
      Rich note = Rich.join(Rich.text("Not drawn "), Gap.mark(input.absence().orElseThrow()));
      return new Figure(
          caption,
          1,
          List.of(),
          List.of(),
          List.of(note),
          List.of(),
          Optional.empty(),
          Optional.empty());
    }
    String name = "figures/" + caption.id() + "." + extension;
    Files.write(context.outputFile(name), Files.readAllBytes(found.file().get()));
    Optional<String> vector = Optional.of(name).filter(unused -> extension.equals("pdf"));
    if (vector.isPresent()) {
      name = "figures/" + caption.id() + ".png";
      Files.write(context.outputFile(name), firstPage(found.file().get(), image, context));
    }
    String source =
        Origins.address(
            origins.step(Node.scalar(image.place(), input.stage(), input.stage()), study));
    return new Figure(
        caption, 1, List.of(), List.of(), List.of(), List.of(source), Optional.of(name), vector);
  }

  /** A web page cannot show a PDF as a picture. */
  private static byte[] firstPage(Path pdf, Node image, Context context) throws IOException {
    try (Picture.Pages pages = Picture.open(image.text(), pdf)) {
      if (pages.count() > 1) {
        context.warn(
            image.place()
                + ": "
                + image.text()
                + " has "
                + pages.count()
                + " pages, and only the first is shown.");
      }
      return Picture.png(pages.page(0).pixels(), Integer.MAX_VALUE);
    } catch (Unreadable e) {
      throw image.error(
          "this figure cannot be shown: " + e.getMessage() + ". In R, end it with dev.off().");
    }
  }
}
