package dev.reprise.ingest.read;

import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.List;
import java.util.Optional;

/** Chooses among the tables of one file: a workbook's sheets, or R's or SAS's data sets. */
public final class Sheets {
  private Sheets() {}

  /** The position of the table that {@code sheet} names, or else of the only one. */
  public static int choose(List<String> names, Optional<Node> sheet, String noun) {
    if (sheet.isPresent()) {
      return named(names, sheet.get(), noun);
    }
    if (names.size() > 1) {
      throw several(names, noun);
    }
    return 0;
  }

  public static BadData several(List<String> names, String noun) {
    return new BadData(
        "it has several %ss: %s. Choose one with 'sheet'."
            .formatted(noun, Suggestions.some(written(names))));
  }

  /** A name comes before a position, as sheets are often named after years. */
  private static int named(List<String> written, Node sheet, String noun) {
    // R tells df from DF.
    if (written.contains(sheet.text())) {
      return written.indexOf(sheet.text());
    }
    List<String> names = written.stream().map(Names::tidy).toList();
    String wanted = Names.tidy(sheet.text());
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    if (!sheet.isString() && wanted.matches("[1-9]\\d{0,4}") && sheet.integer() <= names.size()) {
      return sheet.integer() - 1;
    }
    List<String> matching = names.stream().filter(Names.matcher(wanted)).toList();
    if (matching.size() == 1) {
      return names.indexOf(matching.get(0));
    }
    throw new BadData(
        matching.isEmpty()
            ? "there is no %s '%s'.%s"
                .formatted(noun, sheet.text(), Suggestions.among(sheet.text(), written(written)))
            : "several %ss match: %s. Name one under 'sheet'."
                .formatted(noun, Suggestions.some(matching)));
  }

  private static List<String> written(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
