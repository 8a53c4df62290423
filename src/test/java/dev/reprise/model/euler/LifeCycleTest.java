package dev.reprise.model.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.markov.Quadrature;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

class LifeCycleTest {
  private static ModelRun simulate(Object... changes) {
    Map<String, Object> params = Paper.with("replications", 1, "years", 2, "nu", 0);
    params.putAll(Paper.with(changes));
    return ModelRun.solve(new SimulateModel(), params, Map.of());
  }

  @Test
  void withoutRiskConsumptionIsAnAnnuityOnLifetimeWealth() {
    Table policy =
        simulate(
                "sigma_n",
                0,
                "sigma_u",
                0,
                "rate_states",
                1,
                "periods",
                30,
                "beta",
                0.9,
                "policy_cash",
                List.of(2.5))
            .table("policy")
            .build();
    double growth = Math.pow(0.9 * 1.05, 1 / 4.0);
    double wealth = 2.5 + IntStream.range(1, 30).mapToDouble(t -> Math.pow(1.05, -t)).sum();
    double price = IntStream.range(0, 30).mapToDouble(t -> Math.pow(growth / 1.05, t)).sum();

    assertThat(policy.numbers("consumption")[0]).isCloseTo(wealth / price, within(1e-10));
  }

  /**
   * Solves the Euler equation in levels at every node of the event tree, with no grid or ratios.
   */
  private static double bruteForce(
      Economy economy, int yearsLeft, int state, double cash, double income) {
    if (yearsLeft == 0) {
      return cash;
    }
    double[] n = economy.permanent().nodes();
    double[] u = economy.transitory().nodes();
    double limit = 0;
    for (int t = 0; t < yearsLeft; t++) {
      limit = (limit + u[0]) * n[0] / (1 + economy.rates().level(1));
    }
    double most = cash + limit * income;
    return new BrentSolver(1e-12)
        .solve(
            200,
            c -> {
              double expected = 0;
              for (int node = 0; node < 8; node++) {
                int next = node % 2;
                double gross = 1 + economy.rates().level(next);
                double permanent = income * n[node / 2 % 2];
                double after =
                    bruteForce(
                        economy,
                        yearsLeft - 1,
                        next,
                        gross * (cash - c) + permanent * u[node / 4],
                        permanent);
                expected +=
                    economy.rates().probability(state, next)
                        / 4
                        * gross
                        * Math.pow(after, -economy.gamma());
              }
              return c - Math.pow(economy.beta() * expected, -1 / economy.gamma());
            },
            0.01 * most,
            0.999 * most);
  }

  @Test
  void threePeriodsAgreeWithBruteForce() {
    MarkovChain rates = MarkovChain.tauchen(2, 0.6, 0.05, 1).mapLevels(r -> 0.05 + r);
    Economy economy =
        new Economy(
            0.9, 3, 3, Quadrature.unitLognormal(2, 0.15), Quadrature.unitLognormal(2, 0.3), rates);
    Solution solution = new Solver(economy, new Settings(100, 1e-6)).solve();
    for (double cash : new double[] {-0.3, 1, 6}) {
      for (int state = 0; state < 2; state++) {
        assertThat(solution.rule(0, state).at(cash))
            .isCloseTo(bruteForce(economy, 2, state, cash, 1), within(1e-6));
      }
    }
  }

  @Property(tries = 12, seed = "4")
  void eulerErrorsStaySmallAtOtherCalibrations(
      @ForAll @DoubleRange(min = 0.8, max = 1) double beta,
      @ForAll @DoubleRange(min = 0.5, max = 10) double gamma,
      @ForAll @DoubleRange(min = 0, max = 0.4) double transitory) {
    Table diagnostics =
        simulate(
                "beta",
                beta,
                "gamma",
                gamma,
                "sigma_u",
                transitory,
                "periods",
                40,
                "income_points",
                5,
                "rate_states",
                5)
            .table("diagnostics")
            .build();
    assertThat(diagnostics.numbers("value")[0]).isLessThan(2e-4);
  }

  @Test
  void simulatedLivesObeyTheEulerEquationAndCarryTheStatedNoise() {
    Table panel =
        simulate("periods", 30, "households", 2000, "years", 10, "nu", 0.004).main().build();
    double[] c = panel.numbers("true_consumption");
    double[] seen = panel.numbers("consumption");
    double[] r = panel.numbers("real_rate");
    double[] errors =
        IntStream.range(0, c.length)
            .filter(i -> i % 10 > 0)
            .mapToDouble(i -> 0.95 * (1 + r[i]) * Math.pow(c[i] / c[i - 1], -4))
            .toArray();
    double[] noise =
        IntStream.range(0, c.length).mapToDouble(i -> Math.log(seen[i] / c[i])).toArray();

    assertThat(Summaries.mean(errors)).isCloseTo(1, within(3 * Summaries.standardError(errors)));
    assertThat(Summaries.variance(noise)).isCloseTo(0.004, within(0.00015));
    assertThat(panel.integers("year")).startsWith(11);
  }

  @Test
  void commonRatesAreSharedWithinAPanelOnly() {
    double[] r =
        simulate("periods", 20, "households", 2, "years", 20, "rates", "common", "replications", 2)
            .main()
            .build()
            .numbers("real_rate");
    assertThat(Arrays.copyOf(r, 20))
        .isEqualTo(Arrays.copyOfRange(r, 20, 40))
        .isNotEqualTo(Arrays.copyOfRange(r, 40, 60));
  }

  @Test
  void refusesImpossibleParameters() {
    assertThatThrownBy(() -> simulate("rho", 1))
        .hasMessageContaining("'rho' must be strictly between -1 and 1");
    assertThatThrownBy(() -> simulate("rho", 0.9999, "sigma_r", 0.001))
        .hasMessageContaining("Raise rate_states");
    assertThatThrownBy(() -> simulate("gamma", 0)).hasMessageContaining("'gamma' must be positive");
    assertThatThrownBy(() -> simulate("sigma_r", 0.5)).hasMessageContaining("lowest rate");
    assertThatThrownBy(() -> simulate("periods", 5, "years", 6))
        .hasMessageContaining("'years' must be from 1 to 5");
  }
}
