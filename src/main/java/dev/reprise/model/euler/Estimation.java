package dev.reprise.model.euler;

import dev.reprise.numerics.estimate.Gmm;
import dev.reprise.numerics.estimate.GmmFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The estimators on one panel. AGMM is consistent under measurement error and has a closed form, so
 * it starts the nonlinear searches and decides among several roots. No estimator uses a true value.
 */
final class Estimation {
  /** Where a search starts again, in this order, if it fails from AGMM's gamma. */
  private static final double[] RESTARTS = {2, 8};

  /** GMM-LN's moments all vanish as beta and kappa go to zero; a search this low is on its way. */
  private static final double COLLAPSED_BETA = 0.05;

  private static final double SAME_ROOT = 1e-4;

  private final List<Sample> samples;
  private final Search search;
  private final boolean withSize;
  private final Estimate agmm;
  private final double anchor;
  private final double thetaPerGamma;

  Estimation(Panel panel, Search search) {
    this.search = search;
    samples = List.of(Sample.withLeads(1, panel), Sample.withLeads(2, panel));
    withSize = samples.get(0).sizeChanges();
    agmm =
        tooFewRows(Estimator.AGMM)
            ? failed(Estimator.AGMM, EstimationStatus.TOO_FEW_ROWS)
            : logLinear();
    double gamma = agmm.value(Parameter.GAMMA);
    anchor = Math.min(Math.max(gamma, search.gammaMin()), search.gammaMax());
    thetaPerGamma = withSize ? agmm.value(Parameter.THETA) / gamma : 0;
  }

  /** Whether theta is estimated: it cannot be unless some family changes size. */
  boolean withSize() {
    return withSize;
  }

  Estimate by(Estimator estimator) {
    if (estimator == Estimator.AGMM) {
      return agmm;
    }
    if (tooFewRows(estimator)) {
      return failed(estimator, EstimationStatus.TOO_FEW_ROWS);
    }
    if (agmm.fit() == null) {
      return failed(estimator, EstimationStatus.NOT_IDENTIFIED);
    }
    return estimator.scansForRoots() ? nearestRoot(estimator) : minimum(estimator);
  }

  /** The root that would be chosen if spurious ones never counted. */
  Optional<Root> screened(Estimate estimate) {
    return estimate.roots().stream().filter(root -> !root.spurious()).min(byDistanceFromAgmm());
  }

  /** Beta and gamma where one local search from {@code gamma} stops, at a root or not. */
  double[] searchFrom(double gamma, Estimator estimator) {
    return fitFrom(gamma, estimator).estimates();
  }

  /** Beta, gamma and nu after GMM-LN's first step, unless it fails. */
  Optional<double[]> firstStep() {
    return Optional.of(fitFrom(anchor, Estimator.GMM_LN, Gmm.Steps.ONE))
        .filter(fit -> fit.converged() && !collapsed(fit))
        .map(GmmFit::estimates);
  }

  /** The beta that gives the residuals a mean of zero when gamma is known. */
  double betaAt(double gamma, Estimator estimator) {
    return new EulerEquations(estimator, sample(estimator), withSize, search)
        .start(gamma, thetaPerGamma * gamma)[0];
  }

  private Comparator<Root> byDistanceFromAgmm() {
    return Comparator.comparingDouble(root -> Math.abs(root.gamma() - anchor));
  }

  private Estimate logLinear() {
    Sample sample = sample(Estimator.AGMM);
    double[][] instruments = Estimator.AGMM.instruments(sample, withSize);
    GmmFit fit =
        Gmm.fit(
            new LogLinear(sample.over(1)),
            instruments,
            new double[instruments.length],
            Gmm.Steps.ONE,
            null);
    if (!fit.converged()) {
      return failed(Estimator.AGMM, EstimationStatus.NOT_IDENTIFIED);
    }
    EstimationStatus outcome =
        search.covers(gamma(fit)) ? EstimationStatus.SOLVED : EstimationStatus.OUT_OF_RANGE;
    return estimate(Estimator.AGMM, outcome, fit, List.of());
  }

