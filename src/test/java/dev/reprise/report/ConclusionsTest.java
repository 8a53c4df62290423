package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report says what the run found, and cannot go on saying it once that is refuted. */
class ConclusionsTest {
  private static final String CLAIMS =
      """
      - id: text
        exhibit: Abstract
        claims:
          - {id: rises, label: Saving rises, test: SELECT slope FROM solved, above: 0, main: true, paper: by a third}
          - {id: level, label: Level, says: Saving is 2.0 of income, printed: 2.0, ours: SELECT slope FROM solved, main: 1, finding: Too little saving}
          - {id: survey, label: The survey agrees, test: SELECT x > 0 FROM survey, main: true}
          - {id: identity, label: An identity, test: SELECT true, evidence: false}
      - id: table1
        exhibit: Table 1
        printed: |
          Case | a   | b
          One  | 2.0 | 2.0
        ours: SELECT slope FROM solved
        finding: Too little saving
        if_differs: We tried a finer grid.
      """;
  private static final String TEXT =
      """
      ---
      title: Saving {{if text.rises}}rises{{else}}does not rise{{end}}
      ---
      The slope is {{if steep}}*steep*{{else if text.rises}}gentle{{else}}{{slope}},
      which {{verdict:text.level}}{{end}}. The survey {{if text.survey}}agrees{{else}}disagrees{{end}}; `{{if code}}` stays.

      ::: rests on text.rises, table1.*
      The mechanism works.
      ::: else
      Something else is at work.
      :::

      ```results
      query: SELECT slope, slope > 1 AS steep FROM solved
      ```

      # Details

      ::: if differs:table1.*
      ```table
      id: cause
      title: The cause
      query: FROM solved
      ```
      :::
      ::: rests on text.survey
      The data agree.
      ::: else
      The data disagree.
      :::
      """;

  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project =
        new TestProject(folder)
            .pipeline(
                """
                params: {slope: 2}
                stages:
                  solved: {kind: sql, params: {slope: "${slope}"}, query: SELECT $slope AS slope}
                  survey: {kind: ingest, file: survey.csv, public: true}
                  verdicts: {kind: compare, claims: claims.yaml}
                  report: {kind: report, text: report.md, pdf: false}
                  index: {kind: report}
                """)
            .write("claims.yaml", CLAIMS)
            .write("report.md", TEXT);
  }

  private String visible(String page) {
    return project
        .read("reports/" + page)
        .replaceAll("(?s)<(style|script)>.*?</\\1>|<[^>]*>", "")
        .replaceAll("[\\s\\u00a0]+", " ");
  }

  @Test
  void theReportTheIndexAndTheRunLeadWithTheMainClaims() {
    String out = project.call("run").succeeded().out();
    String summary = "Of 3 main claims, 2 hold and 1 needs data.";
    assertThat(visible("report/index.html"))
        .containsSubsequence(
            summary,
            "Saving is 2.0 of income",
            "2.0 2.0 ✓ match",
            "Saving rises",
            "by a third 2 ✓ match",
            "The survey agrees",
            "needs data",
            "The slope is steep",
            "Verdicts on 5 claims",
            "Not counted: 1 more claim");
    assertThat(visible("index.html")).containsSubsequence(summary, "Saving is 2.0", "The slope is");
    assertThat(project.read("reports/report/report.tex"))
        .containsSubsequence(
            summary,
            "Saving is 2.0",
            "\\begin{abstract}",
            "The mechanism works",
            "\\end{abstract}");
    assertThat(project.read("reports/report/summary.json")).contains("\"match\": 4,");
    assertThat(out)
        .containsSubsequence(
            summary,
            "match",
            "Saving is 2.0 of income",
            "printed 2.0, ours 2.0",
            "needs data",
            "4 ran");
    assertThat(project.call("run", "solved").out()).doesNotContain("main claim");
  }

  @Test
  void theWordsFollowTheVerdicts() {
    project.run().succeeded();
    assertThat(visible("report/index.html"))
        .contains(
            "The slope is steep. The survey [needs data]; {{if code}} stays.",
            "The mechanism works.")
        .contains(
            "It rests on “The survey agrees” (Abstract), which needs data.",
            "1 passage of the text is withheld")
        .doesNotContain("Something else", "The cause", "The data", "does not rise");

    project.write("raw-data/survey.csv", "x\n1\n").run("--set", "slope=-1").succeeded();
    assertThat(visible("report/index.html"))
        .contains(
            "Saving does not rise",
            "1 holds and 2 differ",
            "The slope is −1, which differs. The survey agrees")
        .contains("It rests on “Saving rises” (Abstract), which differs; and on “One; a” (Table 1)")
        .contains("Something else is at work.", "Table R1. The cause", "The data agree.")
        .contains("amount to 2 findings", "Too little saving. Abstract, Table 1, 3 of 6 claims")
        .doesNotContain("The mechanism works", "The data disagree");
    assertThat(project.read("reports/report/report.tex")).doesNotContain("The mechanism works");
  }

  @Test
  void aFindingGivesItsCauseOnce() {
    String cells =
        "  cells: [{column: a, main: true, note: First.}, {column: b, main: true, note: Second.}]\n";
    project.write("claims.yaml", CLAIMS + cells).run("--set", "slope=-1").succeeded();
    assertThat(visible("report/index.html")).contains("We tried a finer grid. First. Second.");
    assertThat(visible("index.html"))
        .containsOnlyOnce("We tried a finer grid.")
        .contains("the same cause as a claim above. Second.");
  }

  @Test
  void withoutVerdictsNothingThatRestsOnThemIsSaid() {
    project.edit("claims.yaml", "SELECT true", "SELECT nothing");
    assertThat(project.run().with("failed")).containsExactly("verdicts");
    assertThat(visible("report/index.html"))
        .contains("Saving [not computed]", "withheld")
        .doesNotContain("The mechanism works", "Something else");
  }

  @Test
  void aMistakeShowsEvenInABranchThatIsNotTaken() {
    assertThat(errorOf("{{if text.rises}}a\nb{{else}}\n{{ours:text.levle}}{{end}}"))
        .contains("report.md:3", "text.level");
    assertThat(errorOf("::: if not text.rises\n\n{{nothing}}\n:::")).contains("report.md:3");
    assertThat(errorOf("\n::: rests on text.rise\n:::"))
        .contains("report.md:2", "Did you mean 'text.rises'");
    assertThat(errorOf("{{if table2.*}}a{{end}}")).contains("matches no claim");
    assertThat(errorOf("{{if rises}}a{{end}}")).contains("neither a claim's id nor a result");
    assertThat(errorOf("::: if text.rises\n::: else\n::: else\n:::")).contains("report.md:3");
  }

  private String errorOf(String text) {
    return project.write("report.md", text).run().reason("report");
  }
}
