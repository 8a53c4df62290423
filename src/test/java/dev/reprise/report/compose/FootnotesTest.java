package dev.reprise.report.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.claims.Basis;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FootnotesTest {
  private static final List<List<String>> COLUMNS =
      List.of(List.of("a1", "a2", "a3"), List.of("b1", "b2", "b3"));
  private static final List<List<String>> ROWS =
      List.of(List.of("a1", "b1"), List.of("a2", "b2"), List.of("a3", "b3"));

  /** Six claims of one verdict, column by column, with these notes. */
  private static Footnotes of(String verdict, String... notes) {
    List<String> ids = COLUMNS.stream().flatMap(List::stream).toList();
    List<JudgedClaim> claims =
        IntStream.range(0, ids.size())
            .mapToObj(
                i ->
                    new JudgedClaim(
                        ids.get(i),
                        "",
                        "1",
                        Verdict.named(verdict),
                        Basis.STATED,
                        notes[i],
                        "",
                        "",
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of()))
            .toList();
    return new Footnotes(claims, ClaimViews::notes, COLUMNS, ROWS);
  }

  private static List<String> texts(Footnotes footnotes) {
    return footnotes.notes().stream()
        .map(note -> note.marker() + "|" + note.text().plain())
        .toList();
  }

  @Test
  void aLetterStandsOnTheWidestPartThatItsNoteCovers() {
    Footnotes column = of("close", "X", "X", "X", "", "Y", "");
    assertThat(texts(column)).containsExactly("a|X", "b|Y");
    assertThat(List.of(column.on(COLUMNS.get(0)), column.on(Set.of("b2")), column.on(Set.of("a1"))))
        .containsExactly("a", "b", "");
    assertThat(of("close", "", "X", "", "", "X", "").on(ROWS.get(1))).isEqualTo("a");
    assertThat(texts(of("close", "X", "X", "X", "X", "X", "X"))).containsExactly("|X");
  }

  @Test
  void theUsualCauseIsNeverExtendedToAClaimThatHasNone() {
    assertThat(texts(of("differs", "X", "X", "X", "X", "X", "Y")))
        .containsExactly("|Where ours differs, unless another cause is noted: X", "a|Y");
    assertThat(texts(of("differs", "X", "X", "X", "X", "X", ""))).containsExactly("a|X");
  }
}
