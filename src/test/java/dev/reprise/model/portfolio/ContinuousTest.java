package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.interpolate.Chebyshev;
import dev.reprise.numerics.solve.BoundedLeastSquares;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContinuousTest {
  private static final Map<String, Object> COLUMN_2 =
      Paper.table3("rho_ys", 0.75, "gamma", 4.85, "chi", 2.25);
  private static final Map<String, Object> COLUMN_3 =
      Paper.table3("rho_ys", 0.5, "gamma", 5.5, "chi", 2.7, "sigma_y", 0.085);

  private static double[] shares(Model model, Map<String, Object> params) {
    return Paper.percent(Paper.solve(model, params), "share");
  }

  private static StockMarket stockMarket(Map<String, Object> params) {
    ToDoubleFunction<String> get = name -> ((Number) params.get(name)).doubleValue();
    return new StockMarket(
        Economy.of(get),
        get.applyAsDouble("r_s"),
        get.applyAsDouble("sigma_s"),
        get.applyAsDouble("rho_ys"));
  }

  @Test
  void agreesWithAnIndependentImplementationAtTable3() {
    assertThat(shares(new ContinuousModel(), Paper.table3()))
        .containsExactly(new double[] {3.01, 6.66, 9.22, 12.58, 15.64, 21.32}, within(0.01));
    assertThat(shares(new ContinuousModel(), COLUMN_2))
        .containsExactly(new double[] {3.10, 7.92, 10.73, 13.33, 15.37, 18.80}, within(0.05));
    assertThat(shares(new ContinuousModel(), COLUMN_3))
        .containsExactly(new double[] {2.36, 8.23, 11.42, 13.84, 15.52, 18.05}, within(0.05));
  }

  @Test
  void theNumericalSolutionTendsToTheClosedFormWhereTheFloorIsOutOfReach() {
    for (Map<String, Object> params :
        List.of(Paper.table3(), Paper.table3("eta", 1, "rho", 0.03, "gamma", 3.42))) {
      ModelRun exact = Paper.solve(new ContinuousModel(), params);
      ModelRun near = Paper.solve(new ContinuousModel(), with(params, "rho_ys", 1 - 1e-9));
      assertThat(column(near, "share")).containsExactly(column(exact, "share"), within(2e-4));
      assertThat(column(near, "saving_rate"))
          .containsExactly(column(exact, "saving_rate"), within(1e-4));
    }
  }

  @Property(seed = "3", tries = 25)
  void convergesAnywhereAndGivesMertonsRuleToTheVeryRich(@ForAll long seed) {
    Map<String, Object> params = Paper.random(seed);
    ClosedForm merton = stockMarket(params).formulas();
    Assume.that(merton.xi() > 0.01);
    Table groups = Paper.groups(new double[] {200, 1e7}, new double[] {20, 1});
    ModelRun run = Paper.solve(new ContinuousModel(), params, groups);
    double share =
        stockMarket(params).premium()
            / (merton.economy().gamma() * Math.pow(stockMarket(params).sigmaS(), 2));
    assertThat(column(run, "share")[1]).isCloseTo(share, within(2e-3 * share));
    assertThat(column(run, "consumption")[1] / 1e7).isCloseTo(merton.xi(), within(1e-5));
    assertThat(diagnostic(run, "grid_error")).isLessThan(2e-3);
  }

  @Test
  void reportsABracketBelowTheFloorAndRefusesInvalidParameters() {
    ModelRun run = Paper.solve(new ContinuousModel(), with(COLUMN_3, "chi", 3.6));
    assertThat(column(run, "share")[0]).isNaN();
    assertThat(run.main().build().texts("status").get(0)).startsWith("infeasible");
    assertThat(column(run, "share")[1]).isPositive();
    assertThatThrownBy(() -> shares(new ContinuousModel(), Paper.table3("rho_ys", 1.1)))
        .hasMessageContaining("'rho_ys' must be between -1 and 1");
    assertThatThrownBy(() -> shares(new ContinuousModel(), with(COLUMN_2, "eta", 9)))
        .hasMessageContaining("Assumption 2");
    assertThatThrownBy(
            () -> shares(new ContinuousModel(), with(COLUMN_2, "mu_y", 0.5, "grid_points", 200)))
        .hasMessageContaining("did not converge");
  }

  @Test
  void chebyshevIsExactForInsurableIncomeAndCloseInsideItsBox() {
    assertThat(shares(new ChebyshevModel(), Paper.table3()))
        .containsExactly(shares(new ContinuousModel(), Paper.table3()), within(1e-6));
    assertThat(Arrays.copyOf(shares(new ChebyshevModel(), COLUMN_2), 5))
        .containsExactly(Arrays.copyOf(shares(new ContinuousModel(), COLUMN_2), 5), within(1.5));
  }

  @Test
  void chebyshevsJacobianIsThatOfItsResiduals() {
    var basis = new ChebyshevResiduals.Basis(new Chebyshev(100, 400), new Chebyshev(10, 40), 3, 4);
    var residuals = new ChebyshevResiduals(stockMarket(COLUMN_2), basis);
    double[] point = basis.coefficientsOf(g -> Math.pow(g.assets() + 20 * g.income(), 0.9) / 20);
    BoundedLeastSquares.Residuals differenced = residuals::at;
    double[][] expected = differenced.jacobian(point);
    for (int node = 0; node < expected.length; node++) {
      assertThat(residuals.jacobian(point)[node]).containsExactly(expected[node], within(1e-5));
    }
  }
}
