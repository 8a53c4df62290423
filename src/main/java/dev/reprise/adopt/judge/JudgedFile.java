package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One exhibit: a file that the authors shipped, with all that was found. The judges fill its lists,
 * and the report's template reads it.
 *
 * @param name its path in the package
 * @param original the file of the package that the regenerated one is a copy of; mostly empty
 * @param remarks sentences on the file as a whole
 * @param listed those of its rulings that no table shows
 */
record JudgedFile(
    String name,
    boolean regenerated,
    String original,
    List<Ruling> rulings,
    List<String> remarks,
    List<MarkedTable> tables,
    List<Ruling> listed,
    List<SideBySide> pictures) {
  static final String REPRODUCED = "reproduced";
  static final String COPIED = "only copied";
  static final String DIFFERS = "differs";
  static final String NOT_REGENERATED = "not regenerated";

  /** The authors' table, with a verdict on each cell. */
  record MarkedTable(String title, List<List<MarkedCell>> head, List<List<MarkedCell>> body) {}

  /**
   * @param verdict the worst on its numbers; empty if it has none
   * @param regenerated what the new file has there, unless that is the same
   */
  record MarkedCell(
      String text, int columns, boolean isLabel, String verdict, String regenerated) {}

  /** Files of the report. The last two are empty where there is nothing to show. */
  record SideBySide(String caption, String shipped, String regenerated, String difference) {}

  JudgedFile(String name, boolean regenerated, String original) {
    this(
        name,
        regenerated,
        original,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  void list(List<Ruling> found) {
    rulings.addAll(found);
    listed.addAll(found);
  }

  /** Makes the whole file one claim. */
  void ruleOnWhole(String what, Verdict verdict, String note) {
    rulings.add(Ruling.of("The whole " + what, what, "", verdict, note));
    if (regenerated && !note.isEmpty()) {
      remarks.add(note);
    }
  }

  /** Why a number of this file has no counterpart. */
  String lacks(String what) {
    return regenerated
        ? "The regenerated file has no such " + what + "."
        : "The file was not regenerated.";
  }

  String status() {
    if (!regenerated) {
      return NOT_REGENERATED;
    }
    if (rulings.isEmpty() || !rulings.stream().allMatch(r -> r.verdict().holds())) {
      return DIFFERS;
    }
    return original.isEmpty() ? REPRODUCED : COPIED;
  }

  /** The verdict whose colour and sign its status takes. */
  Verdict look() {
    return switch (status()) {
      case REPRODUCED -> Verdict.MATCH;
      case DIFFERS -> Verdict.DIFFERS;
      default -> Verdict.NOT_COMPUTED;
    };
  }

  /** Such as "23 match, 1 differs". */
  String counts() {
    if (rulings.size() == 1 && rulings.get(0).label().startsWith("The whole ")) {
      Ruling only = rulings.get(0);
      return only.shipped() + (only.verdict() == Verdict.CLOSE ? ", close" : "");
    }
    return counts(rulings);
  }

  static String counts(List<Ruling> rulings) {
    return Stream.of(Verdict.values())
        .flatMap(
            verdict -> {
              long count = rulings.stream().filter(r -> r.verdict() == verdict).count();
              String word = verdict == Verdict.DIFFERS && count > 1 ? "differ" : verdict.words();
              return count == 0
                  ? Stream.empty()
                  : Stream.of(String.format(Locale.ROOT, "%,d %s", count, word));
            })
        .collect(Collectors.joining(", "));
  }

  static String plural(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
