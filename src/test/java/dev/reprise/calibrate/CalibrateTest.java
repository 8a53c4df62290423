package dev.reprise.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a calibration finds and says. */
class CalibrateTest {
  /** Two measurements of one mean. */
  private static final String MEAN =
      """
      stages:
        data: {kind: sql, query: "FROM (VALUES ('a', 1.0, 0.1), ('b', 2.0, 0.2)) t(statistic, estimate, se)"}
        pairs:
          kind: sql
          query: |
            FROM (VALUES ('a', 'a', 0.01), ('b', 'a', 0.015), ('b', 'b', 0.04), ('c', 'a', 9))
              t(statistic, other_statistic, covariance)
        s:
          kind: sql
          query: SELECT unnest(['a', 'b']) AS statistic, $mu AS estimate
          calibrate:
            unknowns: {mu: [0, 5]}
            targets: data
            moments: FROM s
      """;

  @TempDir Path folder;

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void oneTargetIsHitAndItsErrorCarriedOver() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              data: {kind: sql, query: "SELECT 'cube' AS statistic, 16 AS estimate, 0.6 AS se, 50 AS observations"}
              s:
                kind: sql
                params: {k: 2}
                query: SELECT $a ^ 3 AS v
                calibrate:
                  unknowns: {a: [0, 7]}
                  targets: data
                  moments: SELECT 'cube' AS statistic, ${k} * weighted_mean(v, 1) AS estimate, 1 AS observations FROM s
            """);
    assertThat(project.run().succeeded().err()).doesNotContain("warning");
    assertThat(project.table("s").numbers("v")).containsExactly(of(8), within(1e-4));
    assertThat(
            project.query(
                "SELECT parameter, round(estimate, 5) AS a, round(se, 6) AS se FROM s_estimates"))
        .containsExactly("parameter,a,se", "a,2.0,0.025");
    assertThat(project.query("SELECT * REPLACE (round(model, 3) AS model) FROM s_fit"))
        .containsExactly("statistic,target,model", "cube,16.0,16.0");
    assertThat(project.query("SELECT * REPLACE (round(24 * value, 5) AS value) FROM s_sensitivity"))
        .containsExactly("parameter,statistic,value", "a,cube,1.0");
  }

  @Test
  void errorsWeightTheTargetsAndACovarianceGivesTheSandwich() {
    TestProject project = new TestProject(folder).pipeline(MEAN);
    assertThat(project.run().succeeded().err()).contains("taken as independent");
    assertThat(project.table("s_estimates").numbers("estimate"))
        .containsExactly(of(1.2), within(1e-7));
    assertThat(project.table("s_sensitivity").numbers("value"))
        .containsExactly(of(0.8, 0.2), within(1e-7));
    assertThat(project.table("s_estimates").numbers("se"))
        .containsExactly(of(Math.sqrt(0.008)), within(1e-7));

    TestProject.Call again = project.pipeline(MEAN + "      covariance: pairs").run().succeeded();
    assertThat(again.err()).doesNotContain("warning");
    assertThat(again.reason("s")).contains("computed 0 of");
    assertThat(project.table("s_estimates").numbers("se"))
        .containsExactly(of(Math.sqrt(0.008 + 2 * 0.8 * 0.2 * 0.015)), within(1e-7));

    project.pipeline(MEAN.replace("estimate, se)", "estimate, other)")).run().succeeded();
    assertThat(project.query("SELECT round(estimate, 6) AS mu, se FROM s_estimates"))
        .containsExactly("mu,se", "1.5,");
  }

  @Test
  void agreesWithSciPy() {
    Needs.succeeds("/usr/bin/python3", "-c", "import scipy");
    TestProject project =
        new TestProject(folder)
            .write(
                "peer.py",
                """
                import numpy as np
                from scipy.optimize import least_squares
                age, y, se = np.loadtxt("data.csv", delimiter=",", skiprows=1).T
                fit = least_squares(lambda p: (p[0] * age ** p[1] / (1 + p[2] * age) - y) / se, [1, 1, 0.1],
                                    jac="cs", xtol=1e-15, ftol=1e-15, gtol=1e-15)
                errors = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)))
                np.savetxt("peer.csv", np.c_[fit.x, errors], delimiter=",", header="estimate,se", comments="")
                """)
            .pipeline(
                """
            stages:
              data:
                kind: sql
                query: SELECT age, 2 * age ^ 1.5 / (1 + 0.3 * age) + sin(3 * age) / 5 AS estimate, 0.1 + age / 50 AS se FROM range(1, 13) t(age)
              peer: {kind: command, run: /usr/bin/python3 peer.py, files: [peer.py], inputs: [data], outputs: [peer.csv]}
              s:
                kind: sql
                query: SELECT age::DOUBLE AS age, $a * age ^ $b / (1 + $c * age) AS estimate FROM range(1, 20) t(age)
                calibrate: {unknowns: {a: [0.1, 10], b: [0.5, 3], c: [0, 2]}, targets: data, moments: FROM s, starts: 1}
            """);
    project.run().succeeded();
    for (String column : new String[] {"estimate", "se"}) {
      assertThat(project.table("s_estimates").numbers(column))
          .containsExactly(project.table("peer").numbers(column), within(2e-6));
    }
  }

  @Test
  void aSweepCalibratesEachCombinationToItsOwnTargets() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              data: {kind: sql, query: "FROM (VALUES ('us', 4), ('uk', 6), ('fr', 9)) t(country, estimate)"}
              s:
                kind: sql
                matrix: {country: [us, uk], k: [1, 2]}
                query: SELECT $k * $a AS v
                calibrate: {unknowns: {a: [0, 8]}, targets: data, moments: SELECT v AS estimate FROM s}
              half: {like: s, params: {k: 4}, calibrate: {unknowns: {a: [1, 2]}}}
            """);
    project.run().succeeded();
    assertThat(project.query("SELECT country, k, round(estimate, 5) AS a FROM s_estimates"))
        .containsExactly("country,k,a", "us,1,4.0", "us,2,2.0", "uk,1,6.0", "uk,2,3.0");
    assertThat(project.table("half_estimates").numbers("estimate"))
        .containsExactly(of(1, 1.5), within(1e-6));
    assertThat(project.edit("pipeline.yaml", "'uk', 6", "'uk', 7").run().reason("s"))
        .contains("computed 2 of 4 combinations");
    assertThat(project.edit("pipeline.yaml", "[us, uk]", "[us, uk, fr]").run().reason("s"))
        .contains("At {\"country\": \"fr\", \"k\": 1}", "which is 9, the bounds allow 0 to 8");
  }

  @Test
  void aCopyMayFixAnUnknownAndAWarningNamesItsCombination() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                MEAN.replace("$mu AS", "$mu * $k AS")
                        .replace("'a'", "'\u00e9'")
                        .replace("['\u00e9'", "['e\u0301'")
                    + """
                        matrix: {k: [1, 0.1]}
                      fixed: {like: s, params: {mu: 3, k: 1}}
                    """);
    assertThat(project.run().succeeded().err())
        .contains("s: At k=0.1: mu is at its upper bound", "s: The targets' errors");
    assertThat(project.table("fixed").numbers("estimate")).containsExactly(3, 3);
  }

  @Test
  void aModelIsCalibratedForEachCountryOfItsTargets() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              data: {kind: sql, query: "FROM (VALUES ('us', 0.4), ('uk', 0.8)) t(country, estimate)"}
              s:
                kind: model
                model: markov.rouwenhorst
                params: {rho: 0.6, states: 2}
                matrix: {country: [us, uk]}
                calibrate:
                  unknowns: {sd: [0.01, 1]}
                  targets: data
                  moments: SELECT ln(max(level) / min(level)) / 2 AS estimate FROM s
            """);
    project.run().succeeded();
    // The two states are one unconditional s.d. either side: sd / sqrt(1 - rho^2).
    assertThat(project.table("s_estimates").numbers("estimate"))
        .containsExactly(of(0.32, 0.64), within(1e-6));
    assertThat(project.edit("pipeline.yaml", "{country:", "{county:").run().reason("s"))
        .contains("'county' is neither a parameter of the model nor a column");
    assertThat(project.edit("pipeline.yaml", "{sd:", "{states:").run().err())
        .contains("no parameter 'states' that can be any number");
  }

  @Test
  void aBoundAndAFlatDirectionAreNamedAndGetNoError() {
    TestProject project = new TestProject(folder).pipeline(MEAN.replace("[0, 5]", "[0, 1.1]"));
    assertThat(project.run().succeeded().err()).contains("mu is at its upper bound");
    assertThat(project.query("FROM s_estimates"))
        .containsExactly("parameter,estimate,se", "mu,1.1,");

    project.pipeline(
        MEAN.replace("$mu AS", "$mu * $nu AS")
            .replace("2.0, 0.2", "1.0, 0.2")
            .replace("5]}", "5], nu: [1, 2]}"));
    assertThat(project.run().succeeded().err()).contains("mu, nu are not identified");
    assertThat(project.query("SELECT count(se) AS n FROM s_estimates")).containsExactly("n", "0");
  }

  @Test
  void failuresOfTheStageAndOfItsMomentsAreSteppedAround() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              data: {kind: sql, query: SELECT -3 AS estimate}
              s:
                kind: sql
                query: SELECT if($a > 0.9, error('no equilibrium'), $a) AS v
                calibrate: {unknowns: {a: [0, 1]}, targets: data, moments: SELECT ln(v - 0.3) AS estimate FROM s}
            """);
    assertThat(project.run().succeeded().err()).contains("which the search stepped around");
    assertThat(project.table("s").numbers("v"))
        .containsExactly(of(0.3 + Math.exp(-3)), within(1e-6));
    assertThat(project.edit("pipeline.yaml", "> 0.9", "> -1").run().reason("s"))
        .contains("failed at all", "no equilibrium");
    assertThat(
            project
                .edit("pipeline.yaml", "if($a > -1, error('no equilibrium'), $a)", "1")
                .run()
                .reason("s"))
        .contains("check that the stage reads its unknowns");
  }

  @Test
  void theFitStaysRestrictedWithItsTargets() throws Exception {
    TestProject project =
        new TestProject(folder.resolve("project"))
            .write("raw-data/secret.csv", "statistic,estimate\na,1.25\nb,2.25\n")
            .pipeline(
                MEAN.replace("targets: data", "targets: secret")
                    + """
                        aggregate: true
                      secret: {kind: ingest, file: secret.csv}
                      copy: {kind: sql, inputs: [s_fit], query: FROM s_fit}
                      free: {kind: sql, inputs: [s_estimates], query: FROM s_estimates}
                    """);
    project.run().succeeded();
    project.call("publish", "--archive", "../package.zip").succeeded();
    TestProject unpacked =
        new TestProject(folder.resolve("unpacked")).unzip(folder.resolve("package.zip"));
    assertThat(unpacked.path("results").toFile().list())
        .contains("s_estimates.parquet", "free.parquet")
        .doesNotContain("s_fit.parquet", "copy.parquet");

    project
        .write("page.md", "```table\nid: t\nquery: FROM s_fit\n```\n")
        .pipeline(project.read("pipeline.yaml") + "  page: {kind: report, text: page.md}");
    assertThat(project.run().reason("page")).contains("s_fit is restricted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [0, 5] | [5, 0] | 2 | the first below the second
          [0, 5] | 3 | 2 | a lower and an upper bound
          [0, 5] | [0, .inf] | 2 | must be finite
          targets: data | targets: date | 2 | Did you mean 'data'?
          targets: data | target: data | 2 | Did you mean 'targets'?
          targets: data | targets: s_fit | 2 | s -> s
          pairs: | s_FIT: | 2 | also taken
          FROM s | FROM s WHERE $nu | 2 | Did you mean 'mu'?
          FROM s | FROM z | 1 | 'z' is neither
          FROM s | FROM s WHERE nothing | 1 | pipeline.yaml:14
          FROM s | SELECT statistic, estimate AS value FROM s | 1 | named 'estimate'
          FROM s | FROM s LIMIT 1 | 1 | gives 0 rows for the target statistic=b
          FROM s | FROM s UNION ALL FROM s | 1 | gives 2 rows for the target statistic=a
          FROM s | SELECT max(estimate) AS estimate FROM s | 1 | would meet the same moment
          2.0, 0.2 | 2.0, 0 | 1 | row 2: targets are weighted by their se
          2.0, 0.2 | NULL, 0.2 | 1 | row 2, column 'estimate'
          5]} | 5], a: [0, 1], b: [0, 1]} | 1 | need at least as many targets
          """)
  void aMistakeIsExplained(String old, String replacement, int exitCode, String message) {
    TestProject.Call call =
        new TestProject(folder).pipeline(MEAN).edit("pipeline.yaml", old, replacement).run();
    assertThat(call.err()).contains(message).doesNotContain("Exception");
    assertThat(call.exitCode()).isEqualTo(exitCode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ('b', 'a', 0.015), | `` | must have one row for the target statistic=b
          0.015 | 0.5 | is no covariance matrix
          ('c', 'a', 9) | ('a', 'b', 0.01) | is not symmetric
          other_statistic | second | cannot be matched
          0.04 | 4 | Check that their units agree
          """)
  void aWrongCovarianceIsNoticed(String old, String replacement, String message) {
    TestProject project = new TestProject(folder).pipeline(MEAN + "      covariance: pairs");
    assertThat(project.edit("pipeline.yaml", old, replacement).run().err()).contains(message);
  }
}
