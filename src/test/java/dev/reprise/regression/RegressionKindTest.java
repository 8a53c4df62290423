package dev.reprise.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionKindTest {
  private static final String PIPELINE =
      """
      stages:
        data:
          kind: sql
          query: |
            SELECT i // 4 AS person, 2000 + i % 4 AS year, person + year AS age, sin(i) AS x, 2 * x + 1 AS twice,
                   (i % 3)::DOUBLE AS code, 'a' AS word, cos(i) AS z, CASE WHEN i < 38 THEN i % 13 END AS w,
                   CASE WHEN i > 0 THEN 3 + 2 * x + 5 * (code = 2)::INT END AS y,
                   1 + i % 2 AS r1, 1 + i % 5 AS r2, (code > 0)::INT AS r3
            FROM range(40) t(i)
        fit:
          kind: regression
          inputs: {data: data}
          outcome: y
          regressors: [x, code]
          categorical: [code]
      """;

  private static final String MORE_STAGES =
      """
      noisy: {kind: regression, inputs: {data: data}, outcome: y, regressors: [x]}
      within: {like: noisy, regressors: [x, z], absorb: [person], cluster: person}
      absent: {kind: ingest, file: absent.csv, public: true}
      waiting: {like: noisy, inputs: {data: absent}}
      report: {kind: report, text: report.md, pdf: false}
      """;

  private static TestProject project(Path folder, String more) {
    return new TestProject(folder).pipeline(PIPELINE + more.indent(4));
  }

  @Test
  void findsAnExactRelationAndNamesWhatItLeftOut(@TempDir Path folder) {
    TestProject project =
        project(folder, "weight: w").edit("pipeline.yaml", "[x, code]", "[x, twice, code]");
    assertThat(project.run().succeeded().err())
        .contains(
            "5 of the 40 rows of data were dropped: y is null in 1, w is null in 2, w is zero in 3")
        .contains("Omitted as collinear: twice (with constant, x)");
    assertThat(project.table("fit").texts("term"))
        .containsExactly("x", "code=1", "code=2", "constant");
    assertThat(project.table("fit").numbers("estimate"))
        .containsExactly(new double[] {2, 0, 5, 3}, within(1e-12));
    assertThat(
            project.query("SELECT observations, round(r_squared, 12), collinear FROM fit_summary"))
        .contains("35.0,1.0,twice");
  }

  @Test
  void aColumnThatTheEffectsExplainTogetherIsOmitted(@TempDir Path folder) {
    TestProject project =
        project(folder, "absorb: [person, year]")
            .edit("pipeline.yaml", "[x, code]", "[age, x, person]");
    assertThat(project.run().succeeded().err())
        .contains("age (with the absorbed effects); person (");
    assertThat(project.table("fit").texts("term")).containsExactly("x", "code=1", "code=2");
    assertThat(project.table("fit").numbers("estimate"))
        .containsExactly(new double[] {2, 0, 5}, within(1e-10));
  }

  @Test
  void aReplicateWithoutTheBaseCategoryIsNotMisread(@TempDir Path folder) {
    TestProject project =
        project(folder, "weight: year\nreplicate_weights: {columns: r?, method: brr}");
    assertThat(project.run().succeeded().err()).contains("their errors: constant, code=1, code=2.");
    assertThat(project.table("fit").numbers("se")).containsOnly(new double[] {0}, within(1e-10));
  }

  @Test
  void aReportSetsRegressionsSideBySide(@TempDir Path folder) {
    TestProject project =
        project(folder, "")
            .edit("pipeline.yaml", "stages:\n", "stages:\n" + MORE_STAGES.indent(2))
            .write(
                "report.md",
                """
                # Results

                ```regressions
                id: fits
                title: Three fits
                stages: [noisy, {stage: within, label: "A & B"}, waiting]
                terms: [x]
                format: "0.00"
                ```
                """);
    project.run().succeeded();
    String html = project.read("reports/report/index.html");
    double[] noisy = {
      project.table("noisy").numbers("estimate")[0], project.table("noisy").numbers("se")[0]
    };
    assertThat(html.replaceAll("<[^>]*>", "").replaceAll("\\s+", " "))
        .contains(
            String.format(Locale.ROOT, "x%.2f***", noisy[0]),
            String.format(Locale.ROOT, "(%.2f)", noisy[1]))
        .contains(
            "OLSA &amp; B",
            "person effectsNoYes",
            "Other controlsNoYes",
            "Observations3939[needs data]")
        .contains("robust in (1); clustered by person in (2)");
    project.edit("report.md", "terms: [x]", "terms: [xx]").edit("report.md", ", waiting]", "]");
    assertThat(project.run().err()).contains("report.md:7", "no regression here has the term 'xx'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      instruments: {z: [x]}            | 2 | list it under 'regressors' too
      instruments: {x: [x]}            | 2 | so it cannot be one
      instruments: {x: [y]}            | 2 | is the outcome
      instruments: {code: [z]}         | 1 | do not identify code=1, code=2
      instruments: {x: [word]}         | 1 | List it under 'categorical'
      cluster: [person, year]          | 2 | by one column
      cluster: word                    | 1 | has one value
      absorb: [persn]                  | 1 | Did you mean 'person'
      weight: x                        | 1 | row 5: 'x' must be finite and not negative
      """)
  void saysWhatIsWrong(String line, int exitCode, String message, @TempDir Path folder) {
    TestProject.Call call = project(folder, line).run();
    assertThat(call.exitCode()).isEqualTo(exitCode);
    assertThat(call.err()).contains(message);
  }
}
