package dev.reprise.numerics.search;

import static dev.reprise.numerics.search.MomentProblem.ACCURACY;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One unknown and one target. Economic moments often explode towards a bound, where Brent's method
 * falls back on bisection and needs twice the solves. This interpolates a rational function, in
 * levels or in logs, and bisects only when that cannot be trusted.
 */
final class RootSearch {
  private static final int SCAN_INTERVALS = 8;
  private static final int POINTS_INTERPOLATED = 5;

  private final MomentProblem problem;
  private final List<Double> steps = new ArrayList<>();

  /** Where the root is expected, and how far one point fewer would move that. */
  private record Guess(double share, double doubt) {}

  RootSearch(MomentProblem problem) {
    this.problem = problem;
  }

  /**
   * The point at which the moment crosses its target. If it was not seen to, that is the nearest
   * point of a monotone moment, and otherwise nothing.
   */
  Optional<Trial> find() {
    problem.at(List.of(new double[] {0}, new double[] {1}));
    for (int intervals = 1; ; ) {
      List<Trial> known = problem.tried();
      known.sort(Comparator.comparingDouble(RootSearch::share));
      for (int k = 0; k < known.size(); k++) {
        if (gap(known.get(k)) == 0) {
          return Optional.of(known.get(k));
        }
      }
      Optional<Integer> crossing =
          IntStream.range(1, known.size())
              .filter(k -> Math.signum(gap(known.get(k - 1))) == -Math.signum(gap(known.get(k))))
              .boxed()
              .findFirst();
      List<double[]> edges = towardsFailures(known);
      if (crossing.isPresent()) {
        Optional<Trial> root = narrow(known.get(crossing.get() - 1), known.get(crossing.get()));
        if (root.isPresent()) {
          return root;
        }
      } else if (!edges.isEmpty()) {
        problem.at(edges);
      } else if (intervals < SCAN_INTERVALS) {
        intervals = SCAN_INTERVALS;
        problem.at(StartingPoints.grid(intervals));
      } else {
        return nearestIfMonotone(known);
      }
    }
  }

  /** For each other crossing that the points tried so far show, the nearer of its two. */
  List<Trial> otherCrossings(Trial root, double leastApart) {
    List<Trial> known = problem.tried();
    known.removeIf(Trial::failed);
    known.sort(Comparator.comparingDouble(RootSearch::share));
    List<Trial> others = new ArrayList<>();
    for (int k = 1; k < known.size(); k++) {
      Trial low = known.get(k - 1);
      Trial high = known.get(k);
      boolean elsewhere =
          share(high) < share(root) - leastApart || share(low) > share(root) + leastApart;
      if (elsewhere && Math.signum(gap(low)) * Math.signum(gap(high)) <= 0) {
        others.add(Math.abs(gap(low)) <= Math.abs(gap(high)) ? low : high);
      }
    }
    return others;
  }

  private Optional<Trial> nearestIfMonotone(List<Trial> known) {
    double[] changes = Vectors.differences(known.stream().mapToDouble(this::gap).toArray());
    return Arrays.stream(changes).allMatch(change -> change >= 0)
            || Arrays.stream(changes).allMatch(change -> change <= 0)
        ? known.stream().min(Comparator.comparingDouble(trial -> Math.abs(gap(trial))))
        : Optional.empty();
  }

