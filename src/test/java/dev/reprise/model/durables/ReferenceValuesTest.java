package dev.reprise.model.durables;

import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.durables.Paper.solve;
import static dev.reprise.model.durables.Paper.solveCoarsely;
import static dev.reprise.model.durables.Paper.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver against a separate implementation, closed forms and the paper's own method. */
class ReferenceValuesTest {
  @ParameterizedTest
  @CsvSource({
    "none, .01, 4.755, 14.10, .169, .458, .224",
    "none, .03, 5.051, 13.41, .170, .415, .209",
    "none, .05, 5.264, 12.88, .168, .397, .202",
    "natural, .01, 4.417, 13.52, .163, .947, .342",
    "natural, .03, 4.449, 13.20, .161, .988, .340",
    "natural, .05, 4.470, 12.96, .158, 1.010, .336"
  })
  void meetsASeparateImplementation(
      String limit, double cost, double k, double h, double giniH, double giniA, double giniW) {
    ModelRun run = solve("borrowing", limit, "buy_cost", cost, "sell_cost", cost);
    assertThat(value(run, "capital")).isCloseTo(k, within(0.003));
    assertThat(value(run, "housing")).isCloseTo(h, within(0.02));
    assertThat(value(run, "gini_housing")).isCloseTo(giniH, within(0.002));
    assertThat(value(run, "gini_financial")).isCloseTo(giniA, within(0.004));
    assertThat(value(run, "gini_wealth")).isCloseTo(giniW, within(0.002));
    assertThat(diagnostic(run, "market_residual")).isCloseTo(0, within(1e-4));
    assertThat(diagnostic(run, "mass_at_top_assets")).isLessThan(1e-6);
  }

  // The first value is also that of the sequence-jacobian package.
  @ParameterizedTest
  @CsvSource({"none, 6.8857", "collateral, 6.8857", "natural, 4.9908"})
  void withoutHousingItIsAiyagarisEconomy(String limit, double capital) {
    ModelRun run = solve("alpha", 1, "borrowing", limit);
    assertThat(value(run, "capital")).isCloseTo(capital, within(3e-4));
    assertThat(value(run, "housing")).isZero();
    assertThat(run.main().build().value(0, "gini_housing")).isNull();
  }

  @ParameterizedTest
  @CsvSource({"none, 4.501", "natural, 4.359"})
  void meetsItWithoutCostsToo(String limit, double capital) {
    ModelRun run = solve("borrowing", limit, "buy_cost", 0, "sell_cost", 0);
    assertThat(value(run, "capital")).isCloseTo(capital, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "1, 0.03"})
  void aLiquidHouseTakesItsCobbDouglasShareAtItsUserCost(double sigma, double wear) {
    ModelRun run =
        solveCoarsely(
            "borrowing",
            "natural",
            "buy_cost",
            0,
            "sell_cost",
            0,
            "sigma",
            sigma,
            "housing_delta",
            wear);
    double userCost = 1 - (1 - wear) / (1 + value(run, "r"));
    assertThat(userCost * value(run, "housing") / value(run, "consumption"))
        .isCloseTo(0.3 / 0.7, within(0.002));
  }

  /** The expected values are those of a separate computation, to its three decimals. */
  @ParameterizedTest
  @CsvSource({"none, .01, .060", "none, .05, .074", "natural, .03, .055"})
  void meetsItInTheVolatilityOfConsumptionGrowth(String limit, double cost, double sd) {
    ModelRun run = solve("borrowing", limit, "buy_cost", cost, "sell_cost", cost);
    assertThat(value(run, "consumption_growth_sd")).isCloseTo(sd, within(0.002));
  }

  @Test
  void aFixedLimitRunsFromNoBorrowingToTheNaturalLimit() {
    assertThat(value(solve("alpha", 1, "borrowing", "fixed", "debt_limit", 0), "capital"))
        .isCloseTo(6.8857, within(3e-4));
    assertThat(value(solve("alpha", 1, "borrowing", "fixed", "debt_limit", 50), "capital"))
        .isCloseTo(4.9908, within(3e-4));

    ModelRun run = solveCoarsely("borrowing", "fixed", "debt_limit", 1);
    assertThat(Arrays.stream(run.table("policies").build().numbers("next_assets")).min().orElse(0))
        .isCloseTo(-1, within(1e-9));
    assertThat(diagnostic(run, "goods_residual")).isCloseTo(0, within(1e-3));
  }

  @Test
  void aDownPaymentRunsFromCollateralToNoBorrowing() {
    double[] capital =
        DoubleStream.of(0, 0.8, 1)
            .map(d -> value(solve("borrowing", "collateral", "down_payment", d), "capital"))
            .toArray();
    assertThat(capital[0]).isEqualTo(value(solve("borrowing", "collateral"), "capital"));
    assertThat(capital[1]).isStrictlyBetween(capital[0] + 0.05, capital[2] - 0.05);
    assertThat(capital[2]).isCloseTo(5.051, within(0.003));
  }

  @Test
  void logUtilityIsTheLimitOfPowerUtility() {
    assertThat(value(solveCoarsely("sigma", 1), "capital"))
        .isCloseTo(value(solveCoarsely("sigma", 1.001), "capital"), within(2e-3));
  }

  @Test
  void thePapersMethodAgreesOnASmallGrid() {
    List<Object> economy = List.of("beta", 0.8, "sigma", 2, "buy_cost", 0.02, "sell_cost", 0.06);
    List<Object> method =
        List.of("method", "paper", "asset_points", 90, "housing_points", 28, "tolerance", 0.01);
    ModelRun ours = solveCoarsely(economy.toArray());
    ModelRun paper = solve(Stream.concat(economy.stream(), method.stream()).toArray());
    for (String column : List.of("capital", "housing", "gini_wealth")) {
      assertThat(value(paper, column) / value(ours, column)).as(column).isCloseTo(1, within(0.02));
    }
  }
}
