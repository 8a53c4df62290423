package dev.reprise.report.compose;

import dev.reprise.claims.Basis;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Verdict;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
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
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** Letters a table's notes, each on the widest part that it covers: table, column, row or cell. */
final class Footnotes {
  private static final Map<Basis, String> BASES =
      Map.of(
          Basis.FITTED,
              "Basis: fitted. The paper does not state this definition; we recovered it by trying.",
          Basis.STAND_IN, "Basis: stand-in. Our values rest on substitute data.",
          Basis.ASSUMED, "Basis: assumed. Our values rest on our own assumptions.");

  private static final int FEW = 3;

  private final List<Sheet.Note> notes = new ArrayList<>();
  private final Map<Collection<String>, List<String>> letters = new HashMap<>();

  /** {@code columns} and {@code rows} hold the ids of the claims in each. */
  Footnotes(
      List<JudgedClaim> claims,
      Function<JudgedClaim, List<Rich>> notesOf,
      List<List<String>> columns,
      List<List<String>> rows) {
    Map<Rich, Set<String>> covered = new LinkedHashMap<>();
    for (JudgedClaim claim : claims) {
      notesOf
          .apply(claim)
          .forEach(
              text -> covered.computeIfAbsent(text, unused -> new HashSet<>()).add(claim.id()));
    }
    List<JudgedClaim> differing =
        claims.stream().filter(claim -> claim.verdict() == Verdict.DIFFERS).toList();
    List<Sheet.Note> lettered = new ArrayList<>();
    covered.forEach(
        (text, ids) -> {
          if (ids.size() == claims.size()) {
            notes.add(new Sheet.Note("", text));
          } else if (isUsualCause(text, ids, differing)) {
            String where =
                ids.size() == differing.size()
                    ? "Where ours differs: "
                    : "Where ours differs, unless another cause is noted: ";
            notes.add(new Sheet.Note("", Rich.join(Rich.text(where), text)));
          } else {
            String letter =
                CellReference.convertNumToColString(lettered.size()).toLowerCase(Locale.ROOT);
            lettered.add(new Sheet.Note(letter, text));
            List<Collection<String>> down = places(ids, columns);
            List<Collection<String>> across = places(ids, rows);
            (down.size() <= across.size() ? down : across)
                .forEach(
                    place ->
                        letters.computeIfAbsent(place, unused -> new ArrayList<>()).add(letter));
          }
        });
    notes.addAll(lettered);
  }

  /**
   * Whether a note explains most claims that differ and no others, while the rest have their own.
   */
  private static boolean isUsualCause(Rich text, Set<String> ids, List<JudgedClaim> differing) {
    long explained = differing.stream().filter(claim -> ids.contains(claim.id())).count();
    boolean isCause =
        differing.stream().anyMatch(claim -> Inlines.label(claim.explanation()).equals(text));
    return explained == ids.size()
        && explained > Math.max(FEW, differing.size() / 2)
        && differing.stream()
            .allMatch(
                claim -> ids.contains(claim.id()) || (isCause && !claim.explanation().isEmpty()));
  }

  /** The lines that these claims fill, and the single cells that are left. */
  private static List<Collection<String>> places(Set<String> ids, List<List<String>> lines) {
    List<Collection<String>> places =
        new ArrayList<>(
            lines.stream().filter(line -> line.size() > 1 && ids.containsAll(line)).toList());
    Set<String> left = new HashSet<>(ids);
    places.forEach(line -> line.forEach(left::remove));
    left.forEach(id -> places.add(Set.of(id)));
    return places;
  }

  /** A claim's notes, and its basis unless that is the paper's own recipe. */
  static List<Rich> withBasis(JudgedClaim claim) {
    return Stream.concat(
            ClaimViews.notes(claim).stream(),
            Stream.ofNullable(BASES.get(claim.basis())).map(Rich::text))
        .toList();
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