  /** Halfway to each failed point towards which the moment may be approaching its target. */
  private List<double[]> towardsFailures(List<Trial> known) {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < known.size(); k++) {
      Trial good = known.get(k);
      for (int side : new int[] {-1, 1}) {
        if (good.failed() || !has(known, k + side) || !known.get(k + side).failed()) {
          continue;
        }
        double failed = share(known.get(k + side));
        boolean recedes =
            has(known, k - side) && Math.abs(gap(known.get(k - side))) < Math.abs(gap(good));
        if (!recedes && Math.abs(failed - share(good)) > ACCURACY) {
          points.add(new double[] {(failed + share(good)) / 2});
        }
      }
    }
    return points;
  }

  private static boolean has(List<Trial> known, int index) {
    return index >= 0 && index < known.size();
  }

  /** Gives the root once it is close enough, and otherwise tries one point between the two. */
  private Optional<Trial> narrow(Trial low, Trial high) {
    Trial best = Math.abs(gap(low)) <= Math.abs(gap(high)) ? low : high;
    double width = share(high) - share(low);
    if (width < ACCURACY) {
      return Optional.of(best);
    }
    Comparator<Trial> byNearness = Comparator.comparingDouble(t -> apart(t, best));
    List<Trial> near =
        problem.tried().stream()
            .filter(trial -> !trial.failed())
            .sorted(
                Comparator.comparing((Trial t) -> !isEnd(t, low, high)).thenComparing(byNearness))
            .limit(POINTS_INTERPOLATED)
            .sorted(byNearness)
            .toList();
    double next = share(low) + width / 2;
    Guess guess = bestGuess(near, low, high).orElse(null);
    if (guess != null) {
      double step = Math.abs(guess.share - share(best));
      // A guess from distant points alone is no proof, however well they agree.
      if (step + guess.doubt < 0.3 * ACCURACY && apart(near.get(1), best) < 0.01) {
        return Optional.of(best);
      }
      boolean shrinks = steps.size() < 3 || step <= steps.get(steps.size() - 2) / 2;
      if (guess.doubt <= width / 2 && shrinks) {
        double margin = 0.2 * ACCURACY;
        next = Math.min(share(high) - margin, Math.max(share(low) + margin, guess.share));
      }
    }
    steps.add(Math.abs(next - share(best)));
    problem.at(next);
    return Optional.empty();
  }

  private Optional<Guess> bestGuess(List<Trial> near, Trial low, Trial high) {
    List<Guess> guesses = new ArrayList<>();
    for (boolean logValue : new boolean[] {false, true}) {
      for (boolean logMoment : new boolean[] {false, true}) {
        List<Trial> usable =
            near.stream().filter(t -> Double.isFinite(x(t, logValue) + y(t, logMoment))).toList();
        int count = usable.size();
        if (count < 3 || usable.stream().filter(t -> isEnd(t, low, high)).count() < 2) {
          continue;
        }
        double[] x = Vectors.of(count, k -> x(usable.get(k), logValue));
        double[] y = Vectors.of(count, k -> y(usable.get(k), logMoment));
        double root = shareOf(thiele(x, y, count), logValue);
        double doubt = Math.abs(root - shareOf(thiele(x, y, count - 1), logValue));
        if (root >= share(low) && root <= share(high) && !Double.isNaN(doubt)) {
          guesses.add(new Guess(root, doubt));
        }
      }
    }
    return guesses.stream().min(Comparator.comparingDouble(Guess::doubt));
  }

  /** x at y = 0, by Thiele's continued fraction through the first {@code count} points. */
  private static double thiele(double[] x, double[] y, int count) {
    double[] terms = x.clone();
    for (int k = 1; k < count; k++) {
      for (int i = k; i < count; i++) {
        terms[i] = (y[i] - y[k - 1]) / (terms[i] - terms[k - 1]);
        // Fewer points already fit this one exactly.
        if (!Double.isFinite(terms[i])) {
          return count > 2 ? thiele(x, y, count - 1) : Double.NaN;
        }
      }
    }
    double value = terms[count - 1];
    for (int k = count - 2; k >= 0; k--) {
      value = terms[k] - y[k] / value;
    }
    return value;
  }

  private double x(Trial trial, boolean inLogs) {
    return inLogs ? StrictMath.log(problem.values(trial.point())[0]) : share(trial);
  }

  private double shareOf(double x, boolean inLogs) {
    return inLogs ? problem.share(0, StrictMath.exp(x)) : x;
  }

  private double y(Trial trial, boolean inLogs) {
    return inLogs ? StrictMath.log(trial.moments()[0] / problem.target(0)) : gap(trial);
  }

  /** NaN where the model failed. */
  private double gap(Trial trial) {
    return trial.failed() ? Double.NaN : problem.gaps(trial)[0];
  }

  private static boolean isEnd(Trial trial, Trial low, Trial high) {
    return share(trial) == share(low) || share(trial) == share(high);
  }

  private static double apart(Trial one, Trial other) {
    return Math.abs(share(one) - share(other));
  }

  private static double share(Trial trial) {
    return trial.point()[0];
  }
}
