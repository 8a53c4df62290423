package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the numbers in a log, or in the text around tables. A line is known by its words. */
final class LineJudge {
  private static final int LONGEST_LABEL = 80;

  /** R starts a line with the index of its first element, and statsmodels numbers its notes. */
  private static final Pattern INDEX = Pattern.compile("^\\[\\d{1,6},?\\] ?|\\[,\\d{1,4}\\]");

  private static final Pattern TITLE =
      Pattern.compile(
          "(?:#{1,6} )?(?:Table|Figure|Panel|Model|Column) \\w{1,4}\\b.*|(?:\\(\\d\\d?\\) ?){2,40}");

  /** A line that ends in a result which is no number, as "Fixed effects Yes" does. */
  private static final Pattern ANSWER =
      Pattern.compile("(?i)(?:^|[\\s:=\"])(?:yes|no|true|false|na|nan|-?inf|✓)[\",]{0,2}$");

  /**
   * @param heading the last line above it that has words and no numbers
   * @param name its words before its first number, or those of the line that it continues
   * @param continued how many lines it lies below the last one with words
   */
  private record Line(Phrase phrase, String words, String heading, String name, int continued) {}

  private LineJudge() {}

  /** {@code titles} are those of the file's tables. */
  static void judge(List<String> shipped, List<String> ours, List<String> titles, JudgedFile file) {
    List<Line> first = lines(shipped);
    Pairing<Line> pairing = new Pairing<>(first, lines(ours));
    pairing
        .byKey(line -> List.of(line.heading, line.name, line.words, line.continued))
        .inOrder(line -> List.of(line.name, line.continued), LineJudge::likeness);
    List<String> reworded = new ArrayList<>();
    Set<String> newWords = pairing.added().stream().map(Line::words).collect(Collectors.toSet());
    Set<List<String>> newBags = newWords.stream().map(LineJudge::bag).collect(Collectors.toSet());
    for (int i = 0; i < first.size(); i++) {
      Line line = first.get(i);
      Optional<Line> partner = pairing.partnerOf(i);
      if (line.phrase.numbers().isEmpty()) {
        if (partner.filter(other -> other.phrase.numbers().isEmpty()).isPresent()) {
          continue;
        }
        String text = line.phrase.text();
        // The same words in another order are the headings of columns that have changed places.
        boolean isShuffled = !newWords.contains(line.words) && newBags.contains(bag(line.words));
        if (file.regenerated() && (isShuffled || ANSWER.matcher(text).find())) {
          file.list(
              List.of(
                  Ruling.of(
                      "A line without numbers", text, "", Verdict.DIFFERS, file.lacks("line"))));
        } else {
          reworded.add(text);
        }
        continue;
      }
      List<Ruling> found =
          partner.isEmpty()
              ? Rulings.missing(line.phrase, n -> label(line, n), file.lacks("line"))
              : Rulings.between(
                  line.phrase,
                  partner.get().phrase,
                  line.words.equals(partner.get().words)
                      && signs(line).equals(signs(partner.get())),
                  n -> label(line, n),
                  DigitRule.PLAIN);
      boolean isLabel =
          titles.contains(line.phrase.text())
              || Rulings.isLegend(line.phrase)
              || isNumbering(line.phrase);
      file.list(
          found.stream()
              .filter(r -> !isLabel || (file.regenerated() && r.verdict() != Verdict.MATCH))
              .toList());
    }
    if (file.regenerated() && !reworded.isEmpty()) {
      file.remarks()
          .add(
              "The regenerated file lacks "
                  + JudgedFile.plural(reworded.size(), "line")
                  + " without numbers, such as “"
                  + shortened(reworded.get(0))
                  + "”.");
    }
    long added = pairing.added().stream().filter(line -> !line.phrase.numbers().isEmpty()).count();
    if (added > 0) {
      file.remarks()
          .add(
              "The regenerated file has "
                  + JudgedFile.plural(added, "further line")
                  + " with numbers.");
    }
  }

  private static List<String> bag(String words) {
    return Stream.of(words.split(" ")).sorted().toList();
  }

  /** Such as "Table 2: Wages", or the numbers of a table's columns. */
  private static boolean isNumbering(Phrase line) {
    boolean hasOnlyItsNumber =
        line.numbers().size() == 1 && line.between().get(0).matches("[# ]*\\w+ ");
    return TITLE.matcher(line.text()).matches() && (line.isNumeric() || hasOnlyItsNumber);
  }

  /** A dash or bracket before a number may be its sign, as in columns that run together. */
  private static List<String> signs(Line line) {
    return line.phrase.between().stream()
        .limit(line.phrase.numbers().size())
        .map(String::strip)
        .map(before -> before.substring(Math.max(0, before.length() - 1)).replaceAll("[^-−–(]", ""))
        .toList();
  }

  private static int likeness(Line one, Line other) {
    return (one.words.equals(other.words) ? 1_000 : 0)
        + (one.heading.equals(other.heading) ? 2_000 : 0)
        + Rulings.agreement(one.phrase.numbers(), other.phrase.numbers());
  }

  private static List<Line> lines(List<String> texts) {
    List<Line> lines = new ArrayList<>();
    String heading = "";
    String name = "";
    int continued = 0;
    boolean timed = false;
    for (String text : texts) {
      Phrase phrase = Phrase.of(Noise.masked(INDEX.matcher(text).replaceAll("")).strip());
      String words = phrase.words();
      // R prints its running times under this heading.
      boolean isNoise =
          (timed && words.isEmpty()) || (words.isEmpty() && phrase.numbers().isEmpty());
      timed = words.equals("user system elapsed");
      if (isNoise) {
        continue;
      }
      String lead = Phrase.of(phrase.between().get(0)).words();
      continued = words.isEmpty() ? continued + 1 : 0;
      name = words.isEmpty() ? name : lead.isEmpty() ? words : lead;
      // The rows of a block of bare numbers have no names, only an order.
      lines.add(
          new Line(
              phrase,
              words,
              heading,
              name,
              phrase.text().matches("[(\\[].*") ? continued : Math.min(continued, 1)));
      boolean isHeading = phrase.numbers().isEmpty() || (isNumbering(phrase) && !words.isEmpty());
      heading = isHeading ? phrase.text() : heading;
    }
    return lines;
  }

  /** The words before the number, and its place among those that follow them. */
  private static String label(Line line, int index) {
    List<String> between = line.phrase.between();
    int start = index;
    while (start > 0 && between.get(start).chars().noneMatch(Character::isLetter)) {
      start--;
    }
    String before =
        between.get(start).replace(Noise.MASK, "").replaceAll("^[\\s,;|)\\]]+|[\\s:=,|(\\[]+$", "");
    boolean isNamed = before.chars().anyMatch(Character::isLetter);
    String name =
        isNamed
            ? before
            : line.name + (line.continued > 0 && !line.name.isEmpty() ? ", below" : "");
    boolean hasNext =
        index + 1 < line.phrase.numbers().size()
            && between.get(index + 1).chars().noneMatch(Character::isLetter);
    String place = index > start || hasNext ? "number " + (index - start + 1) : "";
    return name.isEmpty()
        ? (place.isEmpty() ? "The number" : place)
        : shortened(name) + (place.isEmpty() ? "" : ", " + place);
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL) + "…" : text;
  }
}
