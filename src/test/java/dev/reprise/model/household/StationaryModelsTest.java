package dev.reprise.model.household;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reprise.model.Runs;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationaryModelsTest {
  private static final MarkovChain THREE =
      MarkovChain.rouwenhorst(3, 0.7, 0.4).mapLevels(Math::exp);
  private static final Map<String, Object> PRICES =
      Map.of("beta", 0.9, "sigma", 2, "r", 0.05, "wage", 1, "debt_limit", 0);
  private static final Map<String, Object> FIRM =
      Map.of("beta", 0.96, "sigma", 3, "theta", 0.36, "delta", 0.08, "debt_limit", 0);

  private static ModelRun stationary(MarkovChain chain, Object... changes) {
    return ModelRun.solve(
        new StationaryModel(), with(PRICES, changes), Map.of("income", Runs.chain(chain)));
  }

  private static ModelRun equilibrium(MarkovChain chain, Object... changes) {
    return ModelRun.solve(
        new EquilibriumModel(), with(FIRM, changes), Map.of("income", Runs.chain(chain)));
  }

  private static double value(ModelRun run, String name) {
    return column(run, name)[0];
  }

  @ParameterizedTest
  @CsvSource({"1, 0.08, 0", "2, 0.07, 0.5", "2, -0.02, 0"})
  void agreesWithSearchOverAGrid(double sigma, double r, double limit) {
    BruteForce brute = new BruteForce(Grids.uniform(-limit, 24, 12_000), sigma, r, THREE);
    int[][] choice = {};
    for (int t = 0; t < 90; t++) {
      choice = brute.back(0.9, THREE.levels());
    }
    double[][] mass = brute.atLimit();
    for (int t = 0; t < 200; t++) {
      mass = brute.forward(mass, choice);
    }
    double constrained = 0;
    for (int s = 0; s < mass.length; s++) {
      for (int k = 0; choice[s][k] == 0; k++) {
        constrained += mass[s][k];
      }
    }
    ModelRun run = stationary(THREE, "sigma", sigma, "r", r, "debt_limit", limit);
    assertThat(value(run, "assets")).isCloseTo(brute.assets(mass).mean(), withinPercentage(0.05));
    assertThat(value(run, "gini_wealth")).isCloseTo(brute.assets(mass).gini(), within(5e-4));
    assertThat(value(run, "constrained")).isCloseTo(constrained, within(2e-3));
  }

  @Test
  void theTablesAddUpToTheMeansInAnyUnit() {
    ModelRun run = stationary(THREE, "wage", 40_000, "debt_limit", 10_000);
    ModelRun small = stationary(THREE, "debt_limit", 0.25);
    assertThat(value(run, "assets"))
        .isCloseTo(40_000 * value(small, "assets"), withinPercentage(1e-5));
    assertThat(value(run, "consumption"))
        .isCloseTo(value(run, "income") + 0.05 * value(run, "assets"), withinPercentage(1e-5));
    Table policy = run.table("policy").build();
    double[] shares = run.table("distribution").build().numbers("share");
    assertThat(Vectors.dot(shares, policy.numbers("next_assets")))
        .isCloseTo(value(run, "assets"), withinPercentage(1e-5));
    double[] rise = Vectors.differences(policy.numbers("consumption"));
    double[] step = Vectors.differences(policy.numbers("cash"));
    assertThat(Vectors.dot(Vectors.of(rise.length, k -> rise[k] / step[k]), shares))
        .isCloseTo(value(run, "mpc"), within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.041, 0", "0.995, 2, 0.03, 0", "0.9, 2, 0.03, 100"})
  void theDefaultGridIsAccurateWhereWealthSettlesSlowly(
      double rho, double sigma, double r, double limit) {
    MarkovChain chain =
        MarkovChain.rouwenhorst(3, rho, 0.3 * Math.sqrt(1 - rho * rho)).mapLevels(Math::exp);
    Object[] params = {"beta", 0.96, "sigma", sigma, "r", r, "debt_limit", limit, "points", 500};
    double usual = value(stationary(chain, params), "assets");
    params[params.length - 1] = 16_000;
    assertThat(usual).isCloseTo(value(stationary(chain, params), "assets"), withinPercentage(0.05));
  }

  @Test
  void withoutRiskTheImpatientSitAtTheLimitAndTheMarketPaysTheirDiscountRate() {
    MarkovChain certain = THREE.mapLevels(level -> 2);
    ModelRun run = stationary(certain, "debt_limit", 3);
    assertThat(value(run, "assets")).isCloseTo(-3, within(1e-9));
    assertThat(value(run, "consumption")).isCloseTo(2 - 0.05 * 3, within(1e-9));
    assertThat(value(run, "constrained")).isCloseTo(1, within(1e-9));
    assertThat(value(run, "mpc")).isCloseTo(1, within(1e-9));
    assertThat(value(run, "gini_wealth")).isNaN();
    ModelRun market = equilibrium(certain);
    assertThat(value(market, "r")).isCloseTo(1 / 0.96 - 1, within(1e-12));
    assertThat(value(market, "saving_rate")).isCloseTo(0.0288 / (1 / 0.96 - 0.92), within(1e-12));
  }

  @Test
  void withNextToNoRiskThePricesAreGivenButNoGini() {
    ModelRun market = equilibrium(MarkovChain.rouwenhorst(3, 0.6, 1e-6).mapLevels(Math::exp));
    assertThat(value(market, "r")).isCloseTo(1 / 0.96 - 1, within(3e-7));
    assertThat(value(market, "gini_wealth")).isNaN();
  }

  @Test
  void nobodyBorrowsWhatTheWorstIncomeCouldNotService() {
    ModelRun run = stationary(THREE, "debt_limit", 1000);
    assertThat(diagnostic(run, "effective_debt_limit"))
        .isCloseTo(THREE.level(0) / 0.05, within(1e-9));
    assertThat(value(run, "constrained")).isLessThan(1e-4);
    MarkovChain jobless =
        new MarkovChain(new double[] {0, 1}, new double[][] {{0.5, 0.5}, {0.05, 0.95}});
    assertThat(diagnostic(stationary(jobless), "euler_error")).isLessThan(1e-4);
  }

  @Test
  void atTheEquilibriumPricesHouseholdsHoldTheFirmsCapital() {
    MarkovChain chain = MarkovChain.tauchen(7, 0.6, 0.32, 3).mapLevels(Math::exp);
    ModelRun market = equilibrium(chain, "debt_limit", 1);
    double r = value(market, "r");
    double perWorker = value(market, "capital") / chain.mean();
    assertThat(r).isCloseTo(0.36 * Math.pow(perWorker, -0.64) - 0.08, within(1e-12));
    assertThat(value(market, "wage")).isCloseTo(0.64 * Math.pow(perWorker, 0.36), within(1e-12));
    ModelRun households =
        stationary(
            chain,
            "beta",
            0.96,
            "sigma",
            3,
            "r",
            r,
            "wage",
            value(market, "wage"),
            "debt_limit",
            1);
    assertThat(value(households, "assets"))
        .isCloseTo(value(market, "capital"), withinPercentage(0.05));
  }

  @Test
  void patienceWithoutEndIsRefused() {
    assertThatThrownBy(() -> stationary(THREE, "r", 0.12)).hasMessageContaining("Lower beta or r");
    assertThatThrownBy(() -> stationary(THREE.mapLevels(Math::log)))
        .hasMessageContaining("not logs");
  }
}
