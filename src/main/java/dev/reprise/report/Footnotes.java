package dev.reprise.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Letters a table's notes, each on the widest part that it covers: table, column, row or cell. */
final class Footnotes {
  private static final Map<String, String> BASES =
      Map.of(
          "fitted",
              "Basis: fitted. The paper does not state this definition; we recovered it by trying.",
          "stand-in", "Basis: stand-in. Our values rest on substitute data.",
          "assumed", "Basis: assumed. Our values rest on our own assumptions.");

  private static final int FEW = 3;

  private final List<Sheet.Note> notes = new ArrayList<>();
  private final Map<Collection<String>, List<String>> letters = new HashMap<>();

  /** {@code parts} are the ids of the claims in each column and then in each row. */
  Footnotes(
      List<JudgedClaim> claims,
      Function<JudgedClaim, List<Rich>> notesOf,
      List<List<String>> parts) {
    Map<Rich, Set<String>> covered = new LinkedHashMap<>();
    for (JudgedClaim claim : claims) {
      notesOf
          .apply(claim)
          .forEach(
              text -> covered.computeIfAbsent(text, unused -> new HashSet<>()).add(claim.id()));
    }
    Set<String> differing =
        claims.stream()
            .filter(claim -> claim.verdict().equals("differs"))
            .map(JudgedClaim::id)
            .collect(Collectors.toSet());
    List<Sheet.Note> lettered = new ArrayList<>();
    covered.forEach(
        (text, ids) -> {
          if (ids.size() == claims.size()) {
            notes.add(new Sheet.Note("", text));
            return;
          }
          if (ids.size() > FEW && ids.equals(differing)) {
            notes.add(new Sheet.Note("", Rich.join(Rich.text("Where ours differs: "), text)));
            return;
          }
          String letter = Workbook.letters(lettered.size()).toLowerCase(Locale.ROOT);
          lettered.add(new Sheet.Note(letter, text));
          Set<String> left = new HashSet<>(ids);
          for (List<String> part : parts) {
            if (part.size() > 1
                && ids.containsAll(part)
                && part.stream().anyMatch(left::contains)) {
              part.forEach(left::remove);
              mark(part, letter);
            }
          }
          left.forEach(id -> mark(Set.of(id), letter));
        });
    notes.addAll(lettered);
  }

  /** A claim's notes, and its basis unless that is the paper's own recipe. */
  static List<Rich> withBasis(JudgedClaim claim) {
    return Stream.concat(
            claim.notes().stream(), Stream.ofNullable(BASES.get(claim.basis())).map(Rich::text))
        .toList();
  }

  private void mark(Collection<String> part, String letter) {
    letters.computeIfAbsent(part, unused -> new ArrayList<>()).add(letter);
  }

  List<Sheet.Note> notes() {
    return notes;
  }

  String on(JudgedClaim claim) {
    return on(Set.of(claim.id()));
  }

  String on(Collection<String> part) {
    return String.join(",", letters.getOrDefault(part, List.of()));
  }
}
