package dev.reprise.model.durables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.model.Runs;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import dev.reprise.testing.CexFixture;
import dev.reprise.testing.Needs;
import dev.reprise.testing.PsidFixture;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The PSID and CEX stages, on invented files in the surveys' layouts and on a textbook panel. */
class EstimatedCalibrationTest {
  private static final int[] EARNINGS = {10_000, 20_000, 30_000, 60_000};

  /** Each year a quarter of each quartile moves up by one, and of the top one to the bottom. */
  static void writePsid(TestProject project) {
    PsidFixture psid = new PsidFixture();
    for (int head = 0; head < 16; head++) {
      int quartile = head / 4;
      for (int year = 1990; year <= 1994; year++) {
        int earnings = EARNINGS[quartile] * (year - 1980) / 10;
        psid.add(1000 * (head + 1) + 1, year, Map.of("age", 40, "head_labor_income", earnings));
        quartile = head % 4 == year % 4 ? (quartile + 1) % 4 : quartile;
      }
    }
    for (int year = 1990; year <= 1994; year++) {
      psid.add(101_001, year, Map.of("age", 24, "head_labor_income", 500_000));
      psid.add(102_001, year, Map.of("age", 56, "head_labor_income", 500_000));
      psid.add(103_001, year, Map.of("age", 40, "head_labor_income", 99));
    }
    psid.write(project);
  }

  /** Medians of 2% and 6%, among records that must be left out. */
  static void writeCex(TestProject project) {
    CexFixture cex = new CexFixture(2000);
    for (int cost : new int[] {1000, 2000, 9000}) {
      cex.purchase(Map.of("OWN_PURX", 100_000, "CLOSECST", cost));
      cex.sale(Map.of("DISPX", 200_000, "DISPEXPX", 6 * cost));
    }
    cex.purchase(Map.of("OWN_PURX", 100_000, "CLOSECST", 30_000, "OWNYB", 300));
    cex.sale(Map.of("DISPX", 200_000, "DISPEXPX", 0, "DISPMTHD", 2));
    cex.write(project);
  }

  @Test
  void theEstimatesReachTheModel(@TempDir Path folder) {
    TestProject project = Study.copyTo(folder);
    writePsid(project);
    writeCex(project);
    project.run("durables.psid_cex_solved").succeeded();

    double[] levels = {1 / 3.0, 2 / 3.0, 1, 2};
    double[][] moves = {{.75, .25, 0, 0}, {0, .75, .25, 0}, {0, 0, .75, .25}, {.25, 0, 0, .75}};
    MarkovChain chain = chain(project.table("durables.psid_income"));
    assertThat(chain.levels()).containsExactly(levels, within(1e-9));
    assertThat(chain.transition()).isDeepEqualTo(moves);

    Table solved = project.table("durables.psid_cex_solved");
    ModelRun direct = Paper.solve(Runs.chain(levels, moves), "buy_cost", 0.02, "sell_cost", 0.06);
    assertThat(solved.numbers("capital")[solved.texts("borrowing").indexOf("none")])
        .isCloseTo(Paper.value(direct, "capital"), within(1e-3));
  }

  @Test
  void cexFilesWithoutSalesAreRefused(@TempDir Path folder) {
    TestProject project = Study.copyTo(folder);
    new CexFixture(2000)
        .purchase(Map.of("OWN_PURX", 100_000, "CLOSECST", 2000))
        .sale(Map.of("DISPX", 200_000, "DISPEXPX", 0, "DISPMTHD", 2))
        .write(project);
    assertThat(project.run("durables.cex_cases").reason("durables.cex_cases"))
        .contains("no sale with selling costs");
  }

  // The expected values are from pandas.
  @Test
  void theEstimatorAgreesOnCornwellAndRupertsPanel(@TempDir Path folder) {
    Needs.data("psid-textbook/earnings-1976-1982.csv");
    TestProject project =
        new TestProject(folder)
            .copyShipped("stages/durables/scaled_chain.sql")
            .pipeline(
                """
                stages:
                  panel: {kind: ingest, file: psid-textbook/earnings-1976-1982.csv}
                  earnings:
                    kind: sql
                    inputs: [panel]
                    query: SELECT id, year::INTEGER AS year, wage * weeks AS earnings FROM panel
                  chain: {kind: transitions, inputs: {data: earnings}, unit: id, time: year, value: earnings, groups: 4}
                  shares: {kind: model, model: markov.stationary, inputs: [chain]}
                  income: {kind: sql, inputs: [chain, shares], sql: stages/durables/scaled_chain.sql}
                """);
    project.run("--data", Needs.dataFolder().toString()).succeeded();
    MarkovChain chain = chain(project.table("income"));
    assertThat(IntStream.range(0, 4).mapToDouble(i -> chain.probability(i, i)).toArray())
        .containsExactly(new double[] {0.805578, 0.642476, 0.652197, 0.833463}, within(1e-6));
    assertThat(chain.levels())
        .containsExactly(new double[] {0.558934, 0.846750, 1.082601, 1.518810}, within(1e-6));
    assertThat(chain.mean()).isCloseTo(1, within(1e-9));
  }

  private static MarkovChain chain(Table table) {
    return MarkovChain.fromRows(
        table.texts("state"),
        table.numbers("level"),
        table.texts("next_state"),
        table.numbers("probability"));
  }
}