  /** The first local minimum that is reached. */
  private Estimate minimum(Estimator estimator) {
    List<GmmFit> attempts = new ArrayList<>();
    for (double gamma : starts()) {
      GmmFit fit = fitFrom(gamma, estimator);
      if (fit.converged() && !collapsed(fit)) {
        return estimate(estimator, EstimationStatus.SOLVED, fit, List.of());
      }
      attempts.add(fit);
    }
    GmmFit first = attempts.get(0);
    return failed(
        estimator,
        switch (first.status()) {
          case SINGULAR -> EstimationStatus.NOT_IDENTIFIED;
          case AT_BOUNDARY ->
              collapsed(first) ? EstimationStatus.COLLAPSED : EstimationStatus.AT_BOUNDARY;
          default -> collapsed(first) ? EstimationStatus.COLLAPSED : EstimationStatus.STALLED;
        });
  }

  private Estimate nearestRoot(Estimator estimator) {
    List<GmmFit> attempts = new ArrayList<>();
    for (double gamma : RootScan.crossings(sample(estimator), thetaPerGamma, search)) {
      attempts.add(fitFrom(gamma, estimator));
    }
    // With theta the scan follows one line in a plane, and a root may lie off it.
    for (double gamma : withSize ? starts() : List.<Double>of()) {
      if (attempts.stream()
          .noneMatch(
              fit -> fit.converged() && !Root.judge(fit, sample(estimator), true).spurious())) {
        attempts.add(fitFrom(gamma, estimator));
      }
    }
    Map<Root, GmmFit> roots = new TreeMap<>(Comparator.comparingDouble(Root::gamma));
    for (GmmFit fit : attempts) {
      if (fit.converged()
          && search.covers(gamma(fit))
          && roots.keySet().stream()
              .noneMatch(root -> Math.abs(root.gamma() - gamma(fit)) < SAME_ROOT)) {
        roots.put(Root.judge(fit, sample(estimator), withSize), fit);
      }
    }
    if (roots.isEmpty()) {
      boolean singular =
          !attempts.isEmpty()
              && attempts.stream().allMatch(fit -> fit.status() == Gmm.Status.SINGULAR);
      return failed(
          estimator, singular ? EstimationStatus.NOT_IDENTIFIED : EstimationStatus.NO_ROOT);
    }
    Root best =
        Collections.min(
            roots.keySet(),
            Comparator.comparing(search::discards).thenComparing(byDistanceFromAgmm()));
    EstimationStatus outcome =
        search.discards(best) ? EstimationStatus.SPURIOUS : EstimationStatus.SOLVED;
    return estimate(estimator, outcome, roots.get(best), List.copyOf(roots.keySet()));
  }

  private List<Double> starts() {
    List<Double> starts =
        DoubleStream.concat(DoubleStream.of(anchor), Arrays.stream(RESTARTS))
            .filter(search::covers)
            .boxed()
            .toList();
    return starts.isEmpty() ? List.of((search.gammaMin() + search.gammaMax()) / 2) : starts;
  }

  private GmmFit fitFrom(double gamma, Estimator estimator) {
    return fitFrom(gamma, estimator, search.steps());
  }

  private GmmFit fitFrom(double gamma, Estimator estimator, Gmm.Steps steps) {
    Sample sample = sample(estimator);
    EulerEquations equations = new EulerEquations(estimator, sample, withSize, search);
    return Gmm.fit(
        equations,
        estimator.instruments(sample, withSize),
        equations.start(gamma, thetaPerGamma * gamma),
        steps,
        search.clusteredWeight() ? sample.households() : null);
  }

  private boolean tooFewRows(Estimator estimator) {
    int moments = (withSize ? 3 : 2) * (estimator == Estimator.GMM_LN ? 2 : 1);
    return sample(estimator).rows() <= moments;
  }

  private Sample sample(Estimator estimator) {
    return samples.get(estimator.leads() - 1);
  }

  private Estimate failed(Estimator estimator, EstimationStatus outcome) {
    return estimate(estimator, outcome, null, List.of());
  }

  private Estimate estimate(
      Estimator estimator, EstimationStatus outcome, @Nullable GmmFit fit, List<Root> roots) {
    return new Estimate(
        estimator, sample(estimator), estimator.parameters(withSize), outcome, fit, roots);
  }

  private static boolean collapsed(GmmFit fit) {
    return fit.estimates()[0] < COLLAPSED_BETA;
  }

  private static double gamma(GmmFit fit) {
    return fit.estimates()[Parameter.GAMMA_AT];
  }
}
