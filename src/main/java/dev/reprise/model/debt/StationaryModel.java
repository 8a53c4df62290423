package dev.reprise.model.debt;

import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The steady state of the non-linear model, for any Markov chain of income. */
public final class StationaryModel implements Model {
  /** Policies are listed in tenths of mean income, up to this many either side of zero. */
  private static final int LISTED_TENTHS = 150;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.stationary", "The stochastic steady state of Section 6")
        .with(Economy.PARAMS)
        .with(NonlinearEconomy.PARAMS)
        .with(Settings.PARAMS)
        .input("income", "the Markov chain of income", IncomeChain.columns())
        .mainTable(
            "The equilibrium",
            Column.number("gross_rate"),
            Column.number("debt_to_income"),
            Column.number("housing_to_income"),
            Column.number("patient_at_limit"),
            Column.number("impatient_at_limit"),
            Column.number("sd_log_income"),
            Column.number("income_autocorrelation"))
        .table(
            "policy",
            "Choices by cash on hand, and the share of the group with no more cash than that",
            Column.bool("patient"),
            Column.number("level"),
            Column.number("cash"),
            Column.number("consumption"),
            Column.number("housing"),
            Column.number("debt"),
            Column.number("share_below"));
  }

  @Override
  public void solve(ModelRun run) {
    MarkovChain income = NonlinearEconomy.chain(run, "income");
    StationarySolution found =
        StationarySolver.solve(
            NonlinearEconomy.of(run.params()),
            Settings.of(run.params()),
            income,
            StationarySolver.FIRST_SPAN);
    Totals totals = found.totals();
    MarkovChain logIncome = income.mapLevels(Math::log);
    run.main()
        .row(
            found.rate(),
            totals.grossDebt() / totals.income(),
            totals.housing() / totals.income(),
            found.patient().shareAtLimit(),
            found.impatient().shareAtLimit(),
            Math.sqrt(logIncome.variance()),
            logIncome.autocorrelation());
    listPolicy(run.table("policy"), found.patient(), true);
    listPolicy(run.table("policy"), found.impatient(), false);
    run.diagnostic("market_residual", found.excessSaving(), "Net lending over income");
    run.diagnostic("goods_residual", found.goodsResidual(), "Spending over income, less one");
    run.diagnostic(
        "euler_error",
        found.groups().stream().mapToDouble(StationaryModel::eulerError).max().orElseThrow(),
        "The mean relative error of consumption between grid points, in the worse group");
    run.diagnostic("top_mass", found.massAtTop(), "The share of agents at the top of the grid");
  }

  private static void listPolicy(Table.Builder table, Group group, boolean patient) {
    MarkovChain income = group.household().income();
    double[] cash =
        IntStream.rangeClosed(-LISTED_TENTHS, LISTED_TENTHS)
            .mapToDouble(tenths -> tenths * income.mean() / 10)
            .filter(x -> x >= group.grid()[0])
            .toArray();
    double[] byCash = new double[group.grid().length];
    for (double[] mass : group.mass()) {
      Vectors.addScaled(byCash, 1, mass);
    }
    double[] cumulative = Vectors.cumulative(byCash);
    Policy policy = group.policy().at(cash);
    for (int s = 0; s < income.size(); s++) {
      for (int i = 0; i < cash.length; i++) {
        table.row(
            patient,
            income.level(s),
            cash[i],
            policy.consumption()[s][i],
            policy.housing()[s][i],
            policy.debt()[s][i],
            cumulative[Interpolation.interval(group.grid(), cash[i])]);
      }
    }
  }

  /** Solves the Euler equations again on the histogram's grid, which the policy has not seen. */
  private static double eulerError(Group group) {
    double[] offsets = Arrays.stream(group.grid()).map(x -> x - group.grid()[0]).toArray();
    Policy used = group.flows().choices();
    Policy exact = group.household().step(used, group.rate(), offsets).at(group.grid());
    double error = 0;
    for (int s = 0; s < group.mass().length; s++) {
      for (int i = 1; i < offsets.length; i++) {
        double ratio = used.consumption()[s][i] / exact.consumption()[s][i];
        error += group.mass()[s][i] * Math.abs(ratio - 1);
      }
    }
    return error;
  }
}
