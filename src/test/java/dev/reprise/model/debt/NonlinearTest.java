package dev.reprise.model.debt;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.Runs.with;
import static dev.reprise.model.debt.Paper.params;
import static dev.reprise.model.debt.Paper.printedChain;
import static dev.reprise.model.debt.Paper.riskless;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.model.Runs;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.Roots;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonlinearTest {
  private static final Map<String, Object> PAPER = params("patient_share", 0.65, "debt_limit", 12);
  private static final Map<String, Object> COARSE =
      with(PAPER, "policy_points", 100, "histogram_points", 500);

  @Test
  void section6MatchesAnIndependentImplementation() {
    ModelRun run = transition(PAPER, printedChain(0.114), printedChain(0.285));
    Table steady = run.table("steady").build();
    assertThat(steady.numbers("debt_to_income"))
        .containsExactly(new double[] {0.6565, 1.3191}, within(0.003));
    assertThat(steady.numbers("gross_rate"))
        .containsExactly(new double[] {1.036331, 1.036107}, within(2e-6));
    assertThat(column(run, "debt_to_income")[2003 - 1980]).isCloseTo(0.848, within(0.003));
    assertThat(diagnostic(run, "end_gap")).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.729", "3, 0.729", "1, 0.9264", "3, 0.98"})
  void withoutRiskTheSteadyStateHasAClosedForm(double sigma, double ltv) {
    ModelRun run =
        stationary(
            with(PAPER, "phi", 0.01, "sigma", sigma, "ltv", ltv, "policy_points", 600),
            riskless(2));
    DoubleUnaryOperator secured =
        rate -> {
          double ratio = 0.117 / (1 - ltv - 0.865 * (0.96 - ltv * rate));
          return 0.35 * ltv * ratio * 2 / (1 + (0.04 + (rate - 1) * ltv) * ratio);
        };
    // Patient agents lend until beta R = 1 - 2 phi b.
    double rate =
        Roots.solve(r -> secured.applyAsDouble(r) + 0.65 * (1 - 0.965 * r) / 0.02, 1, 1.2, 1e-12);
    assertThat(column(run, "gross_rate")[0]).isCloseTo(rate, within(5e-6));
    assertThat(column(run, "debt_to_income")[0])
        .isCloseTo(secured.applyAsDouble(rate) / 2, within(1e-4));
  }

  @Test
  void aSmallRisklessRiseInIncomeFollowsTheLinearModel() {
    double rise = 1e-3;
    Map<String, Object> params = with(PAPER, "phi", 1e-5, "policy_points", 2000, "years", 40);
    double[] rates = column(transition(params, riskless(1), riskless(1 + rise)), "gross_rate");

    Economy economy = new Economy(0.965, 0.865, 0.117, 0.04, 0.729, 1e-5);
    double[] debt = {-economy.impatientDebt(0.35), 0};
    Population two =
        Population.of(economy, new boolean[] {true, false}, new double[] {0.65, 0.35}, debt);
    Aggregates forGood =
        new Aggregates(new double[] {0, rise, rise, rise}, new double[4], 1, 0, true);
    Simulation linear = Simulation.of(economy, two, forGood, List.of());
    for (int t = 1; t < 4; t++) {
      double expected = linear.rate(t) - linear.rate(0);
      assertThat(rates[t] - rates[0]).isCloseTo(expected, within(0.02 * Math.abs(expected)));
    }
  }

  /** No feasible trade between two years, in goods or housing, may raise expected utility. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.02, 0.5, 0",
    "3, 0, 0, 0.729",
    "1, 0, 0, 0.97",
    "2, 0, 0, 0.97",
    "0.5, 0, 0, 0.97",
    "0.5, 0.001, 2, 0"
  })
  void noSmallDeviationFromThePolicyPays(double sigma, double phi, double limit, double ltv) {
    MarkovChain chain = MarkovChain.tauchen(3, 0.6, 0.3, 1.5).mapLevels(Math::exp);
    Household household =
        new Household(new Utility(0.2, sigma), chain, 0.93, 0.05, phi, limit, ltv);
    Policy policy = household.stationary(1.03, Grids.shiftedGeometric(0, 30, 1500, 0.3), null);
    for (double cash : new double[] {0.1 - limit - ltv / 2, 0.3, 1, 5}) {
      Policy now = policy.at(new double[] {cash});
      for (int s = 0; s < chain.size(); s++) {
        double h = now.housing()[s][0];
        double b = now.debt()[s][0];
        assertThat(b).isLessThan(limit + ltv * h + 1e-12);
        Policy next = policy.at(new double[] {0.95 * h - 1.03 * b});
        for (double[] move : new double[][] {{0, 0.003}, {0, -0.003}, {0.003, 0}, {-0.003, 0}}) {
          double otherH = h + move[0];
          double otherB = Math.min(b + move[1] + ltv * move[0], limit + ltv * otherH);
          assertThat(twoYears(household, s, cash, otherH, otherB, next))
              .isLessThan(twoYears(household, s, cash, h, b, next) + 1e-10);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0.9, 0.15, debt_limit, 1000",
    "2, 0.5, 0.4, debt_limit, 0",
    "3, 0.75, 0.1, phi, 0",
    "3, -0.5, 0.2, patient_share, 1",
    "3, 0.95, 0.2, ltv, 0.9",
    "3, 0.95, 0.2, ltv, 0.97",
    "3, 0.75, 0.2, sigma, 5",
    "3, 0.75, 0.2, delta, 0"
  })
  void otherEconomiesClearTheGoodsMarketToo(
      int states, double rho, double sd, String name, double value) {
    Table chain = Runs.chain(MarkovChain.tauchen(states, rho, sd, 1.5).mapLevels(Math::exp));
    ModelRun run = stationary(with(COARSE, name, value), chain);
    assertThat(diagnostic(run, "goods_residual")).isCloseTo(0, within(1e-5));
    assertThat(diagnostic(run, "euler_error")).isLessThan(1e-3);
  }

  @Test
  void impossibleEconomiesAreExplained() {
    assertThatThrownBy(() -> stationary(with(COARSE, "ltv", 0, "debt_limit", 0), printedChain(0.1)))
        .hasMessageContaining("no interest rate is determined");
    assertThatThrownBy(() -> stationary(with(COARSE, "phi", 0), riskless(1)))
        .hasMessageContaining("any distribution of debt is stationary");
    assertThatThrownBy(() -> stationary(COARSE, printedChain(1.5)))
        .hasMessageContaining("must be positive");
    assertThatThrownBy(() -> transition(COARSE, riskless(1), printedChain(0.1)))
        .hasMessageContaining("same number");
    assertThatThrownBy(() -> transition(COARSE, printedChain(0.3), printedChain(0.9)))
        .hasMessageContaining("could not repay");
  }

  /** Utility over two years, with next year's housing and debt held at {@code next}. */
  private static double twoYears(
      Household agent, int s, double cash, double h, double b, Policy next) {
    double total = utility(agent, s, cash, h, b);
    for (int to = 0; to < agent.income().size(); to++) {
      double later =
          utility(agent, to, 0.95 * h - 1.03 * b, next.housing()[to][0], next.debt()[to][0]);
      total += agent.discount() * agent.income().probability(s, to) * later;
    }
    return total;
  }

  private static double utility(Household agent, int s, double cash, double h, double b) {
    double c = cash + agent.income().level(s) + b - agent.phi() * b * b - h;
    double bundle = c * Math.pow(h, agent.utility().j());
    double sigma = agent.utility().sigma();
    return sigma == 1 ? Math.log(bundle) : Math.pow(bundle, 1 - sigma) / (1 - sigma);
  }

  private static ModelRun stationary(Map<String, Object> params, Table income) {
    return ModelRun.solve(new StationaryModel(), params, Map.of("income", income));
  }

  private static ModelRun transition(Map<String, Object> params, Table before, Table after) {
    return ModelRun.solve(new TransitionModel(), params, Map.of("before", before, "after", after));
  }
}
