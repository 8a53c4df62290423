package dev.reprise.model.portfolio;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.FixedEffects;
import dev.reprise.numerics.estimate.Groups;
import dev.reprise.numerics.estimate.Regression;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Table A.1. Log income is regressed on controls with household effects, online (78); the change in
 * the mean residual, (80), is then correlated with the year's stock return.
 */
public final class IncomeCorrelationModel implements Model {
  private static final int MAX_LEVELS = 200;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "portfolio.income_correlation", "The correlation of income shocks with stock returns")
        .input("panel", "Real income, with the controls", "household", "year", "income")
        .input("returns", "Each year's return on stocks", "year", "stock_return")
        .with(
            Param.texts("controls", "columns of the panel that enter as numbers"),
            Param.texts("dummies", "columns of the panel that enter as one dummy a value"))
        .mainTable(
            "One row",
            Column.number("correlation"),
            Column.integer("years"),
            Column.integer("observations"),
            Column.text("status"))
        .table(
            "coefficients",
            "The regression, with errors clustered by household",
            Column.text("term"),
            Column.number("estimate"),
            Column.number("se"))
        .table(
            "shocks",
            "The two series that are correlated",
            Column.integer("year"),
            Column.number("income_shock"),
            Column.number("stock_return"));
  }

  @Override
  public void solve(ModelRun run) {
    Table panel = run.input("panel");
    long[] years = panel.integers("year");
    double[] logIncome = logIncome(panel, years);
    Groups households = Groups.of(panel.integers("household"));
    Map<String, double[]> terms = regressors(panel, run.params(), households);
    Optional<Regression> fit =
        logIncome.length <= terms.size() + households.count()
            ? Optional.empty()
            : Regression.fixedEffects(
                logIncome, households, terms.values().toArray(double[][]::new));
    if (fit.isEmpty()) {
      run.main()
          .row(
              null,
              0,
              years.length,
              "the panel has too few rows for its controls, or they are collinear");
      return;
    }
    double[] errors = fit.get().clusteredErrors(households);
    int j = 0;
    for (String term : terms.keySet()) {
      run.table("coefficients").row(term, fit.get().coefficients()[j], errors[j++]);
    }
    writeShocks(run, years, fit.get().residuals());
    Table shocks = run.table("shocks").build();
    double correlation =
        Summaries.correlation(shocks.numbers("income_shock"), shocks.numbers("stock_return"));
    boolean defined = shocks.rowCount() >= 3 && Double.isFinite(correlation);
    String status =
        defined
            ? "ok"
            : "it takes three years with a varying return and the previous year's income";
    run.main().row(defined ? correlation : Double.NaN, shocks.rowCount(), years.length, status);
    run.diagnostic("households", households.count(), "Households in the regression");
    run.diagnostic(
        "r_squared",
        fit.get().rSquared(),
        "Share of the variance within households that is explained");
  }

  private static double[] logIncome(Table panel, long[] years) {
    double[] income = panel.numbers("income");
    long[] households = panel.integers("household");
    Set<List<Long>> seen = new HashSet<>();
    for (int row = 0; row < income.length; row++) {
      String place = "The input 'panel', row " + (row + 1) + ": ";
      if (income[row] <= 0) {
        throw new StageException(
            place + "income must be positive to have a log. Drop such rows in a sql stage.");
      }
      if (!seen.add(List.of(households[row], years[row]))) {
        throw new StageException(
            place + "this household and year came before. Keep one row for each.");
      }
    }
    return Arrays.stream(income).map(Math::log).toArray();
  }

  /** The columns by name, less each first dummy and any that the household effects absorb. */
  private static Map<String, double[]> regressors(Table panel, Params params, Groups households) {
    Map<String, double[]> terms = new LinkedHashMap<>();
    params.texts("controls").forEach(name -> terms.put(name, panel.numbers(name)));
    for (String name : params.texts("dummies")) {
      long[] codes = panel.integers(name);
      long[] levels = Arrays.stream(codes).distinct().sorted().skip(1).toArray();
      params.require(
          "dummies", levels.length < MAX_LEVELS, "columns with at most " + MAX_LEVELS + " values");
      for (long level : levels) {
        terms.put(
            name + " = " + level,
            Arrays.stream(codes).mapToDouble(c -> c == level ? 1 : 0).toArray());
      }
    }
    FixedEffects effects = new FixedEffects(List.of(households), Vectors.ones(panel.rowCount()));
    terms
        .values()
        .removeIf(x -> Arrays.stream(effects.remove(x)).allMatch(d -> Math.abs(d) < 1e-12));
    return terms;
  }

  /**
   * A year counts only if the one before it was observed too: growth over two years is no shock.
   */
  private static void writeShocks(ModelRun run, long[] years, double[] residuals) {
    Map<Long, Double> means =
        IntStream.range(0, years.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> years[i], Collectors.averagingDouble(i -> residuals[i])));
    long[] returnYears = run.input("returns").integers("year");
    double[] returns = run.input("returns").numbers("stock_return");
    if (Arrays.stream(returnYears).distinct().count() < returnYears.length) {
      throw new StageException("The input 'returns' repeats a year. Keep one row a year.");
    }
    for (int row = 0; row < returns.length; row++) {
      Double now = means.get(returnYears[row]);
      Double before = means.get(returnYears[row] - 1);
      if (now != null && before != null) {
        run.table("shocks").row(returnYears[row], now - before, returns[row]);
      }
    }
  }
}
