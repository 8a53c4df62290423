package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsKindTest {
  /** Two households in two implicates. The replicates are (2, 0), (0, 2) and (1, 1). */
  private static final String SMALL =
      """
      stages:
        data:
          kind: sql
          query: SELECT * FROM (VALUES (1, 1, 10, 1, 'a'), (2, 1, 20, 1, 'a'), (1, 2, 10, 1, 'a'), (2, 2, 28, 1, 'a')) v(id, m, x, w, g)
        weights:
          kind: sql
          query: SELECT * FROM (VALUES (2, -1, 1, 1, 1, 2, 1), (1, 1, NULL, 1, 1, NULL, 2), (3, 9, 9, 9, 9, 9, 9)) v(yy1, r1, r2, r3, mm3, mm2, mm1)
        result:
          kind: statistics
          inputs: {data: data, replicates: weights}
          weight: w
          implicate: m
          statistics: {mean: {mean: x}}
          replicate_weights: {columns: r*, multiplicities: mm*, key: {id: yy1}, method: bootstrap, implicates: first}
      """;

  @Test
  void combinesSamplingAndImputationVariance(@TempDir Path folder) {
    TestProject project = new TestProject(folder).pipeline(SMALL);
    project.run().succeeded();
    // Means 15 and 19, so B = 8. Replicates 10, 20, 15 give V = 25; in implicate 2, V = 81.
    assertThat(project.table("result").numbers("estimate")).containsExactly(17);
    assertThat(project.table("result").numbers("se"))
        .containsExactly(new double[] {Math.sqrt(25 + 1.5 * 8)}, within(1e-12));
    project.edit("pipeline.yaml", "first", "all").run().succeeded();
    assertThat(project.table("result").numbers("se"))
        .containsExactly(new double[] {Math.sqrt(53 + 1.5 * 8)}, within(1e-12));
  }

  @Test
  void givesNoStandardErrorWithoutReplicatesAndKeepsANullGroup(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
        stages:
          data: {kind: sql, query: "SELECT * FROM (VALUES (NULL, 1, 1), ('b', 2, 1), ('b', 5, 2), ('b', NULL, 1), ('b', 9, 0), ('a', NULL, 1)) v(g, x, w)"}
          result: {kind: statistics, inputs: [data], weight: w, by: [g], statistics: {m: {mean: x}}}
        """);
    project.run().succeeded();
    assertThat(
            project.query("SELECT g, estimate::INT AS e, se, observations::INT AS n FROM result"))
        .containsExactly("g,e,se,n", "a,,,0", "b,4,,2", ",1,,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {mean: x}         | {mean: y}             | 1 | data has no column 'y'
      {mean: x}         | {mean: g}             | 1 | not a number
      {mean: x}         | {quantile: x, p: 90}  | 2 | fraction from 0 to 1
      {mean: x}         | {maen: x}             | 2 | Did you mean 'mean'
      (2, 2, 28, 1,     | (2, 2, 28, -1,        | 1 | row 4: 'w' must be finite and not negative
      (2, 2, 28, 1,     | (2, NULL, 28, 1,      | 1 | must number each row's implicate
      (2, 2, 28, 1,     | (4, 2, 28, 1,         | 1 | weights has 0 rows for id 4
      (3, 9,            | (2, 9,                | 1 | weights has 2 rows for id 2
      columns: r*       | columns: q*           | 1 | at least two replicate weights
      mm3,              | mm4,                  | 1 | the same number as 'r3'
      multiplicities: mm*, | ""                 | 1 | the replicate weight 'r1' is -1
      """)
  void namesWhatIsWrong(
      String old, String replacement, int exitCode, String message, @TempDir Path folder) {
    TestProject.Call call =
        new TestProject(folder).pipeline(SMALL).edit("pipeline.yaml", old, replacement).run();
    assertThat(call.exitCode()).isEqualTo(exitCode);
    assertThat(call.err()).contains(message);
  }

  @Test
  void refusesATotalWhoseWeightsAreOnAnotherScale(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(SMALL.replace("{mean: x}", "{total: x}").replace("1, 'a')", "0.2, 'a')"));
    assertThat(project.run().err()).contains("5.00 times this weight");
  }

  @Test
  void meetsTheCheckValueOfTheScf2022(@TempDir Path folder) {
    Needs.data("scf/replicate-weights-2022-first200.csv.gz");
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
        stages:
          extract: {kind: ingest, file: scf/scfp2022excel.zip, columns: [yy1, y1, wgt, networth]}
          weights: {kind: ingest, file: scf/replicate-weights-2022-first200.csv.gz}
          data:
            kind: sql
            inputs: [extract, weights]
            query: SELECT *, y1 % 10 AS implicate FROM extract SEMI JOIN weights USING (yy1)
          result:
            kind: statistics
            inputs: {data: data, replicates: weights}
            weight: wgt
            implicate: implicate
            statistics: {wealth: {mean: networth}}
            replicate_weights: {columns: wt1b*, key: [yy1], method: bootstrap, implicates: first}
        """);
    project.run("--data", Needs.dataFolder().toString()).succeeded();
    assertThat(project.table("result").numbers("estimate")[0])
        .isCloseTo(995_217.5107, within(1e-4));
    assertThat(project.table("result").numbers("se")[0]).isCloseTo(178_033.5443, within(1e-4));
  }

  @Test
  void agreesWithRsSurveyPackageUnderEachMethod(@TempDir Path folder) {
    Needs.succeeds("Rscript", "-e", "stopifnot(nzchar(system.file(package = 'survey')))");
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
        stages:
          data:
            kind: sql
            query: |
              SELECT i % 3 AS m, i % 2 AS g, CASE WHEN i % 17 > 0 THEN round(exp(4 * random()) - 3) END AS x, 1 + random() AS y,
                1 + random() AS w, 3 * random() AS r1, 3 * random() AS r2, 3 * random() AS r3, 3 * random() AS r4 FROM range(300) t(i)
          ours:
            kind: statistics
            inputs: [data]
            weight: w
            implicate: m
            by: [g]
            statistics: {a: {mean: x}, b: {total: x}, c: {ratio: x, over: y}, d: {quantile: x, p: 0.9}, e: {gini: x}, f: {sd: x}}
            replicate_weights: {columns: r*, method: "${method}"}
          theirs: {kind: command, run: Rscript survey.R, files: [survey.R], inputs: [data], outputs: [theirs.csv]}
        params: {method: bootstrap}
        """)
            .write(
                "survey.R",
                """
        suppressMessages(library(survey))
        all <- subset(read.csv("data.csv"), !is.na(x))
        measures <- function(w, d) {
          plain <- svydesign(~1, weights = w, data = d)
          mean <- coef(svymean(~x, plain))
          c(mean, coef(svytotal(~x, plain)), coef(svyratio(~x, ~y, plain)),
            coef(svyquantile(~x, plain, 0.9, ci = FALSE, qrule = "math")),
            sum(outer(w, w) * abs(outer(d$x, d$x, "-"))) / (2 * sum(w)^2 * mean),
            sqrt(sum(w * (d$x - mean)^2) / sum(w)))
        }
        types <- c(bootstrap = "bootstrap", brr = "BRR", jackknife = "JK1")
        out <- NULL
        for (method in names(types)) for (group in 0:1) {
          fits <- lapply(0:2, function(k) {
            d <- subset(all, g == group & m == k)
            withReplicates(svrepdesign(data = d, weights = ~w, repweights = "r[0-9]", type = types[[method]],
              scale = if (method == "jackknife") 3 / 4, mse = method != "bootstrap"), measures)
          })
          both <- mitools::MIcombine(lapply(fits, coef), lapply(fits, vcov))
          out <- rbind(out, data.frame(method, estimate = unname(coef(both)), se = unname(SE(both))))
        }
        write.csv(out, "theirs.csv", row.names = FALSE)
        """);
    List<String> methods = List.of("bootstrap", "brr", "jackknife");
    for (String method : methods) {
      project.run("--set", "method=" + method).succeeded();
      for (String column : List.of("estimate", "se")) {
        double[] ours = project.table("ours").numbers(column);
        double[] theirs = project.table("theirs").numbers(column);
        assertThat(ours).hasSize(12);
        for (int i = 0; i < ours.length; i++) {
          assertThat(ours[i])
              .as("%s %s %d", method, column, i)
              .isCloseTo(theirs[12 * methods.indexOf(method) + i], withinPercentage(1e-8));
        }
      }
    }
  }

  @Test
  void theWeightItselfIsNoReplicate(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
        stages:
          data: {kind: sql, query: "FROM (VALUES (10, 1, 2, 0), (20, 1, 0, 2)) v(x, wgt, wgt1, wgt2)"}
          result:
            kind: statistics
            inputs: [data]
            weight: wgt
            statistics: {m: {mean: x}}
            replicate_weights: {columns: wgt*, method: brr}
        """);
    project.run().succeeded();
    assertThat(project.table("result").numbers("se")).containsExactly(5);
  }
}
