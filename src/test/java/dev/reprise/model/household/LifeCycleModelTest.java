package dev.reprise.model.household;

import static dev.reprise.model.Runs.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.model.Runs;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeCycleModelTest {
  private static final MarkovChain THREE =
      MarkovChain.rouwenhorst(3, 0.7, 0.4).mapLevels(Math::exp);

  /** Income is risky at the first {@code working} ages. The rows are in reverse order. */
  private static ModelRun solve(double sigma, double[] earnings, double[] survival, int working) {
    Table.Builder profile =
        Table.builder(
            Column.integer("age"),
            Column.number("earnings"),
            Column.number("survival"),
            Column.bool("risky"));
    for (int t = earnings.length - 1; t >= 0; t--) {
      profile.row(30 + t, earnings[t], survival[t], t < working);
    }
    return ModelRun.solve(
        new LifeCycleModel(),
        Map.of("beta", 0.97, "sigma", sigma, "r", 0.04),
        Map.of("income", Runs.chain(THREE), "profile", profile.build()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4})
  void withoutRiskConsumptionFollowsTheEulerEquationAndExhaustsWealth(double sigma) {
    double[] survival = {0.99, 0.95, 0.9, 0.8, Double.NaN};
    ModelRun run = solve(sigma, new double[] {9000, 3000, 0, 0, 0}, survival, 0);
    double[] path = Vectors.ones(5);
    double cost = 1;
    for (int t = 1; t < 5; t++) {
      path[t] = path[t - 1] * Math.pow(0.97 * survival[t - 1] * 1.04, 1 / sigma);
      cost += path[t] / Math.pow(1.04, t);
    }
    double first = (9000 + 3000 / 1.04) / cost;
    assertThat(column(run, "mean_consumption"))
        .containsExactly(Vectors.of(5, t -> first * path[t]), within(1e-6));
    assertThat(column(run, "median_assets"))
        .containsExactly(column(run, "mean_assets"), within(1e-6));
    assertThat(column(run, "mean_assets")[4]).isZero();
  }

  @Test
  void agreesWithSearchOverAGrid() {
    int ages = 25;
    double[] earnings = Vectors.of(ages, t -> t < 17 ? 1 + 0.03 * t : 0.5);
    double[] survival = Vectors.of(ages, t -> 1 - 0.003 * t);
    BruteForce brute = new BruteForce(Grids.uniform(0, 25, 50_000), 2, 0.04, THREE);
    int[][][] choices = new int[ages][][];
    for (int t = ages - 1; t >= 0; t--) {
      int age = t;
      double[] income = Vectors.of(3, s -> earnings[age] * (age < 17 ? THREE.level(s) : 1));
      choices[t] = brute.back(0.97 * survival[t], income);
    }
    ModelRun run = solve(2, earnings, survival, 17);
    double[][] mass = brute.atLimit();
    for (int t = 0; t < ages; t++) {
      mass = brute.forward(mass, choices[t]);
      double mean = brute.assets(mass).mean();
      double median = brute.assets(mass).quantile(0.5);
      assertThat(column(run, "mean_assets")[t]).isCloseTo(mean, within(2e-4 * (1 + mean)));
      assertThat(column(run, "median_assets")[t]).isCloseTo(median, within(5e-3 * (1 + median)));
    }
    assertThat(column(run, "median_income")).containsExactly(earnings, within(1e-12));
    Table shares = run.table("distribution").build();
    assertThat(Vectors.dot(shares.numbers("share"), shares.numbers("assets")))
        .isCloseTo(Vectors.sum(column(run, "mean_assets")), within(1e-9));
  }

  @Test
  void nobodySavesForAnAgeThatTheyCannotReach() {
    ModelRun run = solve(2, new double[] {5, 1, 0}, new double[] {1, 0, 1}, 2);
    assertThat(column(run, "mean_assets")[0]).isPositive();
    assertThat(column(run, "mean_assets")[1]).isZero();
    assertThatThrownBy(() -> solve(2, new double[] {1, 1}, new double[] {99, 1}, 0))
        .hasMessageContaining("column 'survival'");
  }
}
