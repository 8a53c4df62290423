package dev.reprise.outputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;

/**
 * Two versions of one output file, compared whole and in order.
 *
 * @param detail a clause on the first difference, or on why the two were not compared; it may quote
 *     numbers of the file
 */
public record FileComparison(Outcome outcome, String detail) {
  /** From the best to the worst. */
  public enum Outcome {
    IDENTICAL,
    /** Only dates, times, paths, layout or metadata differ. */
    EQUIVALENT,
    WITHIN_TOLERANCE,
    /** The bytes differ, and the content cannot be read. */
    NOT_COMPARED,
    DIFFERENT
  }

  private static final FileComparison SAME = new FileComparison(Outcome.EQUIVALENT, "");

  /**
   * @param name tells the format, since a stored file may have no extension
   * @param tolerance the share by which a number may move
   */
  public static FileComparison of(String name, Path before, Path after, double tolerance)
      throws IOException {
    if (Files.mismatch(before, after) < 0) {
      return new FileComparison(Outcome.IDENTICAL, "");
    }
    if (Files.size(after) == 0) {
      return different("it is now empty");
    }
    try {
      OutputFormat format = OutputFormat.of(name);
      return switch (format) {
        case IMAGE, PDF -> ofPictures(name, before, after, tolerance);
        case DATA, OPAQUE_FIGURE -> ofData(before, after);
        // In a data set a day is a value, and only a time stamp is noise.
        case DELIMITED, DRAWING ->
            ofText(text(name, before), text(name, after), tolerance, Noise::withoutTimeStamps);
        default -> ofText(text(name, before), text(name, after), tolerance, Noise::masked);
      };
    } catch (Unreadable e) {
      return opens(name, before) && !opens(name, after)
          ? different("now " + e.getMessage())
          : new FileComparison(Outcome.NOT_COMPARED, "its bytes differ, and " + e.getMessage());
    }
  }

  /** A file that a program left half written does not. */
  private static boolean opens(String name, Path file) throws IOException {
    try {
      switch (OutputFormat.of(name)) {
        case IMAGE, PDF -> Picture.open(name, file).close();
        case DATA, OPAQUE_FIGURE -> BinaryContent.digest(file);
        default -> text(name, file);
      }
      return true;
    } catch (Unreadable e) {
      return false;
    }
  }

  public boolean agrees() {
    return outcome.compareTo(Outcome.WITHIN_TOLERANCE) <= 0;
  }

  private FileComparison or(FileComparison other) {
    return other.outcome.compareTo(outcome) > 0 ? other : this;
  }

  private static FileComparison different(String detail) {
    return new FileComparison(Outcome.DIFFERENT, detail);
  }

  private static FileComparison ofData(Path before, Path after) throws IOException {
    if (BinaryContent.digest(before).equals(BinaryContent.digest(after))) {
      return SAME;
    }
    throw new Unreadable("its values cannot be read");
  }

  private static FileComparison ofPictures(String name, Path before, Path after, double tolerance)
      throws IOException {
    try (Picture.Pages first = Picture.open(name, before);
        Picture.Pages second = Picture.open(name, after)) {
      if (first.count() != second.count()) {
        return different("it had " + first.count() + " pages and now has " + second.count());
      }
      FileComparison worst = SAME;
      for (int page = 0; page < first.count() && worst.agrees(); page++) {
        FileComparison found = ofPage(first.page(page), second.page(page), tolerance);
        String where = first.count() > 1 ? "on page " + (page + 1) + ", " : "";
        worst = worst.or(new FileComparison(found.outcome, where + found.detail));
      }
      return worst;
    }
  }

  /** Compares the words, numbers and pixels of two pictures. */
  public static FileComparison ofPage(Picture before, Picture after, double tolerance) {
    FileComparison text = ofText(before.text(), after.text(), tolerance, Noise::masked);
    PixelDifference pixels = new PixelDifference(before, after);
    if (pixels.isVisible()) {
      String words = before.text().isBlank() ? "" : "; its words and numbers are the same";
      return different(
          pixels.describe() + (text.agrees() ? words : "; in its text, " + text.detail));
    }
    if (!before.unseen().equals(after.unseen())) {
      return text.or(different("its symbols or embedded images differ"));
    }
    return pixels.exists()
        ? text.or(new FileComparison(Outcome.WITHIN_TOLERANCE, "some shades differ invisibly"))
        : text;
  }

  private static String text(String name, Path file) throws IOException {
    OutputFormat format = OutputFormat.of(name);
    Optional<List<OfficeText>> office =
        format == OutputFormat.OFFICE ? OfficeText.read(name, file) : Optional.empty();
    if (office.isPresent()) {
      StringBuilder text = new StringBuilder();
      for (OfficeText part : office.get()) {
        text.append(part.title()).append('\n');
        part.rows().forEach(row -> text.append(String.join(" | ", row)).append('\n'));
      }
      return text.toString();
    }
    String source = OutputText.read(file);
    return switch (format) {
      case HTML -> withoutStyles(source);
      // A comma between fields is no separator of thousands, and a tab is no mere space.
      case DELIMITED -> source.replaceAll("[,\t]", " , ").replace("\"", "");
      default -> Noise.withoutLayout(format, source);
    };
  }

  private static String withoutStyles(String html) {
    Document page = Jsoup.parse(html);
    page.select("style, meta").remove();
    page.forEachNode(
        node -> {
          if (node instanceof Comment comment) {
            comment.setData("");
          }
        });
    List.of("id", "class", "style", "width", "height").forEach(page.getAllElements()::removeAttr);
    page.outputSettings().prettyPrint(false);
    return page.outerHtml().replace(">", "> ");
  }

  private static FileComparison ofText(
      String before, String after, double tolerance, UnaryOperator<String> mask) {
    Iterator<String> second = after.lines().filter(line -> !line.isBlank()).iterator();
    FileComparison worst = SAME;
    int number = 0;
    for (Iterator<String> first = before.lines().iterator(); first.hasNext() && worst.agrees(); ) {
      String line = first.next();
      number++;
      if (line.isBlank()) {
        continue;
      }
      if (!second.hasNext()) {
        return different("it now ends before line " + number);
      }
      String other = second.next();
      if (!line.equals(other)) {
        worst =
            worst.or(
                ofLine(
                    Phrase.of(mask.apply(line)), Phrase.of(mask.apply(other)), number, tolerance));
      }
    }
    return worst.agrees() && second.hasNext() ? different("it now has more lines") : worst;
  }

  private static FileComparison ofLine(Phrase before, Phrase after, int line, double tolerance) {
    if (!before.frame().equals(after.frame())
        || before.numbers().size() != after.numbers().size()) {
      return different("the words of line " + line + " differ");
    }
    FileComparison worst = SAME;
    for (int i = 0; i < before.numbers().size(); i++) {
      Numeral was = before.numbers().get(i);
      Numeral is = after.numbers().get(i);
      if (!was.sameAs(is)) {
        boolean isNear = was.isWithin(tolerance, is) && !(was.isCount() && is.isCount());
        worst =
            worst.or(
                new FileComparison(
                    isNear ? Outcome.WITHIN_TOLERANCE : Outcome.DIFFERENT,
                    "line " + line + " had " + was.text() + " and now has " + is.text()));
      }
    }
    return worst;
  }
}
