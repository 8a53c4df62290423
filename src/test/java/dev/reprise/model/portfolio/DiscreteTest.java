package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.BoxCox;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.Quadrature;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiscreteTest {
  private static final Map<String, Object> COLUMN_1 = Paper.table3("eta", 0.8);

  private static double[] shares(Map<String, Object> params) {
    return Paper.percent(Paper.solve(new DiscreteModel(), params), "share");
  }

  @Test
  void agreesWithAnIndependentImplementationAtTable4() {
    assertThat(shares(COLUMN_1))
        .containsExactly(new double[] {42.4, 58.6, 65.8, 67.1, 65.5, 58.8}, within(0.1));
    assertThat(shares(Paper.table4()))
        .containsExactly(new double[] {0, 0, 0, 0, 0, 6.05}, within(0.05));
    assertThat(shares(Paper.table4("rho_ys", 0.75, "gamma", 5.75, "chi", 3.2, "sigma_y", 0.07)))
        .containsExactly(new double[] {0, 0, 0, 0.7, 4.05, 10.45}, within(0.05));
    ModelRun last =
        Paper.solve(
            new DiscreteModel(),
            Paper.table4("rho_ys", 0.5, "gamma", 7.95, "chi", 3.6, "r_s", 0.07, "sigma_y", 0.074));
    assertThat(last.main().build().texts("status").get(0)).startsWith("infeasible");
    assertThat(Arrays.copyOfRange(Paper.percent(last, "share"), 1, 6))
        .containsExactly(new double[] {1.77, 5.31, 8.07, 10.05, 13.12}, within(0.05));
  }

  /** Without labour income the problem is Samuelson's, whose portfolio a search can find. */
  @Property(seed = "5", tries = 12)
  void convergesAnywhereAndGivesSamuelsonsRuleToTheVeryRich(@ForAll long seed) {
    Map<String, Object> params = Paper.random(seed);
    ToDoubleFunction<String> get = name -> ((Number) params.get(name)).doubleValue();
    Economy economy = Economy.of(get);
    double safe = 1 + economy.rF();
    double power = 1 - economy.gamma();
    Quadrature logReturn =
        Quadrature.normal(21, get.applyAsDouble("r_s"), get.applyAsDouble("sigma_s"));
    DoubleUnaryOperator equivalent =
        w ->
            BoxCox.toLog(
                Vectors.dot(
                    logReturn.weights(),
                    Arrays.stream(logReturn.nodes())
                        .map(r -> BoxCox.fromLog(Math.log(safe + w * (Math.exp(r) - safe)), power))
                        .toArray()),
                power);
    double weight =
        Arrays.stream(Grids.uniform(0, 1, 2001))
            .boxed()
            .max(Comparator.comparingDouble(equivalent::applyAsDouble))
            .orElseThrow();
    double saved =
        Math.pow(1 + economy.rho(), -economy.eta())
            * Math.exp((economy.eta() - 1) * equivalent.applyAsDouble(weight));

    Table groups = Paper.groups(new double[] {200, 1e7}, new double[] {20, 1});
    ModelRun run = Paper.solve(new DiscreteModel(), params, groups);
    assertThat(column(run, "share")[1]).isCloseTo(weight * saved, within(1e-3));
    assertThat(column(run, "consumption")[1] / 1e7).isCloseTo((1 - saved) * safe, within(1e-4));
    assertThat(diagnostic(run, "grid_error")).isLessThan(2e-3);
  }

  @Test
  void failsWithTheLastResidualWhenUtilityIsUnbounded() {
    assertThatThrownBy(() -> shares(Paper.table4("eta", 3, "mu_y", 0.2, "grid_points", 40)))
        .hasMessageContaining("the last residual");
  }

  @Test
  void theProjectionIsRightWhereTheValueIsAPowerOfAssets() {
    Table groups = Paper.groups(new double[] {1e8, 2e8, 4e8, 8e8}, new double[] {1, 3, 4, 9});
    Map<String, Object> params = Paper.table4("chi", 0);
    assertThat(
            column(Paper.solve(new ProjectionModel(), with(params, "degree", 1), groups), "share"))
        .containsExactly(
            column(Paper.solve(new DiscreteModel(), params, groups), "share"), within(1e-4));
  }

  @Test
  void aBreakdownOfTheProjectionIsAResult() {
    ModelRun run = Paper.solve(new ProjectionModel(), with(COLUMN_1, "degree", 4));
    assertThat(run.main().build().texts("status"))
        .allMatch(status -> status.startsWith("broke down"));
    assertThat(column(run, "share")[0]).isNaN();
  }
}
