package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.solve.BoundedLeastSquares;
import dev.reprise.numerics.solve.BoundedLeastSquares.Fit;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Section 3.1's fit of the closed form to any groups' shares. */
public final class MinimumDistanceModel implements Model {
  private static final int MAX_ITERATIONS = 300;
  private static final int MAX_DRAWS = 1000;

  @Override
  public ModelSpec spec() {
    return Calibration.declare(
            ModelSpec.named(
                "portfolio.minimum_distance", "The closed form fitted to portfolio shares"))
        .input(
            "targets", "The shares to match, with an optional weight", "bracket", "asset", "share")
        .with(
            Param.texts(
                "free", "parameters to fit, such as gamma, mean_return_2 or correlation_1_2"),
            Param.numbers("lower", "lower bound of each free parameter"),
            Param.numbers("upper", "upper bound of each free parameter"),
            Param.flag("rising_saving_rate", "impose restriction (18) on every group").orElse(true),
            Param.flag("short_sales", "whether the fit may give a group a negative share")
                .orElse(true),
            Param.integer("starts", "the given values, then random points within the bounds")
                .orElse(12),
            Param.integer("seed", "of the random starts").orElse(1))
        .mainTable(
            "Every parameter, as given and as fitted",
            Column.text("parameter"),
            Column.number("given"),
            Column.number("estimate"),
            Column.text("status"),
            Column.text("identification"))
        .table(
            "shares",
            "Each target, and the model's share at the given and the fitted parameters",
            Column.integer("bracket"),
            Column.integer("asset"),
            Column.number("target"),
            Column.number("given"),
            Column.number("fitted"),
            Column.number("saving_rate"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    List<Group> groups = Group.read(run);
    Calibration given = Calibration.of(params);
    ClosedForm atGiven = given.closedForm();
    List<String> free = params.texts("free");
    params.require(
        "free",
        !free.isEmpty() && new HashSet<>(free).size() == free.size(),
        "one or more different names");
    List<Distance.Target> targets = Distance.targets(run.input("targets"), groups, given.assets());
    Distance.Limits limits =
        new Distance.Limits(params.flag("rising_saving_rate"), !params.flag("short_sales"));
    Distance distance = new Distance(given, free, groups, targets, limits);
    double[] start = given.get(free);
    List<Fit> fits = search(run, distance, start);
    double least = fits.stream().mapToDouble(Fit::sumOfSquares).min().orElse(Double.NaN);
    // Equally good fits may lie far apart, so the earliest start wins and rounding does not choose.
    List<Fit> best =
        fits.stream().filter(f -> f.sumOfSquares() <= least * (1 + 1e-6) + 1e-20).toList();
    Optional<double[]> estimate = best.stream().findFirst().map(Fit::point);
    writeParameters(run, given, distance, estimate);
    Optional<ClosedForm> fitted = estimate.flatMap(distance::at);
    for (Distance.Target target : targets) {
      Group group = target.group();
      run.table("shares")
          .row(
              group.bracket(),
              target.asset() + 1,
              target.share(),
              atGiven.violation(List.of(group)).isEmpty()
                  ? atGiven.share(group, target.asset())
                  : Double.NaN,
              fitted.map(form -> form.share(group, target.asset())).orElse(Double.NaN),
              fitted.map(form -> form.savingRate(group)).orElse(Double.NaN));
    }
    run.diagnostic("distance", least, "Weighted sum of squared gaps at the estimate");
    run.diagnostic(
        "given_distance",
        Vectors.sumOfSquares(distance.gaps(start)),
        "The same at the given values");
    run.diagnostic("starts_converged", fits.size(), "Starts that converged to an admissible point");
    run.diagnostic("starts_at_best", best.size(), "Starts that reached the least distance");
    if (estimate.isPresent()) {
      double[] all = given.with(free, estimate.get()).get(given.names());
      Distance inAll = new Distance(given, given.names(), groups, targets, Distance.Limits.NONE);
      run.diagnostic(
          "rank",
          new Identification(inAll, all).rank(),
          "Combinations of all the parameters that the shares identify");
    }
  }

  /** The local minimum from each start that reaches an admissible one. */
  private static List<Fit> search(ModelRun run, Distance distance, double[] given) {
    Params params = run.params();
    double[] lower = params.numbers("lower");
    double[] upper = params.numbers("upper");
    int starts = Checked.integer(params, "starts", 1, 10_000);
    params.require("lower", lower.length == given.length, "as long as free");
    params.require("upper", upper.length == given.length, "as long as free");
    for (int j = 0; j < given.length; j++) {
      params.require(
          "upper",
          lower[j] < upper[j] && Double.isFinite(upper[j] - lower[j]),
          "above lower, and both finite");
    }
    List<Optional<Fit>> fits =
        run.parallel(
            starts,
            index -> {
              RandomGenerator random = Seeds.stream(params.integer("seed"), index);
              double[] point = given.clone();
              for (int draw = 0;
                  index > 0 && draw < MAX_DRAWS && (draw == 0 || !distance.admits(point));
                  draw++) {
                Arrays.setAll(point, j -> lower[j] + random.nextDouble() * (upper[j] - lower[j]));
              }
              return descend(distance, point, lower, upper);
            });
    return fits.stream().flatMap(Optional::stream).toList();
  }

  /** The inequalities enter as penalties, which grow until the minimum satisfies them. */
  private static Optional<Fit> descend(
      Distance distance, double[] start, double[] lower, double[] upper) {
    double[] point = start;
    for (double penalty : new double[] {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6}) {
      Fit fit =
          BoundedLeastSquares.minimise(
              p -> distance.penalised(p, penalty), point, lower, upper, MAX_ITERATIONS);
      point = fit.point();
      if (fit.converged() && distance.admits(point)) {
        double squares = Vectors.sumOfSquares(distance.gaps(point));
        return Optional.of(new Fit(point, squares, fit.iterations(), true));
      }
    }
    return Optional.empty();
  }

  private static void writeParameters(
      ModelRun run, Calibration given, Distance distance, Optional<double[]> estimate) {
    List<String> free = run.params().texts("free");
    Optional<Identification> identification =
        estimate.map(point -> new Identification(distance, point));
    for (String name : given.names()) {
      int j = free.indexOf(name);
      double value = given.get(name);
      if (j < 0) {
        run.main().row(name, value, value, "fixed", null);
      } else if (estimate.isEmpty()) {
        String why =
            "no start converged to a point where Assumptions 1 and 2 and restriction (18) hold"
                + (run.params().flag("short_sales") ? "" : ", without short sales");
        run.main().row(name, value, null, why, null);
      } else {
        double found = estimate.get()[j];
        boolean atBound =
            found <= run.params().numbers("lower")[j] || found >= run.params().numbers("upper")[j];
        run.main()
            .row(
                name,
                value,
                found,
                atBound ? "at a bound" : "fitted",
                identification.orElseThrow().of(j));
      }
    }
  }
}
