package dev.reprise.model.portfolio;

import static dev.reprise.model.Runs.column;
import static dev.reprise.model.Runs.diagnostic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.ModelRun;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClosedFormTest {
  private static ModelRun solve(Object... changes) {
    return Paper.solve(new ClosedFormModel(), Paper.table2(changes));
  }

  @Test
  void agreesWithAnIndependentImplementationAtTable2() {
    ModelRun run = solve();
    assertThat(Paper.percent(run, "share"))
        .containsExactly(
            new double[] {
              0.34, 0.36, 7.17, 6.65, 10.81, 10, 13.4, 12.38, 15.11, 13.95, 17.57, 16.19
            },
            within(0.005));
    assertThat(Arrays.stream(Paper.percent(run, "saving_rate")).distinct().toArray())
        .containsExactly(new double[] {9.10, 12.58, 13.96, 15.10, 16.14, 18.62}, within(0.005));
    assertThat(diagnostic(run, "r_y")).isCloseTo(0.0560941, within(5e-8));
    assertThat(diagnostic(run, "xi")).isCloseTo(0.0493665, within(5e-8));
  }

  @Property(seed = "7", tries = 100)
  void solvesTheHjbEquationAndNoOtherChoiceDoesBetter(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 6);
    double[] common = random.doubles(n, -0.8, 0.8).toArray();
    double[][] correlations = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        correlations[i][j] = i == j ? 1 : common[i] * common[j];
      }
    }
    double[] direction = random.doubles(n, -0.3, 1).toArray();
    double length = Math.sqrt(Vectors.sumOfSquares(direction));
    Market market =
        new Market(
            random.doubles(n, 0.04, 0.1).toArray(),
            random.doubles(n, 0.15, 0.4).toArray(),
            correlations,
            Arrays.stream(direction).map(x -> x / length).toArray());
    double eta = random.nextInt(4) == 0 ? 1 : random.nextDouble(0.1, 1.5);
    double gamma = random.nextInt(4) == 0 ? 1 : random.nextDouble(0.7, 9);
    Economy economy = new Economy(0.04, eta, gamma, 2, 0.035, 0.01, 0.08);
    ClosedForm solution = new ClosedForm(economy, market);
    Group group = new Group(1, random.nextDouble(-20, 500), random.nextDouble(10, 80));
    Assume.that(solution.violation(List.of(group)).isEmpty());

    assertThat(HjbEquation.residualOf(solution, group)).isCloseTo(0, within(1e-10));
    double slope = solution.valueOfWealth();
    double[] u = {solution.certaintyEquivalent(group), slope, slope / solution.rY(), 0, 0, 0};
    double[] holdings = new double[n];
    Arrays.setAll(holdings, asset -> solution.holding(group, asset) + random.nextDouble(-1, 1));
    double consumption = solution.consumption(group) + random.nextDouble(-0.01, 0.01);
    assertThat(new HjbEquation(economy, market, group, consumption, holdings).residual(u))
        .isNegative();
  }

  @Test
  void theValueIsProposition1s() {
    double rY = diagnostic(solve(), "r_y");
    double xi = diagnostic(solve(), "xi");
    double wealth = 85.52 + 9.19 / rY - 2.94 / 0.0356;
    double b = Math.pow(0.025, -0.08 * -3.78 / 0.92) * Math.pow(xi, -3.78 / 0.92);
    assertThat(column(solve(), "value")[0])
        .isCloseTo(b * Math.pow(wealth, -3.78) / -3.78, within(1e-14));
  }

  @Test
  void theSavingRateHasTheSignsOfTable1() {
    assertThat(signs(0, 0, 200)).isEqualTo("00");
    assertThat(signs(2.94, 0, 200)).isEqualTo("++");
    assertThat(signs(0, 0.0115, 200)).isEqualTo("+-");
    assertThat(signs(0, 0.0115, -20)).isEqualTo("++");
    assertThat(signs(2.94, 0.0115, 50)).isEqualTo("++");
    assertThat(signs(2.94, 0.0115, 2000)).isEqualTo("+-");
  }

  /** The signs of the saving rate's differences in a and y, which the derivatives must match. */
  private static String signs(double chi, double muY, double assets) {
    double h = 1e-4;
    ModelRun run =
        Paper.solve(
            new ClosedFormModel(),
            Paper.table2("chi", chi, "mu_y", muY),
            Paper.groups(new double[] {assets, assets + h, assets}, new double[] {30, 30, 30 + h}));
    double[] rate = column(run, "saving_rate");
    double[] slopes = {(rate[2] - rate[0]) / h, (rate[4] - rate[0]) / h};
    Table households = run.table("households").build();
    assertThat(households.numbers("saving_rate_in_assets")[0]).isCloseTo(slopes[0], within(1e-8));
    assertThat(households.numbers("saving_rate_in_income")[0]).isCloseTo(slopes[1], within(1e-8));
    return Arrays.stream(slopes)
        .mapToObj(slope -> Math.abs(slope) < 1e-10 ? "0" : slope > 0 ? "+" : "-")
        .collect(Collectors.joining());
  }

  @Test
  void namesTheAssumptionThatFails() {
    assertThatThrownBy(() -> solve("chi", 10))
        .hasMessageContaining("Assumption 1 fails for bracket 1");
    assertThatThrownBy(() -> solve("eta", 3)).hasMessageContaining("Assumption 2");
    assertThatThrownBy(() -> solve("mu_y", 0.1)).hasMessageContaining("r_y must be positive");
    assertThatThrownBy(() -> solve("income_loadings", List.of(0.5, 0.5)))
        .hasMessageContaining("unit length");
    assertThatThrownBy(() -> solve("correlations", List.of(List.of(1, 1), List.of(1, 1))))
        .hasMessageContaining("positive definite");
    assertThatThrownBy(() -> solve("correlations", List.of(List.of(1, 0.2), List.of(0.1, 1))))
        .hasMessageContaining("symmetric");
    assertThatThrownBy(() -> solve("volatilities", List.of(0.2)))
        .hasMessageContaining("as long as");
    assertThatThrownBy(() -> solve("gamma", -1)).hasMessageContaining("'gamma' must be positive");
  }

  @Test
  void takesLoadingsAsPrintedOrDeducesTheLast() {
    double[] exact = column(solve(), "share");
    assertThat(column(solve("income_loadings", List.of(0.4893, 0.8721)), "share"))
        .containsExactly(exact, within(1e-5));
    assertThat(
            column(solve("income_loadings", List.of(0.4893), "deduce_last_loading", true), "share"))
        .containsExactly(exact, within(1e-14));
  }

  @Test
  void keepsBracketsThatAreText() {
    Table groups =
        Table.builder(Column.text("bracket"), Column.number("assets"), Column.number("income"))
            .row("poor", 100, 10)
            .build();
    assertThat(
            Paper.solve(new ClosedFormModel(), Paper.table2(), groups)
                .main()
                .build()
                .texts("bracket"))
        .containsExactly("poor", "poor");
  }

  @Test
  void aSensitivityExerciseEqualsTheClosedFormOrSaysWhyItHasNoSolution() {
    Table changes =
        Table.builder(Column.text("parameter"), Column.number("value"))
            .row("correlation_1_2", 0.1)
            .row("chi", 10)
            .build();
    ModelRun run =
        ModelRun.solve(
            new SensitivityModel(),
            Paper.table2(),
            Map.of("groups", Paper.groups(Paper.ASSETS, Paper.INCOME), "changes", changes));
    ModelRun direct = solve("correlations", List.of(List.of(1, 0.1), List.of(0.1, 1)));
    assertThat(Arrays.copyOf(column(run, "share"), 12)).containsExactly(column(direct, "share"));
    assertThat(column(run, "share")[12]).isNaN();
    assertThat(run.main().build().texts("status").get(12)).startsWith("Assumption 1");
  }
}
