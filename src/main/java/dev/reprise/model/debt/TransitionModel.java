package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;

/** The non-linear model's path after a permanent change in income risk (Figure 12). */
public final class TransitionModel implements Model {
  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.transition", "The path between two steady states of Section 6")
        .with(Economy.PARAMS)
        .with(NonlinearEconomy.PARAMS)
        .with(Settings.PARAMS)
        .with(Param.integer("years", "the length of the path").orElse(400))
        .input("before", "the Markov chain of income at first", IncomeChain.columns())
        .input("after", "the chain from period 1 on, state for state", IncomeChain.columns())
        .mainTable(
            "The economy in each year; period 0 is the first steady state",
            columns(Column.integer("period")))
        .table("steady", "The two steady states", columns(Column.text("regime")));
  }

  @Override
  public void solve(ModelRun run) {
    NonlinearEconomy nonlinear = NonlinearEconomy.of(run.params());
    Settings settings = Settings.of(run.params());
    int years = Checked.integer(run.params(), "years", 10, 2000);
    MarkovChain first = NonlinearEconomy.chain(run, "before");
    MarkovChain second = NonlinearEconomy.chain(run, "after");
    if (first.size() != second.size()) {
      throw new StageException(
          "'before' has "
              + first.size()
              + " states and 'after' has "
              + second.size()
              + ". Give both the same number: each agent keeps their rank at the change.");
    }
    run.progress("the two steady states");
    StationarySolution before =
        StationarySolver.solve(nonlinear, settings, first, StationarySolver.FIRST_SPAN);
    StationarySolution after = StationarySolver.solve(nonlinear, settings, second, before.span());
    run.progress("the path between them");
    TransitionSolution path = TransitionSolver.solve(before, after, years);
    write(run.table("steady"), "before", before.rate(), before.totals());
    write(run.table("steady"), "after", after.rate(), after.totals());
    write(run.main(), 0, before.rate(), before.totals());
    for (int t = 0; t < years; t++) {
      write(run.main(), t + 1, path.rates()[t], path.totals().get(t));
    }
    run.diagnostic("iterations", path.iterations(), "Paths of the interest rate that were tried");
    run.diagnostic(
        "market_residual", path.residual(), "The largest net debt in any year, over income");
    run.diagnostic(
        "end_gap",
        (path.totals().get(years - 1).grossDebt() - after.totals().grossDebt()) / second.mean(),
        "Debt in the last year less its new steady value, over income; more years shrink it");
  }

  private static Column[] columns(Column key) {
    return new Column[] {
      key,
      Column.number("gross_rate"),
      Column.number("debt_to_income"),
      Column.number("housing_to_income")
    };
  }

  private static void write(Table.Builder table, Object key, double rate, Totals totals) {
    table.row(key, rate, totals.grossDebt() / totals.income(), totals.housing() / totals.income());
  }
}
