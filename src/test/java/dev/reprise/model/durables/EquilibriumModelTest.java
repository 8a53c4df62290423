package dev.reprise.model.durables;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.durables.Paper.solve;
import static dev.reprise.model.durables.Paper.solveCoarsely;
import static dev.reprise.model.durables.Paper.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reprise.model.Runs;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.sample.Inequality;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriumModelTest {
  @Property(seed = "6", tries = 8, shrinking = ShrinkingMode.OFF)
  void bothMarketsClearInAnyEconomy(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MarkovChain chain =
        MarkovChain.tauchen(random.nextInt(2, 6), random.nextDouble(0.3, 0.8), 0.4, 1.5)
            .mapLevels(Math::exp);
    ModelRun run =
        solve(
            Runs.chain(chain),
            "beta",
            random.nextDouble(0.85, 0.96),
            "sigma",
            random.nextDouble(0.5, 5),
            "alpha",
            random.nextDouble(0.6, 0.9),
            "buy_cost",
            random.nextDouble(0.04),
            "sell_cost",
            random.nextDouble(0.06),
            "housing_delta",
            random.nextBoolean() ? 0.02 : 0,
            "borrowing",
            List.of("none", "collateral", "natural").get(random.nextInt(3)),
            "asset_points",
            120,
            "housing_points",
            30);
    assertThat(value(run, "assets") / value(run, "capital")).isCloseTo(1, within(2e-3));
    assertThat(diagnostic(run, "goods_residual")).isCloseTo(0, within(1e-3));
    assertThat(value(run, "precautionary_saving")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "collateral", "natural"})
  void policiesObeyTheBudgetAndTheLimit(String borrowing) {
    ModelRun run = solveCoarsely("borrowing", borrowing, "buy_cost", 0.02, "sell_cost", 0.07);
    double r = value(run, "r");
    double w = value(run, "wage");
    Table policies = run.table("policies").build();
    long[] state = policies.integers("state");
    double[] h = policies.numbers("housing");
    double[] a = policies.numbers("assets");
    double[] nextH = policies.numbers("next_housing");
    double[] nextA = policies.numbers("next_assets");
    double[] c = policies.numbers("consumption");
    for (int i = 0; i < state.length; i++) {
      double d =
          Boolean.TRUE.equals(policies.value(i, "adjusts")) ? 0.93 * h[i] - 1.02 * nextH[i] : 0;
      double natural = -w * Paper.level(1) / r - 0.93 * nextH[i] / (1 + r);
      double limit =
          borrowing.equals("none") ? 0 : borrowing.equals("natural") ? natural : -0.93 * nextH[i];
      assertThat(c[i]).isPositive();
      assertThat(nextA[i]).isGreaterThanOrEqualTo(Math.max(limit, natural) - 1e-9);
      assertThat(nextA[i])
          .isCloseTo(w * Paper.level(state[i]) + (1 + r) * a[i] + d - c[i], within(0.01));
    }
    assertThat(value(run, "borrowers") > 0).isEqualTo(!borrowing.equals("none"));
  }

  @Test
  void theListedDistributionAddsUpToTheAggregates() {
    ModelRun run = solveCoarsely();
    Table table = run.table("distribution").build();
    double[] mass = table.numbers("mass");
    assertThat(Arrays.stream(mass).sum()).isCloseTo(1, within(1e-6));
    for (String column : List.of("housing", "assets")) {
      assertThat(Inequality.of(table.numbers(column), mass).mean())
          .isCloseTo(value(run, column), within(1e-5));
    }
  }

  @Test
  void higherCostsWidenTheInactionRegion() {
    assertThat(inactionWidth(0.05)).isGreaterThan(1.2 * inactionWidth(0.01));
  }

  /** In the second income state, for the house nearest to 13. */
  private static double inactionWidth(double cost) {
    Table table = solveCoarsely("buy_cost", cost, "sell_cost", cost).table("inaction").build();
    long[] state = table.integers("state");
    double[] housing = table.numbers("housing");
    int row =
        IntStream.range(0, state.length)
            .filter(i -> state[i] == 2)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(housing[i] - 13)))
            .orElseThrow();
    return table.numbers("most_assets")[row] - table.numbers("least_assets")[row];
  }

  @Test
  void aFixedRateLeavesTheMarketUncleared() {
    ModelRun run = solveCoarsely("fixed_r", 0.044);
    assertThat(value(run, "capital")).isCloseTo(4.186, within(0.001));
    assertThat(value(run, "assets")).isCloseTo(14.8, within(0.4));
  }

  @Test
  void withoutRiskTheDiscountFactorSetsCapital() {
    ModelRun run = solve(Runs.chain(new double[] {1}, new double[][] {{1}}));
    assertThat(value(run, "capital")).isCloseTo(3.8219, within(1e-4));
    assertThat(run.main().build().value(0, "housing")).isNull();
  }

  @Test
  void saysWhenTheEquilibriumIsOneOfMany() {
    ModelRun run = solveCoarsely("buy_cost", 0.5, "sell_cost", 0.5);
    assertThat(run.main().build().texts("status").get(0)).startsWith("one of many");
  }

  @ParameterizedTest
  @CsvSource({
    "beta, 1, between 0 and 1",
    "theta, 0.9999, capital is finite",
    "alpha, 0, above 0",
    "alpha, 1.1, at most 1",
    "sigma, -1, above 0",
    "sell_cost, 3, below 1",
    "fixed_r, 1.044, a net rate",
    "debt_limit, 1, fixed when",
    "down_payment, 0.2, collateral when",
    "asset_points, 5, at least 40",
    "asset_points, 1000000, above the limit"
  })
  void refusesAnInvalidParameter(String name, double value, String reason) {
    assertThatThrownBy(() -> solve(name, value))
        .isInstanceOf(StageException.class)
        .hasMessageContainingAll(name, reason);
  }

  @Test
  void refusesAnInvalidChain() {
    double[][] even = {{0.5, 0.5}, {0.5, 0.5}};
    assertThatThrownBy(() -> solve(Runs.chain(new double[] {-0.3, 0.3}, even)))
        .hasMessageContaining("levels, not logs");
    assertThatThrownBy(
            () -> solve(Runs.chain(new double[] {1, 2}, new double[][] {{1, 1}, {0, 1}})))
        .hasMessageContaining("state 1 sum to 2.0");
  }

  /** With a house fixed for good, utility is a power of nondurables alone. */
  @Test
  void prohibitiveCostsGiveAiyagarisCapital() {
    ModelRun stuck = Paper.solve("buy_cost", 0.4, "sell_cost", 0.4);
    ModelRun aiyagari = Paper.solve("alpha", 1, "sigma", 1 + 0.7 * (4 - 1));
    assertThat(Paper.value(stuck, "capital"))
        .isCloseTo(Paper.value(aiyagari, "capital"), within(0.002));
    assertThat(stuck.main().build().texts("status").get(0)).startsWith("one of many");
  }

  @Test
  void aGridTooCoarseForTheHousesIsFlagged() {
    ModelRun run =
        Paper.solve(
            "alpha", 0.3, "borrowing", "natural", "asset_points", 150, "housing_points", 40);
    assertThat(run.main().build().texts("status").get(0)).startsWith("rough: housing moved");
  }

  @Test
  void anEconomyTooWideForThePilotIsSolvedWithoutItAndFlagged() {
    ModelRun run = solve("alpha", 0.05, "borrowing", "natural");

    assertThat(diagnostic(run, "market_residual")).isCloseTo(0, within(2e-3));
    assertThat(diagnostic(run, "goods_residual")).isCloseTo(0, within(2e-3));
    assertThat(run.main().build().texts("status").get(0)).startsWith("rough: no coarser");
  }

  @Test
  void noResultDependsOnTheProcessorsOwnPowersAndLogarithms() {
    noClasses()
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "Math.pow, exp or log",
                access ->
                    access.getTarget().getFullName().matches("java.lang.Math.(pow|exp|log)\\(.*")))
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("Test"))
                .importPackagesOf(Solver.class));
  }
}
