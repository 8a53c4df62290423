package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CovarianceTableTest {
  private static final String PIPELINE =
      """
      stages:
        data: {kind: ingest, file: sample.csv}
        result:
          kind: statistics
          inputs: [data]
          weight: w
          implicate: m
          by: [g]
          statistics: {x: {mean: x}, y: {mean: y}}
          replicate_weights: {columns: r*, method: bootstrap}
          covariance: true
      """;

  /** R orders its estimates by variable, then group. */
  private static final String IN_R =
      """
      suppressMessages({library(survey); library(mitools)})
      d <- read.csv("sample.csv")
      fits <- lapply(split(d, d$m), function(one) {
        design <- svrepdesign(data = one, weights = ~w, repweights = "r[0-9]+", type = "bootstrap", mse = FALSE)
        svyby(~x + y, ~g, design, svymean, covmat = TRUE)
      })
      write.csv(data.frame(v = as.vector(vcov(MIcombine(fits)))), "v.csv", row.names = FALSE)
      """;

  @TempDir Path folder;

  private TestProject project(String pipeline) {
    SplittableRandom random = new SplittableRandom(3);
    StringBuilder csv = new StringBuilder("id,m,g,w,x,y,r1,r2,r3,r4,r5,r6\n");
    for (int id = 0; id < 30; id++) {
      double x = random.nextDouble(1, 9);
      double w = random.nextDouble(1, 2);
      String replicates =
          Arrays.toString(random.doubles(6, 0, 3).toArray()).replaceAll("[\\[\\] ]", "");
      for (int m = 1; m <= 3; m++) {
        csv.append(
            String.format(
                Locale.ROOT,
                "%d,%d,%d,%f,%f,%f,%s\n",
                id,
                m,
                id % 2,
                w,
                x + random.nextDouble(),
                20 - x + random.nextDouble(),
                replicates));
      }
    }
    return new TestProject(folder).write("raw-data/sample.csv", csv.toString()).pipeline(pipeline);
  }

  @Test
  void agreesWithSurveyAndMitools() {
    Needs.succeeds("Rscript", "-e", "library(survey); library(mitools)");
    TestProject project =
        project(
                PIPELINE
                    + """
                      peer: {kind: command, run: cp raw-data/* .; Rscript v.R, files: [v.R, raw-data/sample.csv], outputs: [v.csv]}
                      ours: {kind: sql, inputs: [result_covariance], query: "FROM result_covariance ORDER BY statistic, g, other_statistic, other_g"}
                    """)
            .write("v.R", IN_R);
    project.run().succeeded();
    assertThat(project.table("ours").numbers("covariance"))
        .hasSize(16)
        .containsExactly(project.table("peer").numbers("v"), within(1e-12));
  }

  @Test
  void aRatioOfMediansIsThatOfTheMacros() {
    TestProject project = project(PIPELINE.replace("y: {mean: y}", "y: {median: y, over: x}"));
    project.run().succeeded();
    assertThat(
            project.query(
                """
                SELECT count(*) AS n FROM result JOIN result_covariance c USING (g, statistic) JOIN (
                  SELECT g, avg(ratio) AS ratio FROM (
                    SELECT g, weighted_median(y, w) / weighted_median(x, w) AS ratio FROM data GROUP BY g, m)
                  GROUP BY g) USING (g)
                WHERE statistic = 'y' AND other_statistic = 'y' AND other_g = g
                  AND abs(estimate - ratio) < 1e-12 AND abs(covariance - se ^ 2) < 1e-12 AND se > 0
                """))
        .containsExactly("n", "2");
  }

  @Test
  void optionalReplicatesThatNeedDataLeaveTheErrorsNull() {
    TestProject project =
        project(
            PIPELINE
                    .replace(
                        "[data]", "{data: data, replicates: absent}\n    optional: [replicates]")
                    .replace("method:", "key: [id], method:")
                + "  absent: {kind: ingest, file: absent.csv}");
    assertThat(project.run().succeeded().err()).contains("no standard errors");
    assertThat(
            project.query(
                "SELECT count(*) AS n, count(covariance) AS known FROM result_covariance"))
        .containsExactly("n,known", "16,0");
  }
}
