package dev.reprise.model.participation;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.participation.Paper.calibration;
import static dev.reprise.model.participation.Paper.policy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class PolicyModelTest {
  @Test
  void agreesWithAnIndependentImplementation() {
    ModelRun run = policy(calibration(), 3.4, -.2, 0, 3.4, -.2, 1, 3.6, 0, 1, 3.6, .5, 0);
    assertThat(column(run, "next_capital"))
        .containsExactly(new double[] {3.399275, 3.446549, 3.629560, 3.577074}, within(1e-5));
    assertThat(column(run, "next_bonds"))
        .containsExactly(new double[] {-.205711, -.193267, .012662, .487406}, within(1e-5));
    assertThat(column(run, "bond_price"))
        .containsExactly(new double[] {.9580210, .9526839, .9568897, .9620253}, within(3e-7));
    assertThat(diagnostic(run, "euler_error_mean")).isBetween(1e-9, 1e-6);
  }

  @Test
  void unitElasticityWithFullDepreciationHasAClosedForm() {
    // log V = a_z + slope log K for both groups, so they price the bond alike and do not trade.
    double slope = .3 * .04 / (1 - .96 * .3);
    double gap = 0;
    for (int i = 0; i < 500; i++) {
      double tilt = Math.exp(-2 * gap);
      gap =
          (.04 + .96 * slope) * Math.log(1.031 / .969)
              - .96 / 2 * Math.log((.05 + .95 * tilt) / (.95 + .05 * tilt));
    }
    double high = .95 * Math.exp(-2 * gap) / (.05 + .95 * Math.exp(-2 * gap));
    double output = 1.031 * Math.pow(.16, .3);
    double saved = .96 * .3 * output;
    double price = .96 * output / Math.pow(saved, .3) * (high / 1.031 + (1 - high) / .969);
    for (double share : new double[] {.3, 1}) {
      var params = calibration("eis_other", 1, "delta", 1, "participation", share);
      ModelRun run = policy(params, .16, 0, 1);
      assertThat(column(run, "next_capital")[0]).isCloseTo(saved, within(1e-6));
      assertThat(column(run, "next_bonds")[0]).isCloseTo(0, within(1e-5));
      assertThat(column(run, "bond_price")[0]).isCloseTo(price, within(1e-5));
    }
  }

  @Test
  void participationNearOneIsTheRepresentativeAgent() {
    double[] states = {3.1, 0, 0, 4.2, 0, 1};
    ModelRun nearly = policy(calibration("eis_stockholder", .5, "participation", .99999), states);
    ModelRun exactly = policy(calibration("eis_stockholder", .5, "participation", 1), states);
    for (String name : List.of("next_capital", "next_bonds", "bond_price")) {
      assertThat(column(nearly, name)).containsExactly(column(exactly, name), within(1e-5));
    }
  }

  // With risk aversion at 1/eis the value function drops out, so the table alone can be checked.
  @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
  void powerUtilityMeetsItsEulerEquationsAndComplementarity(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double gamma = random.nextDouble(.7, 6);
    double share = random.nextDouble(.1, .9);
    double limit = random.nextDouble(0, 6);
    var params = calibration("risk_aversion", gamma, "participation", share, "bond_points", 40);
    params.putAll(Map.of("eis_other", 1 / gamma, "eis_stockholder", 1 / gamma));
    params.put("limit_stockholder", limit);
    double wage = .7 * Math.pow(3.630179, .3);
    double least = -(1 - share) * .3 * wage;
    double most = share * limit * wage;
    double[] states = {3.0, least, 0, 3.7, (least + most) / 2, 1, 4.2, most, 1, 3.0, most, 1};
    ModelRun today = policy(params, states);
    double[] k = column(today, "next_capital");
    double[] b = column(today, "next_bonds");
    double[] q = column(today, "bond_price");
    double[] next = new double[24];
    Arrays.setAll(next, i -> i % 3 == 0 ? k[i / 6] : i % 3 == 1 ? b[i / 6] : i / 3 % 2);
    ModelRun tomorrow = policy(params, next);
    for (int i = 0; i < 4; i++) {
      double[] worth = new double[2];
      double capital = 0;
      for (int z = 0; z < 2; z++) {
        for (int who = 0; who < 2; who++) {
          String name = who == 0 ? "stockholder_consumption" : "other_consumption";
          double growth = column(tomorrow, name)[2 * i + z] / column(today, name)[i];
          double discounted = (z == states[3 * i + 2] ? .95 : .05) * .96 * Math.pow(growth, -gamma);
          worth[who] += discounted;
          double gross = .92 + .3 * (z == 1 ? 1.031 : .969) * Math.pow(k[i], -.7);
          capital += who == 0 ? discounted * gross : 0;
        }
      }
      assertThat(capital).isCloseTo(1, within(5e-4));
      assertThat(q[i]).isCloseTo(Math.max(worth[0], worth[1]), within(5e-4));
      assertThat((q[i] - worth[0]) * (most - b[i])).isCloseTo(0, within(5e-4));
      assertThat((q[i] - worth[1]) * (b[i] - least)).isCloseTo(0, within(5e-4));
    }
  }

  @Test
  void withoutShocksOrCreditTheSteadyStateStays() {
    var params = calibration("shock_sd", 0, "limit_other", 0, "limit_stockholder", 0);
    ModelRun run = policy(params, 3.630179, 0, 0);
    assertThat(column(run, "next_capital")[0]).isCloseTo(3.630179, within(1e-6));
    assertThat(column(run, "bond_price")[0]).isCloseTo(.96, within(1e-6));
  }

  @Test
  void widensTheGridWhenCapitalWouldLeaveIt() {
    ModelRun run = policy(calibration("eis_stockholder", .1, "bond_points", 20), 3.6, 0, 0);
    assertThat(diagnostic(run, "max_capital")).isGreaterThan(1.3 * 3.63);
  }

  @Test
  void explainsBadStatesAndParameters() {
    assertThatThrownBy(() -> policy(calibration(), 3.6, 0, 0, 3.6, 1.3, 0))
        .hasMessageContainingAll("Row 2", "borrowing limits", "-0.216419 to 1.23668");
    assertThatThrownBy(() -> policy(calibration(), 3.6, 0, 2)).hasMessageContaining("z is 2");
    assertThatThrownBy(() -> policy(calibration("bond_points", 10), 9, 0, 0))
        .hasMessageContaining("raise capital_range");
    assertThatThrownBy(() -> policy(calibration("beta", 1))).hasMessageContaining("'beta' must be");
    assertThatThrownBy(() -> policy(calibration("theta", .9999)))
        .hasMessageContaining("capital is finite");
    assertThatThrownBy(() -> policy(calibration("limit_other", 40)))
        .hasMessageContaining("limit_other");
    assertThatThrownBy(() -> policy(calibration("max_iterations", 3)))
        .hasMessageContaining("did not converge in 3 iterations; the last residual was");
  }
}
