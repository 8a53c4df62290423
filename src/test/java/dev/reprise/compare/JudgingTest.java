package dev.reprise.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Table;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How sure a verdict is, and what it is a verdict on. */
class JudgingTest {
  private TestProject project;
  private String err = "";

  @BeforeEach
  void start(@TempDir Path folder) {
    project =
        new TestProject(folder)
            .pipeline(
                """
                stages:
                  absent: {kind: ingest, file: absent.csv, public: true}
                  verdicts: {kind: compare, claims: claims.yaml, params: {limit: 0.07}}
                """);
  }

  private List<String> judge(String yaml) {
    err = project.write("claims.yaml", yaml).run().succeeded().err();
    Table table = project.table("verdicts");
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.value(row, "id") + " " + table.value(row, "verdict"))
        .toList();
  }

  private static String listed(String claims) {
    return "- id: t\n  exhibit: Text\n  claims:\n" + claims.indent(4);
  }

  private String cell(String id, String column) {
    Table table = project.table("verdicts");
    return String.valueOf(table.value(table.texts("id").indexOf(id), column));
  }

  private String errorOf(String claim) {
    TestProject.Call call = project.write("claims.yaml", listed("- " + claim)).run();
    assertThat(call.exitCode()).as(call.err()).isNotZero();
    assertThat(call.err()).contains("claims.yaml:4");
    return call.err();
  }

  @Test
  void closeSaysWhyItIsLenientAndNeverContradictsTheStars() {
    assertThat(
            judge(
                listed(
                    """
        - {label: count, printed: "4,417", ours: SELECT 4200}
        - {label: money, printed: "$4,417", ours: SELECT 4200}
        - {label: digit, printed: "0.1", ours: SELECT 0.19}
        - {label: sign, printed: "0.001***", ours: SELECT -0.00001}
        - {label: zero, printed: "0.01**", ours: SELECT 0.0}
        - {label: tiny, printed: "-0.50*", ours: "SELECT -0.01, 1 AS se", simulated: true}
        - {label: weak, printed: "0.50***", ours: "SELECT 0.5, 1 AS se", simulated: false}
        - {label: unsaid, printed: "700,000", ours: "SELECT 994234.5, 150000 AS se"}
        - {label: sampling, printed: "700,000", ours: "SELECT 994234.5, 150000 AS se", simulated: false}
        """)))
        .containsExactly(
            "t.count close",
            "t.money close",
            "t.digit close",
            "t.sign differs",
            "t.zero differs",
            "t.tiny differs",
            "t.weak match",
            "t.unsaid close",
            "t.sampling differs");
    assertThat(cell("t.count", "note")).contains("count", "217 fewer");
    assertThat(cell("t.money", "note")).isEqualTo("null");
    assertThat(cell("t.digit", "note")).contains("one unit of the last printed digit", "90.0% off");
    assertThat(cell("t.sign", "note")).contains("other sign");
    assertThat(cell("t.weak", "note")).contains("not significant", "0.5");
    assertThat(cell("t.unsaid", "note"))
        .contains("two simulation standard errors", "42.0% off", "If it is not one, this differs");
    assertThat(err).contains("widens 'close' for t.unsaid. Add 'simulated: true'");
    assertThat(project.run("--strict").err()).contains("no note says why ours differs in t.sign");
  }

  @Test
  void aChangeIsJudgedAgainstItsStart() {
    String table =
        """
        - id: d
          exhibit: Table 4
          printed: |
            Case | 1963 | 2003
            a    | 0.66 | 1.15
            b    | 0.66 | 1.15
          ours: FROM (VALUES ('a', 0.66, 1.181), ('b', 0.70, 1.191)) t(k, "1963", "2003")
        """;
    assertThat(judge(table)).contains("d.a.2003 close", "d.b.2003 close");
    assertThat(
            judge(
                table
                    + "  from: {column: 1963}\n"
                    + listed(
                        """
        - {label: number, printed: 1.15, ours: SELECT 1.17, from: 0.66}
        - {label: tighter, printed: 1.15, ours: SELECT 1.17, from: 0.66, tolerance: 3%}
        - {label: other, printed: 1.15, ours: SELECT 1.15, from: d.b.1963}
        - {label: fed, printed: 0.66, input: true}
        - {label: input, printed: 1.15, ours: SELECT 1.15, from: t.fed}
        - {label: survey, printed: 0.66, ours: FROM absent}
        - {label: waits, printed: 1.15, ours: SELECT 1.15, from: t.survey}
        """)))
        .containsExactly(
            "d.a.1963 match",
            "d.a.2003 differs",
            "d.b.1963 differs",
            "d.b.2003 match",
            "t.number close",
            "t.tighter differs",
            "t.other differs",
            "t.fed input",
            "t.input match",
            "t.survey needs-data",
            "t.waits needs-data");
    assertThat(cell("d.a.2003", "ours")).isEqualTo("1.181");
    assertThat(cell("d.a.2003", "note")).contains("+0.49 from 0.66", "+0.521 from 0.66");
  }

  @Test
  void aThresholdChosenAfterwardsSaysOverWhatRangeTheVerdictHolds() {
    assertThat(
            judge(
                listed(
                    """
        - {label: most, test: SELECT 0.872, scale: 100, above: 60%, post_hoc: true}
        - {label: few, test: SELECT 0.16, scale: 100, above: 60%, post_hoc: true}
        - {label: edge, test: SELECT 0.05, below: 0.05}
        - {label: near, test: SELECT 0.049999, below: 0.05}
        - {label: between, test: SELECT 3, above: 1, below: 2, post_hoc: true}
        - {label: never, test: "SELECT 'inf'::DOUBLE", below: 1, post_hoc: true}
        - {label: given, test: SELECT 6, scale: 1, below: "SELECT round(100 * $limit)::INTEGER || '%'"}
        """)))
        .containsExactly(
            "t.most match",
            "t.few differs",
            "t.edge differs",
            "t.near match",
            "t.between differs",
            "t.never differs",
            "t.given match");
    assertThat(cell("t.most", "note"))
        .isEqualTo(
            "We chose the threshold after seeing the results. Ours is 87.2%, so the statement holds"
                + " for any threshold below that; we ask for more than 60%.");
    assertThat(List.of(cell("t.most", "printed"), cell("t.most", "ours")))
        .containsExactly("true", "1.0");
    assertThat(cell("t.few", "note")).contains("fails except for a threshold below that");
    assertThat(cell("t.near", "note")).isEqualTo("Ours is 0.049999; we ask for less than 0.05.");
    assertThat(cell("t.never", "note")).contains("fails at any threshold");
    assertThat(cell("t.given", "note")).contains("less than 7%");
  }

  @Test
  void aVerdictThatDependsOnTheSeedSaysSo() {
    assertThat(
            judge(
                listed(
                    """
        - {label: flips, seeds: true, test: "SELECT seed <> 3, seed FROM range(4, 1, -1) t(seed)"}
        - {label: steady, seeds: true, test: "SELECT seed, true FROM range(3) t(seed)"}
        - {label: spread, seeds: true, printed: 10, ours: "SELECT seed, 20 + seed FROM range(3) t(seed)"}
        - {label: edge, simulated: true, printed: 1.00, ours: "SELECT 1.19, 0.1 AS se, 0.01 AS own_se"}
        - {label: inside, simulated: true, printed: 1.00, ours: "SELECT 1.15, 0.1 AS se, 0.01 AS own_se"}
        - {label: same, simulated: true, printed: 1.00, ours: "SELECT 1.15, 0.1 AS se"}
        - {label: digit, printed: 1.00, ours: "SELECT 1.004, 0.002 AS own_se"}
        - {label: bound, test: "SELECT 0.5, 1 AS own_se", above: 1, below: 2}
        """)))
        .containsExactly(
            "t.flips match",
            "t.steady match",
            "t.spread differs",
            "t.edge close",
            "t.inside close",
            "t.same close",
            "t.digit match",
            "t.bound differs");
    assertThat(
            project.query("SELECT id FROM verdicts WHERE note LIKE '%holds depends on the seed%'"))
        .containsExactly("id", "t.flips", "t.edge", "t.same", "t.bound");
    assertThat(cell("t.flips", "note")).contains("Of 3 seeds, seed 3 gives “differs”");
    assertThat(cell("t.spread", "note")).isEqualTo("Our simulation error is 1.0.");
    assertThat(cell("t.digit", "note")).contains("match or close depends on the seed");
  }

  @Test
  void theTableSaysWhichClaimsAreMainAndWhichAreNoEvidence() {
    judge(
        listed(
            """
        - {label: main, test: SELECT true, main: true}
        - {label: identity, test: SELECT true, evidence: false}
        - {label: fed, printed: 1, input: true}
        - {label: forced, test: SELECT true, evidence: SELECT $limit > 1, main: 1}
        - {label: doubt, test: SELECT true, evidence: SELECT x FROM absent}
        """));
    assertThat(project.query("SELECT label, main, evidence FROM verdicts"))
        .containsExactly(
            "label,main,evidence",
            "main,true,true",
            "identity,false,false",
            "fed,false,false",
            "forced,true,false",
            "doubt,false,false");
  }

  @Test
  void aNoteMayDependOnAnyVerdictOrQuery() {
    judge(
        listed(
            """
        - label: first
          printed: 1.0
          ours: SELECT 2
          note: '{{if t.last}}Last holds, at {{ours:t.last}}{{else}}Last fails{{end}}, and $x^{{a}}$ stays.'
          if_differs: >-
            It is {{if SELECT $limit > 1}}large{{else if not t.*}}{{verdict:t.first}}{{else}}small{{end}};
            we tried {{SELECT format('{:.2f}', 1 / 3)}} and {{if t.waits}}won{{else}}lost{{end}}.
        - {label: waits, test: FROM absent}
        - {label: last, printed: (5.0), ours: SELECT 5.1}
        """));
    assertThat(cell("t.first", "note"))
        .isEqualTo(
            "Last holds, at 5.10, and $x^{{a}}$ stays. It is differs; we tried 0.33 and [needs data].");
  }

  @Test
  void aSnapshotOfTheFirstReleaseStillGuardsClaimsThatAreNowMainOrBounded() {
    project.write(
        "snapshot.csv",
        "id,printed,ours,verdict,basis\nt.a,2.5,2.512,match,stated\nt.b,true,1,match,stated\n");
    judge(
        listed(
            """
        - {label: a, printed: 2.5, ours: SELECT 2.512, main: true}
        - {label: b, test: SELECT 0.7, above: 0.5, evidence: false}
        """));
    project.run("--strict").succeeded();
    assertThat(project.edit("claims.yaml", "0.7", "0.4").run("--strict").err())
        .contains("t.b (1 match stated, now 0 differs stated)");
  }

  @Test
  void mistakesNameTheirLineAndCure() {
    assertThat(errorOf("{label: a, test: SELECT true, main: true, evidence: false}"))
        .contains("cannot be a main claim");
    assertThat(errorOf("{label: a, test: SELECT true, main: It rises}")).contains("'says'");
    assertThat(errorOf("{label: a, test: SELECT true, evidence: An identity}")).contains("'note'");
    assertThat(errorOf("{label: a, test: SELECT true, post_hoc: true}"))
        .contains("'above' or 'below'");
    assertThat(errorOf("{label: a, test: SELECT 0.3, below: 5%}")).contains("needs 'scale'");
    assertThat(errorOf("{label: a, test: SELECT 0.3}")).contains("add 'above' or 'below'");
    assertThat(errorOf("{label: a, test: SELECT true, seeds: true}")).contains("column 'seed'");
    assertThat(errorOf("{label: a, printed: 1, ours: SELECT 1, from: t.b}"))
        .contains("id of a claim");
    assertThat(errorOf("{label: a, test: SELECT true, if_differs: '{{if t.b}}x{{end}}'}"))
        .contains("no claim 't.b'");
    assertThat(errorOf("{label: a, test: SELECT true, note: '{{if t.a}}x'}"))
        .contains("never ends");
  }
}
