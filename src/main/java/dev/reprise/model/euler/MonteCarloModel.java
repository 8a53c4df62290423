package dev.reprise.model.euler;

import dev.reprise.model.Checked;
import dev.reprise.model.euler.Estimate.Coefficient;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sampling distributions of Tables 1 and 2. */
public final class MonteCarloModel implements Model {
  private static final long MAX_FITS = 2_000_000;

  /** One column of a table: a length of panel and a variance of noise. */
  private record Design(int years, double nu) {}

  private record Fit(
      EstimationStatus outcome,
      List<Coefficient> coefficients,
      List<Root> roots,
      List<Alternative> alternatives) {}

  /** One panel's fits, in the order of the estimators, and the variance of its measured growth. */
  private record Trial(List<Fit> fits, double growthVariance) {}

  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "euler.monte_carlo", "Sampling distributions of Euler equation estimators")
        .with(Economy.PARAMS)
        .with(Settings.PARAMS)
        .with(Simulation.PARAMS)
        .with(
            Param.numbers("panel_years", "the lengths of panel to try"),
            Param.numbers("noise_variances", "the variances of log measurement error to try"),
            Param.integer("other_searches", "on how many panels to try other ways to search")
                .orElse(0))
        .with(Search.PARAMS)
        .mainTable(
            "Statistics over the solved replications; coverage is of 95% intervals",
            Column.integer("years"),
            Column.number("nu"),
            Column.number("noise_share"),
            Column.text("estimator"),
            Column.text("parameter"),
            Column.number("truth"),
            Column.integer("solved"),
            Column.integer("failed"),
            Column.integer("several_roots"),
            Column.number("mean"),
            Column.number("mean_se"),
            Column.number("median"),
            Column.number("median_se"),
            Column.number("sd"),
            Column.number("sd_se"),
            Column.number("coverage"),
            Column.number("coverage_household"),
            Column.number("coverage_year"))
        .table(
            "draws",
            "Every fit, with those that were discarded, and gamma at the lowest and highest root",
            Column.integer("years"),
            Column.number("nu"),
            Column.text("estimator"),
            Column.integer("replication"),
            Column.text("outcome"),
            Column.number("beta_hat"),
            Column.number("gamma_hat"),
            Column.number("nu_hat"),
            Column.number("lowest_root"),
            Column.number("highest_root"))
        .table(
            "alternatives",
            "Fits under other rules: screened, from_truth, known_gamma and one_step",
            Column.integer("years"),
            Column.number("nu"),
            Column.text("estimator"),
            Column.text("rule"),
            Column.integer("replication"),
            Column.number("beta_hat"),
            Column.number("gamma_hat"),
            Column.number("nu_hat"));
  }

  @Override
  public void solve(ModelRun run) {
    Search search = Search.from(run.params());
    List<Design> designs = designs(run.params());
    Solution solution = new Solver(Economy.of(run.params()), Settings.of(run.params())).solve();
    Simulation simulation = new Simulation(solution, run.params());
    Accuracy.record(run, solution, simulation);
    int searched = Checked.integer(run.params(), "other_searches", 0, 100_000);
    OptionalDouble truth = OptionalDouble.of(solution.economy().gamma());
    List<List<Trial>> replications =
        run.parallel(
            simulation.replications(),
            replication -> {
              run.progress("replication " + (replication + 1) + " of " + simulation.replications());
              return replicate(
                  simulation,
                  replication,
                  designs,
                  search,
                  replication < searched ? truth : OptionalDouble.empty());
            });
    for (int d = 0; d < designs.size(); d++) {
      int index = d;
      List<Trial> trials = replications.stream().map(all -> all.get(index)).toList();
      Design design = designs.get(d);
      double variance =
          Summaries.mean(trials.stream().mapToDouble(Trial::growthVariance).toArray());
      for (Estimator estimator : Estimator.OF_PAPER) {
        List<Fit> fits =
            trials.stream().map(trial -> trial.fits().get(estimator.ordinal())).toList();
        summarise(
            run.main(), solution.economy(), design, 2 * design.nu() / variance, estimator, fits);
        list(run.table("draws"), design, estimator, fits);
        listAlternatives(run.table("alternatives"), design, fits);
      }
    }
  }

  private static List<Design> designs(Params params) {
    double[] lengths = Arrays.stream(params.numbers("panel_years")).distinct().toArray();
    double[] variances = Arrays.stream(params.numbers("noise_variances")).distinct().toArray();
    int periods = params.integer("periods");
    params.require(
        "panel_years",
        lengths.length > 0
            && Arrays.stream(lengths).allMatch(t -> t == (int) t && t >= 3 && t <= periods),
        "whole numbers from 3 to periods");
    params.require(
        "noise_variances",
        variances.length > 0 && Arrays.stream(variances).allMatch(nu -> nu >= 0 && nu <= 10),
        "numbers from 0 to 10");
    params.require(
        "replications",
        4L * params.integer("replications") * lengths.length * variances.length <= MAX_FITS,
        "such that there are at most " + MAX_FITS + " fits in all");
    List<Design> designs = new ArrayList<>();
    for (double years : lengths) {
      for (double nu : variances) {
        designs.add(new Design((int) years, nu));
      }
    }
    return designs;
  }

  /**
   * Every design sees the same lives and the same errors, scaled, which sharpens comparisons.
   *
   * @param trueGamma given only if the other searches are wanted
   */
  private static List<Trial> replicate(
      Simulation simulation,
      int replication,
      List<Design> designs,
      Search search,
      OptionalDouble trueGamma) {
    int longest = designs.stream().mapToInt(Design::years).max().orElseThrow();
    List<Simulation.Life> lives = simulation.lives(replication, longest);
    List<Trial> trials = new ArrayList<>();
    for (Design design : designs) {
      Estimation estimation =
          new Estimation(simulation.observe(lives, design.years(), design.nu()), search);
      List<Fit> fits = new ArrayList<>();
      for (Estimator estimator : Estimator.OF_PAPER) {
        Estimate estimate = estimation.by(estimator);
        List<Alternative> others = new ArrayList<>();
        Alternative.screened(estimation, estimate).ifPresent(others::add);
        trueGamma.ifPresent(
            gamma -> others.addAll(Alternative.searches(estimation, estimate, gamma)));
        fits.add(new Fit(estimate.outcome(), estimate.coefficients(), estimate.roots(), others));
      }
      double[] growth = estimation.by(Estimator.AGMM).sample().over(1).consumption();
      trials.add(new Trial(fits, Summaries.variance(growth)));
    }
    return trials;
  }

  private static void summarise(
      Table.Builder table,
      Economy economy,
      Design design,
      double noiseShare,
      Estimator estimator,
      List<Fit> fits) {
    List<Fit> solved =
        fits.stream().filter(fit -> fit.outcome() == EstimationStatus.SOLVED).toList();
    long several = solved.stream().filter(fit -> fit.roots().size() > 1).count();
    for (Parameter parameter : estimator.parameters(false)) {
      double truth =
          switch (parameter) {
            case BETA -> economy.beta();
            case GAMMA -> economy.gamma();
            case THETA -> 0;
            case NU -> design.nu();
          };
      List<Coefficient> draws = solved.stream().flatMap(fit -> find(fit, parameter)).toList();
      SamplingDistribution of =
          SamplingDistribution.of(draws.stream().mapToDouble(Coefficient::value).toArray());
      table.row(
          design.years(),
          design.nu(),
          noiseShare,
          estimator.label(),
          parameter.label(),
          truth,
          solved.size(),
          fits.size() - solved.size(),
          several,
          of.mean(),
          of.meanSe(),
          of.median(),
          of.medianSe(),
          of.sd(),
          of.sdSe(),
          coverage(draws, truth, Coefficient::se),
          coverage(draws, truth, Coefficient::seHousehold),
          coverage(draws, truth, Coefficient::seYear));
    }
  }

  private static double coverage(
      List<Coefficient> draws, double truth, ToDoubleFunction<Coefficient> se) {
    return draws.stream()
        .filter(draw -> !Double.isNaN(se.applyAsDouble(draw)))
        .mapToInt(
            draw ->
                Math.abs(draw.value() - truth) <= SamplingDistribution.Z * se.applyAsDouble(draw)
                    ? 1
                    : 0)
        .average()
        .orElse(Double.NaN);
  }

  private static void list(
      Table.Builder table, Design design, Estimator estimator, List<Fit> fits) {
    for (int i = 0; i < fits.size(); i++) {
      Fit fit = fits.get(i);
      List<Root> roots = fit.roots();
      table.row(
          design.years(),
          design.nu(),
          estimator.label(),
          i + 1,
          fit.outcome().label(),
          value(fit, Parameter.BETA),
          value(fit, Parameter.GAMMA),
          value(fit, Parameter.NU),
          roots.isEmpty() ? null : roots.get(0).gamma(),
          roots.isEmpty() ? null : roots.get(roots.size() - 1).gamma());
    }
  }

  private static void listAlternatives(Table.Builder table, Design design, List<Fit> fits) {
    for (int i = 0; i < fits.size(); i++) {
      for (Alternative other : fits.get(i).alternatives()) {
        table.row(
            design.years(),
            design.nu(),
            other.estimator().label(),
            other.rule(),
            i + 1,
            other.beta(),
            other.gamma(),
            other.nu());
      }
    }
  }

  private static double value(Fit fit, Parameter parameter) {
    return find(fit, parameter).mapToDouble(Coefficient::value).findFirst().orElse(Double.NaN);
  }

  private static Stream<Coefficient> find(Fit fit, Parameter parameter) {
    return fit.coefficients().stream().filter(c -> c.parameter() == parameter);
  }
}
