package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static dev.reprise.model.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimumDistanceTest {
  private static final List<String> BUSINESS =
      List.of("mean_return_2", "volatility_2", "income_loading_1", "correlation_1_2");

  private static ModelRun fit(double[] stocks, double[] business, Object... changes) {
    Table.Builder targets =
        Table.builder(Column.integer("bracket"), Column.integer("asset"), Column.number("share"));
    for (int i = 0; i < stocks.length; i++) {
      targets.row(i + 1, 1, stocks[i] / 100).row(i + 1, 2, business[i] / 100);
    }
    Map<String, Object> params =
        Paper.table2(
            "free",
            BUSINESS,
            "lower",
            List.of(0.04, 0.1, 0, -0.9),
            "upper",
            List.of(0.4, 0.9, 0.99, 0.9));
    return ModelRun.solve(
        new MinimumDistanceModel(),
        with(params, changes),
        Map.of("groups", Paper.groups(Paper.ASSETS, Paper.INCOME), "targets", targets.build()));
  }

  private static double[] estimates(ModelRun run, List<String> names) {
    List<String> all = run.main().build().texts("parameter");
    return names.stream().mapToDouble(name -> column(run, "estimate")[all.indexOf(name)]).toArray();
  }

  private static Object cell(ModelRun run, String parameter, String column) {
    Table table = run.main().build();
    return table.value(table.texts("parameter").indexOf(parameter), column);
  }

  @Test
  void agreesWithAnIndependentImplementationOnThePrintedShares() {
    ModelRun run = fit(Paper.STOCKS, Paper.BUSINESS);
    assertThat(diagnostic(run, "given_distance")).isCloseTo(0.02866, within(5e-6));
    assertThat(diagnostic(run, "distance")).isCloseTo(0.020406, within(5e-7));
    assertThat(estimates(run, BUSINESS))
        .containsExactly(new double[] {0.1309, 0.3238, 0.5009, -0.0444}, within(1e-4));
    assertThat(diagnostic(run, "rank")).isEqualTo(5);
    assertThat(cell(run, "volatility_2", "identification")).isEqualTo("identified");
  }

  @Test
  void barringShortSalesMovesOnlyAFitThatHasThem() {
    assertThat(shares(fit(Paper.STOCKS, Paper.BUSINESS)).min().orElseThrow()).isNegative();
    ModelRun run = fit(Paper.STOCKS, Paper.BUSINESS, "short_sales", false);
    assertThat(shares(run).min().orElseThrow()).isBetween(0.0, 1e-4);
    // From an independent implementation.
    assertThat(diagnostic(run, "distance")).isCloseTo(0.0244, within(1e-4));
    assertThat(estimates(run, BUSINESS))
        .containsExactly(new double[] {0.206, 0.510, 0.494, -0.004}, within(1e-3));

    double[] level = {10, 12, 13, 14, 15, 17};
    assertThat(estimates(fit(level, level, "short_sales", false), BUSINESS))
        .containsExactly(estimates(fit(level, level), BUSINESS), within(1e-4));
  }

  private static DoubleStream shares(ModelRun run) {
    return DoubleStream.of(run.table("shares").build().numbers("fitted"));
  }

  @Test
  void recoversTheParametersThatMadeTheShares() {
    double[] shares =
        Paper.percent(
            Paper.solve(
                new ClosedFormModel(),
                Paper.table2(
                    "mean_returns", List.of(0.0756, 0.12), "volatilities", List.of(0.21, 0.3))),
            "share");
    ModelRun run =
        fit(
            IntStream.range(0, 6).mapToDouble(i -> shares[2 * i]).toArray(),
            IntStream.range(0, 6).mapToDouble(i -> shares[2 * i + 1]).toArray());
    assertThat(estimates(run, BUSINESS))
        .containsExactly(new double[] {0.12, 0.3, 0.4893, 0.0174}, within(1e-6));
  }

  @Test
  void saysWhichParametersTheSharesCannotTellApart() {
    ModelRun run =
        fit(
            Paper.STOCKS,
            Paper.BUSINESS,
            "free",
            List.of(
                "eta",
                "mu_y",
                "sigma_y",
                "gamma",
                "mean_return_1",
                "volatility_1",
                "mean_return_2",
                "volatility_2"),
            "lower",
            List.of(0.01, 0, 0.01, 2, 0.04, 0.1, 0.04, 0.1),
            "upper",
            List.of(1, 0.03, 0.2, 9, 0.2, 0.5, 0.4, 0.9),
            "starts",
            2);
    assertThat(cell(run, "eta", "identification")).isEqualTo("no effect");
    assertThat(cell(run, "gamma", "identification")).isEqualTo("only in combination");
  }

  @Test
  void stopsAtABoundAndAtRestriction18() {
    Object[] capped = {"free", List.of("gamma"), "lower", List.of(7), "upper", List.of(9)};
    assertThat(cell(fit(Paper.STOCKS, Paper.BUSINESS, capped), "gamma", "status"))
        .isEqualTo("at a bound");

    // With chi = 0, (18) says mu_y > 0; these shares come from mu_y = -0.01.
    double[] shares =
        Paper.percent(
            Paper.solve(new ClosedFormModel(), Paper.table2("chi", 0, "mu_y", -0.01)), "share");
    double[] stocks = {shares[0], shares[2]};
    double[] business = {shares[1], shares[3]};
    for (boolean restricted : new boolean[] {false, true}) {
      ModelRun run =
          fit(
              stocks,
              business,
              "chi",
              0,
              "free",
              List.of("mu_y"),
              "lower",
              List.of(-0.03),
              "upper",
              List.of(0.03),
              "rising_saving_rate",
              restricted);
      assertThat((Double) cell(run, "mu_y", "estimate"))
          .isBetween(restricted ? 0 : -0.010001, restricted ? 1e-5 : -0.009999);
    }
  }

  @Test
  void givesNoEstimateWhenNoPointIsAdmissibleAndNamesAnUnknownParameter() {
    ModelRun run =
        fit(
            Paper.STOCKS,
            Paper.BUSINESS,
            "free",
            List.of("chi"),
            "lower",
            List.of(20),
            "upper",
            List.of(30),
            "starts",
            2);
    assertThat(cell(run, "chi", "estimate")).isNull();
    assertThat((String) cell(run, "chi", "status")).startsWith("no start converged");
    assertThatThrownBy(() -> fit(Paper.STOCKS, Paper.BUSINESS, "free", List.of("r_b")))
        .hasMessageContaining("mean_return_2");
  }
}
