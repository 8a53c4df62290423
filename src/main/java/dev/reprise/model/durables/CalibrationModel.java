package dev.reprise.model.durables;

import dev.reprise.model.Checked;
import dev.reprise.numerics.solve.Roots;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.table.Column;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The alpha at which housing has a given share of wealth in equilibrium (Section 4). */
public final class CalibrationModel implements Model {
  private static final double LOWEST_ALPHA = 0.2;
  private static final double FIRST_STEP = 0.05;
  private static final int MAX_BRACKET_STEPS = 7;
  private static final double TOLERANCE = 2e-4;

  @Override
  public ModelSpec spec() {
    return Economy.declare(
            ModelSpec.named("durables.calibration", "The alpha that gives a housing share")
                .with(
                    Param.number("target", "housing over total wealth"),
                    Param.text(
                        "statistic",
                        "the ratio of means, or the median household's ratio",
                        "mean",
                        "median")))
        .with(Settings.PARAMS)
        .mainTable(
            "The fitted weight of nondurables and its equilibrium, or nulls and the reason",
            Column.number("alpha"),
            Column.number("achieved"),
            Column.number("capital"),
            Column.number("housing"),
            Column.number("r"),
            Column.text("status"));
  }

  @Override
  public void solve(ModelRun run) {
    double target = Checked.positive(run.params(), "target");
    boolean median = run.params().text("statistic").equals("median");
    double start = (LOWEST_ALPHA + 1) / 2;
    Economy economy = Economy.of(run, start);
    Settings settings = Settings.of(run.params(), economy, OptionalDouble.empty());
    if (!economy.hasRisk()) {
      infeasible(run, "without income risk the housing stock is not determined");
      return;
    }
    if (target >= 1 && (!median || economy.borrowing() == Borrowing.NONE)) {
      infeasible(run, "housing exceeds wealth only for a household in debt");
      return;
    }
    Map<Double, Fit> tried = new TreeMap<>();
    Function<Double, Fit> fit =
        alpha -> Fit.of(new Solver(economy.withAlpha(alpha), settings, run::progress), median);
    DoubleUnaryOperator shortfall = alpha -> target - tried.computeIfAbsent(alpha, fit).share();
    Optional<Roots.Bracket> bracket =
        Roots.bracketIncreasing(shortfall, start, FIRST_STEP, LOWEST_ALPHA, 1, MAX_BRACKET_STEPS);
    if (bracket.isEmpty()) {
      DoubleSummaryStatistics alphas =
          tried.keySet().stream().mapToDouble(a -> a).summaryStatistics();
      infeasible(
          run,
          String.format(
              Locale.ROOT,
              "no alpha from %.3f to %.3f gives it",
              alphas.getMin(),
              alphas.getMax()));
      return;
    }
    double alpha = Roots.solve(shortfall, bracket.get(), TOLERANCE, TOLERANCE);
    Fit found = tried.computeIfAbsent(alpha, fit);
    run.main().row(alpha, found.share(), found.capital(), found.housing(), found.r(), "ok");
    run.diagnostic(
        "target_residual", found.share() - target, "the share achieved, less the target");
    run.diagnostic("equilibria", tried.size(), "values of alpha tried");
  }

  private static void infeasible(ModelRun run, String reason) {
    run.main().row(null, null, null, null, null, "infeasible: " + reason);
  }

  private record Fit(double share, double capital, double housing, double r) {
    static Fit of(Solver solver, boolean median) {
      PartialEquilibrium outcome = solver.solve().outcome();
      double share = median ? outcome.medianHousingShare() : outcome.housingShare();
      return new Fit(share, outcome.capital(), outcome.housing(), outcome.r());
    }
  }
}
