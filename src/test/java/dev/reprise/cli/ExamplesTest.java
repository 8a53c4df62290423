package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of {@code init} that have no Java or script of their own. */
class ExamplesTest {
  private static final int REPLICATES = 30;

  @TempDir Path folder;

  private TestProject example(String name) {
    TestProject project = new TestProject(folder);
    project.call("init", ".", "--example", name).succeeded();
    return project;
  }

  @Test
  void aiyagariJudgesEveryCellOfTableTwo() {
    TestProject project = example("aiyagari");
    assertThat(
            (project.read("pipeline.yaml") + project.read("stages/aiyagari/stages.yaml")).lines())
        .hasSizeLessThan(60);
    project.run("--strict").succeeded();
    assertThat(
            project.query(
                "SELECT count(*) AS judged FROM aiyagari.verdicts WHERE verdict IN ('match', 'close', 'differs')"))
        .containsExactly("judged", "50");
    // Each cell gets its own economy: r is the marginal product of that economy's capital.
    assertThat(
            project.query(
                """
                SELECT count(*) AS n FROM aiyagari.economies JOIN aiyagari.verdicts
                  ON id = format('rate.{}.{}.mu{}', (10 * spread)::INT, (10 * rho)::INT, sigma)
                WHERE abs(ours / 100 - (0.36 * capital ^ -0.64 - 0.08)) < 1e-9
                """))
        .containsExactly("n", "24");
    assertThat(project.read("reports/aiyagari/index.html")).contains("in 72 of 72 pairs");
  }

  @Test
  void lifecycleWaitsForTheSurvey() {
    TestProject project = example("lifecycle");
    assertThat(project.run().succeeded().outcomes())
        .containsEntry("lifecycle.life", "needs-data")
        .containsEntry("lifecycle.report", "ran");
  }

  @Test
  void lifecycleGivesErrorsWithReplicateWeightsAndFollowsTheWave() throws IOException {
    Needs.data("scf/scfp2007s.zip");
    Needs.data("scf/scfp2001s.zip");
    String data = Needs.dataFolder().toString();
    // A coarser grid keeps the test quick.
    TestProject project =
        example("lifecycle").edit("stages/lifecycle/stages.yaml", "points: 600", "points: 120");
    project.run("--data", data, "lifecycle.workers").succeeded();
    writeReplicates(project);
    project.run("--data", data).succeeded();

    assertThat(project.table("lifecycle.life_fit").numbers("target"))
        .containsExactly(
            numbers(
                project,
                """
                SELECT avg(ratio) FROM (
                  SELECT age // 5 AS band, weighted_median(networth, wgt) / weighted_median(income, wgt) AS ratio
                  FROM lifecycle.scf WHERE age BETWEEN 25 AND 64 GROUP BY band, implicate)
                GROUP BY band ORDER BY band
                """),
            within(1e-12));
    assertThat(project.table("lifecycle.life_estimates").numbers("se"))
        .containsExactly(
            numbers(
                project,
                """
                SELECT sqrt(sum(a.value * covariance * b.value))
                FROM lifecycle.wealth_covariance c JOIN lifecycle.life_sensitivity a USING (age)
                JOIN lifecycle.life_sensitivity b ON b.age = other_age AND b.parameter = a.parameter
                GROUP BY a.parameter ORDER BY a.parameter
                """),
            within(1e-9));
    assertThat(project.read("reports/lifecycle/index.html")).contains("Standard error", "assumed");
    double beta = project.table("lifecycle.life_estimates").numbers("estimate")[0];

    project
        .edit("stages/lifecycle/stages.yaml", "year: 2007", "year: 2001")
        .run("--data", data)
        .succeeded();
    assertThat(project.table("lifecycle.life_estimates").numbers("estimate")[0])
        .isNotCloseTo(beta, within(1e-3));
    assertThat(project.read("reports/lifecycle/index.html"))
        .contains("2001", "so the estimates have none");
  }

  private static double[] numbers(TestProject project, String sql) {
    return project.query(sql).stream().skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  /** Synthetic, in the Federal Reserve's layout: each household is drawn 0 or 2 times. */
  private static void writeReplicates(TestProject project) throws IOException {
    StringBuilder csv = new StringBuilder("yy1");
    for (int k = 1; k <= REPLICATES; k++) {
      csv.append(",wt1b" + k + ",mm" + k);
    }
    SplittableRandom random = new SplittableRandom(5);
    List<String> households =
        project.query(
            "SELECT household, 5 * wgt FROM lifecycle.scf WHERE implicate = 1 ORDER BY 1");
    for (String household : households.subList(1, households.size())) {
      int comma = household.indexOf(',');
      csv.append('\n').append(household, 0, comma);
      for (int k = 1; k <= REPLICATES; k++) {
        csv.append(household.substring(comma)).append(random.nextBoolean() ? ",2" : ",0");
      }
    }
    Path file = Files.createDirectories(project.path("raw-data/scf")).resolve("scf2007rw1s.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("p07_rw1.csv"));
      zip.write(csv.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    }
  }
}
