package dev.reprise.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class MomentSearchTest {
  private static final double NAN = Double.NaN;

  private static double[] of(double... values) {
    return values;
  }

  /** A search driven in rounds, as a run drives it. */
  private static final class Run {
    final MomentSearch.Found found;
    final double[] estimates;
    final double[] ranges;
    final Map<List<Double>, double[]> solved = new HashMap<>();

    Run(double[] lower, double[] upper, double[] targets, UnaryOperator<double[]> model) {
      this(lower, upper, targets, Vectors.ones(targets.length), model);
    }

    Run(
        double[] lower,
        double[] upper,
        double[] targets,
        double[] weights,
        UnaryOperator<double[]> model) {
      MomentSearch.Found result = null;
      Set<List<Double>> wanted = new HashSet<>();
      MomentProblem problem =
          new MomentProblem(
              lower,
              upper,
              targets,
              values -> {
                List<Double> key = Arrays.stream(values).boxed().toList();
                if (!solved.containsKey(key)) {
                  wanted.add(key);
                  throw new Pending();
                }
                return solved.get(key);
              });
      while (result == null) {
        wanted.clear();
        try {
          result =
              new MomentSearch(problem, OptionalInt.empty())
                  .run(weights, Optional.empty())
                  .orElseThrow();
        } catch (Pending e) {
          for (List<Double> key : wanted) {
            double[] values = Vectors.of(key.size(), key::get);
            for (int j = 0; j < values.length; j++) {
              assertThat(values[j]).isBetween(lower[j], upper[j]);
            }
            solved.put(key, model.apply(values));
          }
        }
      }
      found = result;
      estimates = problem.values(found.trial().point());
      ranges = Vectors.of(lower.length, problem::range);
    }

    Run finds(double share, double... truth) {
      for (int j = 0; j < truth.length; j++) {
        assertThat(estimates[j]).isCloseTo(truth[j], within(share * ranges[j]));
      }
      return this;
    }

    /** In the units of the unknown and the target. */
    double sensitivity(int unknown, int target) {
      return found.sensitivity()[unknown][target] * ranges[unknown];
    }
  }

  private static Run root(double low, double high, double target, DoubleUnaryOperator moment) {
    return new Run(of(low), of(high), of(target), x -> of(moment.applyAsDouble(x[0])));
  }

  private record Curve(double low, double high, DoubleUnaryOperator moment) {}

  @Test
  void oneUnknownTakesAtMostTwelveSolves() {
    SplittableRandom random = new SplittableRandom(1);
    for (Curve curve :
        List.of(
            new Curve(0, 1, x -> 3 * x + 1),
            new Curve(0, 2, x -> Math.pow(x, 10)),
            new Curve(0, 1, x -> Math.exp(10 * x) - 50),
            new Curve(1e-3, 100, Math::log),
            new Curve(0, 100, Math::sqrt),
            new Curve(0.9, 0.975, x -> Math.pow(x - 0.89, 2) / (0.9756 - x)),
            new Curve(0, 1, x -> -1 / Math.pow(1.001 - x, 2)),
            new Curve(-3, 3, x -> Erf.erf(x / Math.sqrt(2))),
            new Curve(-1, 3, x -> Math.atan(20 * x)),
            new Curve(-5, 5, x -> x * x * x + x),
            new Curve(0.5, 0.999, x -> (1 - Math.pow(x, 60)) / (1 - x)))) {
      for (int k = 0; k < 30; k++) {
        double truth = random.nextDouble(curve.low, curve.high);
        double target = curve.moment.applyAsDouble(truth);
        Set<Double> solves = new HashSet<>();
        new RootSearch(
                new MomentProblem(
                    of(curve.low),
                    of(curve.high),
                    of(target),
                    x -> {
                      solves.add(x[0]);
                      return of(curve.moment.applyAsDouble(x[0]));
                    }))
            .find();
        assertThat(solves).hasSizeLessThanOrEqualTo(12);
        Run run = root(curve.low, curve.high, target, curve.moment).finds(1e-6, truth);
        assertThat(run.found.miss()).isLessThan(1e-6);
      }
    }
  }

  @Test
  void aRootIsFoundPastFailuresHumpsAndFlatPoints() {
    root(0, 1, 50, x -> x < 0.8 ? 1 / (0.8 - x) : NAN).finds(1e-6, 0.78);
    root(0, 1, 0.8, x -> Math.abs(x - 0.5) < 0.2 ? NAN : x).finds(1e-6, 0.8);
    root(0, 1, 0.31, x -> x > 0.2 && x < 0.4 ? x : NAN).finds(1e-6, 0.31);
    Run hump = root(0, 1, 0.99999, x -> 1 - Math.pow(x - 0.53, 2));
    assertThat(Math.abs(hump.estimates[0] - 0.53)).isCloseTo(Math.sqrt(1e-5), within(1e-6));
    assertThat(root(-1, 2, 0, x -> x * x * x).finds(1e-6, 0).found.miss()).isZero();
  }

  @Test
  void aTargetThatCannotBeHitIsAMiss() {
    assertThat(root(0, 1, 2, x -> x).found.miss()).isCloseTo(1, within(1e-6));
    assertThat(root(0, 1, 1, x -> x < 0.3 ? x : x + 1).found.miss()).isGreaterThan(0.1);
    assertThat(root(0, 1, 0.5, x -> Math.abs(x - 0.5) < 0.2 ? NAN : x).found.miss())
        .isGreaterThan(0.1);
    assertThat(root(0, 1, 0, x -> 1 / (x - 0.3)).found.miss()).isGreaterThan(1e-2);
    Run apart = new Run(of(0, 0), of(1, 1), of(1, 1.5), x -> of(x[0] + x[1], x[0] + x[1]));
    assertThat(apart.found.miss()).isGreaterThan(0.01);
  }

  @Test
  void aSystemIsSolvedWhateverItsUnits() {
    Run run =
        new Run(
                of(0.1, 1e-4),
                of(9, 1e-2),
                of(6e9, 2e-6),
                x -> of(1e12 * x[0] * x[1], 1e-9 * x[0] * x[0] / x[1] * 1.5))
            .finds(1e-6, 2, 3e-3);
    assertThat(run.found.miss()).isLessThan(1e-6);
    // a^3 is proportional to the product of the targets.
    assertThat(run.sensitivity(0, 0)).isCloseTo(2 / 3.0 / 6e9, within(1e-15));
    new Run(of(-2, -2), of(2, 3), of(0, 0), x -> of(10 * (x[1] - x[0] * x[0]), 1 - x[0]))
        .finds(1e-6, 1, 1);
  }

  @Test
  void aLinearModelGivesWeightedLeastSquares() {
    double[] t = of(0, 1, 2, 3, 4);
    double[] y = of(1.2, 2.7, 5.4, 6.6, 9.5);
    double[] root = of(1, 2, 0.5, 3, 1);
    double[] w = Vectors.times(root, root);
    double meanT = Vectors.dot(w, t) / Vectors.sum(w);
    double[] centred = Vectors.of(5, i -> w[i] * (t[i] - meanT));
    double slope = Vectors.dot(centred, y) / Vectors.dot(centred, t);
    Run run =
        new Run(of(-10, -10), of(10, 10), y, root, x -> Vectors.of(5, i -> x[0] + x[1] * t[i]))
            .finds(1e-8, Vectors.dot(w, y) / Vectors.sum(w) - slope * meanT, slope);
    for (int i = 0; i < 5; i++) {
      assertThat(run.sensitivity(1, i))
          .isCloseTo(centred[i] / Vectors.dot(centred, t), within(1e-8));
    }
  }

  /** Problems 8, 6 and 16 of Moré, Garbow and Hillstrom (1981). The last two fit very badly. */
  @Test
  void standardProblemsReachTheirKnownMinima() {
    double[] bard =
        of(
            0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.10,
            4.39);
    new Run(
            of(0, 0.1, 0.1),
            of(5, 5, 5),
            bard,
            x ->
                Vectors.of(
                    15, i -> x[0] + (i + 1) / ((15 - i) * x[1] + Math.min(i + 1, 15 - i) * x[2])))
        .finds(1e-6, 0.08241056, 1.133036, 2.343695);
    new Run(
            of(-1, -1),
            of(1, 1),
            Vectors.of(10, i -> 4 + 2 * i),
            x -> Vectors.of(10, i -> Math.exp((i + 1) * x[0]) + Math.exp((i + 1) * x[1])))
        .finds(1e-6, 0.2578252, 0.2578252);
    new Run(
            of(-25, -25, -5, -5),
            of(25, 25, 5, 5),
            new double[20],
            x ->
                Vectors.of(
                    20,
                    i -> {
                      double t = (i + 1) / 5.0;
                      return Math.pow(x[0] + t * x[1] - Math.exp(t), 2)
                          + Math.pow(x[2] + x[3] * Math.sin(t) - Math.cos(t), 2);
                    }))
        .finds(1e-6, -11.594439, 13.203630, -0.4034395, 0.2367788);
  }

  @Test
  void aMomentAMillionTimesLargerActsAsAConstraint() {
    // On a * b = 4, the point nearest to (3, 3) is (2, 2).
    new Run(of(0.5, 0.7), of(6, 9), of(4e6, 3, 3), x -> of(1e6 * x[0] * x[1], x[0], x[1]))
        .finds(1e-6, 2, 2);
  }

  @Test
  void theLowestOfManyValleysIsFound() {
    UnaryOperator<double[]> wavy = x -> of(Math.sin(2 * x[0]), 0.1 * x[0], Math.cos(3 * x[0]));
    double[] targets = of(0.9, 0.75, -0.4);
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double x = 0; x <= 10; x += 1e-5) {
      double[] moments = wavy.apply(of(x));
      double distance = Vectors.sumOfSquares(Vectors.of(3, i -> moments[i] - targets[i]));
      best = distance < least ? x : best;
      least = Math.min(least, distance);
    }
    new Run(of(0), of(10), targets, wavy).finds(1e-6, best);
    new Run(
            of(-5, -5),
            of(5, 5),
            of(11, 7, -0.3779310, -0.3283186),
            x -> of(x[0] * x[0] + x[1], x[0] + x[1] * x[1], 0.1 * x[0], 0.1 * x[1]))
        .finds(1e-6, -3.779310, -3.283186);
    Run plain =
        new Run(of(0), of(3), of(2.1, 3.9, 8.2), x -> of(x[0], x[0] * x[0], Math.pow(x[0], 3)));
    double a = plain.estimates[0];
    assertThat((a - 2.1) + 2 * a * (a * a - 3.9) + 3 * a * a * (a * a * a - 8.2))
        .isCloseTo(0, within(1e-4));
  }

  @Test
  void mirrorImagesAreRivals() {
    Run run = new Run(of(-3), of(3), of(4, 15), x -> of(x[0] * x[0], Math.pow(x[0], 4)));
    assertThat(run.found.rivals()).hasSize(1);
    assertThat(root(-3, 3, 2, x -> x * x).found.rivals()).hasSize(1);
    assertThat(root(0, 3, 2, x -> x * x).found.rivals()).isEmpty();
  }

  @Test
  void aBoundHoldsOneUnknownAndTheOtherAdjusts() {
    Run run =
        new Run(of(0, 0), of(1, 5), of(2, 1, 4), x -> of(x[0], x[1], x[0] + x[1]))
            .finds(1e-6, 1, 2);
    assertThat(run.found.isAtBound(0)).isTrue();
    assertThat(run.found.isAtBound(1)).isFalse();
    assertThat(run.sensitivity(1, 2)).isCloseTo(0.5, within(1e-8));
  }

  @Test
  void aFlatDirectionLeavesTheOtherUnknownsIdentified() {
    Run run =
        new Run(
            of(0.5, 0.5, 0, 0),
            of(4, 4, 3, 1),
            of(2, 7, 1, 1.2, 3),
            x -> of(x[0] * x[1], Math.exp(x[0] * x[1]), x[2], x[2], x[0] * x[1] + x[3] - x[3] + 1));
    assertThat(run.found.identified()).containsExactly(false, false, true, false);
    assertThat(run.estimates[2]).isCloseTo(1.1, within(1e-6));
    assertThat(run.sensitivity(2, 3)).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void failingRegionsAreSteppedAround() {
    new Run(
            of(0, 0),
            of(1, 1),
            of(0.2, 0.7, 0.14),
            x -> x[0] + x[1] > 0.95 || x[1] < 0.3 ? of(NAN, NAN, NAN) : of(x[0], x[1], x[0] * x[1]))
        .finds(1e-6, 0.2, 0.7);
    // The best point that works is on the edge.
    new Run(
            of(0, 0),
            of(1, 1),
            of(0.9, 0.5, 0.4),
            x -> x[0] + x[1] > 1 ? of(NAN, NAN, NAN) : of(x[0], x[1], x[0] - x[1]))
        .finds(1e-3, 0.7, 0.3);
  }

  @Test
  void ripplesNeitherSetTheSlopesNorProlongTheSearch() {
    Run run =
        new Run(
                of(0, 0),
                of(1, 1),
                of(0.4, 0.7, 1),
                x ->
                    Vectors.of(
                        3,
                        i ->
                            of(x[0], x[1], x[0] + x[1])[i]
                                + 1e-4 * Math.sin(3e3 * (x[0] + (i + 1) * x[1]))))
            .finds(0.01, 0.4 - 0.1 / 3, 0.7 - 0.1 / 3);
    assertThat(run.found.slopes().areRough()).isTrue();
    assertThat(run.sensitivity(0, 0)).isCloseTo(2.0 / 3, within(0.02));
    assertThat(run.solved).hasSizeLessThan(250);
    Run exact =
        new Run(
            of(0, 0),
            of(1, 1),
            of(1, 0.21),
            x -> of(x[0] + x[1] + 1e-4 * Math.sin(3e3 * x[0]), x[0] * x[0] * x[1] + 0.147));
    assertThat(exact.found.miss()).isLessThan(1e-6);
  }

  @Test
  void roundedAndSimulatedMomentsStillGiveSlopes() {
    Run rounded =
        new Run(
                of(0, 0),
                of(4, 4),
                of(Math.E, 2, 2),
                x ->
                    Vectors.of(
                        3, i -> Math.rint(1e5 * of(Math.exp(x[0]), x[1], x[0] * x[1])[i]) / 1e5))
            .finds(1e-5, 1, 2);
    assertThat(rounded.found.slopes().columns()[0][0] / 4).isCloseTo(Math.E, within(0.01));
    double[] draws = new SplittableRandom(2).doubles(2000).toArray();
    Run simulated =
        root(0, 1, 0.40025, x -> Arrays.stream(draws).filter(u -> u < x).count() / 2000.0)
            .finds(0.03, 0.4);
    assertThat(simulated.sensitivity(0, 0)).isCloseTo(1, within(0.3));
    assertThat(simulated.found.slopes().areRough()).isTrue();
    assertThat(simulated.found.miss()).isBetween(1e-4, 1e-3);
  }
}
