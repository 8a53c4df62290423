package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import dev.reprise.outputs.Noise;
import dev.reprise.outputs.Numeral;
import dev.reprise.outputs.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Judges one cell or line against its counterpart. */
final class Rulings {
  private static final Pattern LEGEND =
      Pattern.compile("[*+†] ?\\(?p ?[<≤]|Signif\\. codes", Pattern.CASE_INSENSITIVE);

  private Rulings() {}

  /** A cell without its dates and times. */
  static Phrase quiet(Phrase cell) {
    String masked = Noise.masked(cell.text());
    return masked.equals(cell.text()) ? cell : Phrase.of(masked);
  }

  /** Whether it explains the stars. Its numbers could not have come out otherwise. */
  static boolean isLegend(Phrase text) {
    return LEGEND.matcher(text.text()).find()
        && text.numbers().stream()
            .allMatch(n -> n.text().matches("[<≤]? ?0?\\.?0{0,2}[15]0?\\W*|0"));
  }

  static List<Ruling> missing(Phrase shipped, IntFunction<String> label, String why) {
    List<Ruling> rulings = new ArrayList<>();
    for (int i = 0; i < shipped.numbers().size(); i++) {
      rulings.add(Ruling.of(label.apply(i), shown(shipped, i), "", Verdict.NOT_COMPUTED, why));
    }
    return rulings;
  }

  /**
   * One ruling for each number. Text without numbers gets one only if it has changed.
   *
   * @param sameText whether the two agree apart from their numbers
   */
  static List<Ruling> between(
      Phrase shipped, Phrase ours, boolean sameText, IntFunction<String> label, DigitRule rule) {
    int count = shipped.numbers().size();
    boolean pairUp = count == ours.numbers().size();
    String now = ours.text().isEmpty() ? "It is now empty." : "It now reads: " + ours.text();
    if (count == 0) {
      return pairUp && sameText
          ? List.of()
          : List.of(Ruling.of(label.apply(0), shipped.text(), ours.text(), Verdict.DIFFERS, now));
    }
    List<Ruling> rulings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!pairUp) {
        rulings.add(
            Ruling.of(label.apply(i), shown(shipped, i), ours.text(), Verdict.DIFFERS, now));
        continue;
      }
      Numeral was = shipped.numbers().get(i);
      Numeral is = ours.numbers().get(i);
      String note = DigitRule.explain(was, is);
      boolean blamed = !sameText && i == 0 && note.isEmpty();
      rulings.add(
          new Ruling(
              label.apply(i),
              shown(shipped, i),
              shown(ours, i),
              is.value().doubleValue(),
              blamed ? Verdict.DIFFERS : rule.verdict(was, is),
              blamed ? now : note));
    }
    return rulings;
  }

  /** For labels, titles and legends, whose numbers are no claims unless they have changed. */
  static List<Ruling> ofLabel(String shipped, String ours, String label) {
    boolean same =
        Noise.masked(shipped).replace(" ", "").equals(Noise.masked(ours).replace(" ", ""));
    return same
        ? List.of()
        : List.of(Ruling.of(label, shipped, ours, Verdict.DIFFERS, "It now reads: " + ours));
  }

  private static String shown(Phrase phrase, int index) {
    boolean isAlone = phrase.numbers().size() == 1 && phrase.isNumeric();
    return (isAlone ? phrase.text() : phrase.numbers().get(index).text()).strip();
  }

  /** How many numbers of two lines or rows are equal, place by place. */
  static int agreement(List<Numeral> one, List<Numeral> other) {
    int same = 0;
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      same += one.get(i).sameAs(other.get(i)) ? 1 : 0;
    }
    return same;
  }
}
