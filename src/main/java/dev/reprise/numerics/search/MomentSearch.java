package dev.reprise.numerics.search;

import static dev.reprise.numerics.search.MomentProblem.ACCURACY;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Hits the targets if there are as many as unknowns, and otherwise comes as near as it can. */
public final class MomentSearch {
  private static final int USUAL_STARTS = 4;
  private static final double SAME_VALLEY = 0.02;

  /** A valley is dropped if it is this many times the best, and promises no such fall itself. */
  private static final double HOPELESS = 2;

  private final MomentProblem problem;
  private final OptionalInt starts;
  private final boolean exact;

  /**
   * The best point, and what is known about it.
   *
   * @param miss the least share of their ranges by which the unknowns would have to move to close
   *     the worst gap
   * @param converged whether the point was shown to be a local minimum
   * @param isBesideFailure whether the model fails a very short step away
   * @param rivals points at or near which there is another solution that fits as well
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Found(
      Trial trial,
      double[] weights,
      Slopes slopes,
      double miss,
      boolean converged,
      boolean isBesideFailure,
      List<Trial> rivals) {
    public boolean isAtBound(int j) {
      return Math.min(trial.point()[j], 1 - trial.point()[j]) < ACCURACY;
    }

    /** Whether the moments tell an unknown's value, at a bound or not. */
    public boolean[] identified() {
      return Sensitivity.of(slopes, weights, new boolean[trial.point().length]).identified();
    }

    /** With the identified unknowns that are at a bound held there. */
    public double[][] sensitivity() {
      boolean[] held = identified();
      IntStream.range(0, held.length).forEach(j -> held[j] &= isAtBound(j));
      return Sensitivity.of(slopes, weights, held).rows();
    }
  }

  /** There are at least as many targets as unknowns. */
  public MomentSearch(MomentProblem problem, OptionalInt starts) {
    this.problem = problem;
    this.starts = starts;
    this.exact = problem.targets() == problem.unknowns();
  }

  /**
   * @param weights what each gap is multiplied by before it is squared, if there are spare targets
   * @param guess a start of the user's, in the unknowns' own units
   * @return nothing if the model failed at every point
   */
  public Optional<Found> run(double[] weights, Optional<double[]> guess) {
    problem.rewind();
    if (exact && problem.unknowns() == 1) {
      RootSearch line = new RootSearch(problem);
      Optional<Trial> root = line.find();
      if (root.isPresent()) {
        Found found = found(new Descent.End(root.get(), true), Vectors.ones(1), List.of());
        found.rivals().addAll(line.otherCrossings(root.get(), SAME_VALLEY));
        return Optional.of(found);
      }
    } else if (problem.unknowns() == 1 && starts.isEmpty()) {
      List<Trial> plain = StartingPoints.ofPlainLine(problem, weights);
      if (!plain.isEmpty()) {
        return Optional.of(descend(plain, weights, false));
      }
    }
    List<double[]> guessed =
        guess.stream()
            .map(values -> Vectors.of(values.length, j -> problem.share(j, values[j])))
            .toList();
    List<Trial> survey = StartingPoints.survey(problem, starts.orElse(USUAL_STARTS), guessed);
    List<Trial> from = new ArrayList<>(problem.at(guessed));
    from.removeIf(Trial::failed);
    if (survey.isEmpty()) {
      return Optional.empty();
    }
    // Weights do not move an exact solution, so they are free to even out the units.
    double[] used = exact ? evenWeights(survey) : weights;
    from.addAll(StartingPoints.choose(problem, survey, used, starts.orElse(USUAL_STARTS)));
    if (exact && starts.isEmpty()) {
      Descent descent = new Descent(problem, used);
      Found first = found(descent.refine(descent.approach(from.get(0))), used, List.of());
      if (first.miss() <= ACCURACY) {
        return Optional.of(first);
      }
    }
    return Optional.of(descend(from, used, true));
  }

  private Found descend(List<Trial> from, double[] weights, boolean roughlyFirst) {
    Descent descent = new Descent(problem, weights);
    List<Trial> valleys = from;
    if (roughlyFirst) {
      List<Trial> floors = distinct(Pending.together(from, descent::approach), descent);
      double toBeat = HOPELESS * descent.distance(floors.get(0));
      List<Double> promises = Pending.together(floors, descent::promise);
      valleys =
          IntStream.range(0, floors.size())
              .filter(
                  k ->
                      k == 0
                          || !(promises.get(k) > toBeat
                              && promises.get(k) > descent.distance(floors.get(k)) / HOPELESS))
              .mapToObj(floors::get)
              .toList();
    }
    List<Descent.End> ends = new ArrayList<>(Pending.together(valleys, descent::refine));
    ends.sort(Comparator.comparingDouble(end -> descent.distance(end.trial())));
    return found(
        descent.finish(ends.get(0)), weights, ends.stream().map(Descent.End::trial).toList());
  }

  /** The best of each cluster, in order of distance. */
  private static List<Trial> distinct(List<Trial> trials, Descent descent) {
    List<Trial> kept = new ArrayList<>();
    for (Trial trial :
        trials.stream().sorted(Comparator.comparingDouble(descent::distance)).toList()) {
      if (kept.stream().allMatch(other -> areApart(trial, other))) {
        kept.add(trial);
      }
    }
    return kept;
  }

  private static boolean areApart(Trial one, Trial other) {
    return Vectors.maxDistance(one.point(), other.point()) > SAME_VALLEY;
  }

  private Found found(Descent.End end, double[] weights, List<Trial> minima) {
    Trial best = end.trial();
    Slopes slopes = Slopes.checked(problem, best);
    double unseen =
        Vectors.sumOfSquares(Vectors.of(weights.length, i -> weights[i] * slopes.reach(i)));
    double asGood = problem.distance(best, weights) * (1 + 1e-6) + ACCURACY * ACCURACY * unseen;
    return new Found(
        best,
        weights,
        slopes,
        miss(best, slopes),
        end.converged(),
        problem.tried().stream()
            .anyMatch(t -> t.failed() && Vectors.maxDistance(t.point(), best.point()) < 2e-4),
        minima.stream()
            .filter(other -> areApart(best, other) && problem.distance(other, weights) <= asGood)
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  private double miss(Trial trial, Slopes slopes) {
    double[] gaps = problem.gaps(trial);
    double worst = 0;
    for (int i = 0; i < gaps.length; i++) {
      // Where a moment is flat at its target, only rounding is left to judge by.
      double rounding = 1e-12 * Math.max(Math.abs(problem.target(i)), typicalGap(i));
      worst =
          Math.abs(gaps[i]) <= rounding
              ? worst
              : Math.max(worst, Math.abs(gaps[i]) / slopes.reach(i));
    }
    return worst;
  }

  /** Among the first points tried, which lie far apart. */
  private double typicalGap(int moment) {
    double[] gaps =
        problem.tried().stream()
            .filter(trial -> !trial.failed())
            .limit(3)
            .mapToDouble(trial -> Math.abs(problem.gaps(trial)[moment]))
            .sorted()
            .toArray();
    return gaps[(gaps.length - 1) / 2];
  }

  /** One over each moment's median deviation from its median. */
  private double[] evenWeights(List<Trial> survey) {
    return Vectors.of(
        problem.targets(),
        i -> {
          double[] values = survey.stream().mapToDouble(t -> t.moments()[i]).sorted().toArray();
          double middle = values[values.length / 2];
          double[] deviations =
              Arrays.stream(values)
                  .map(v -> Math.abs(v - middle))
                  .filter(d -> d > 0)
                  .sorted()
                  .toArray();
          double spread =
              deviations.length > 0 ? deviations[deviations.length / 2] : Math.abs(middle);
          return spread > 0 ? 1 / spread : 1;
        });
  }

  /** Tries the corners at which each moment would be least and greatest if it were monotone. */
  public void tryExtremes(Found found) {
    List<double[]> corners = new ArrayList<>();
    double[][] columns = found.slopes().columns();
    for (int i = 0; i < problem.targets(); i++) {
      int moment = i;
      corners.add(Vectors.of(columns.length, j -> columns[j][moment] > 0 ? 1 : 0));
      corners.add(Vectors.of(columns.length, j -> columns[j][moment] > 0 ? 0 : 1));
    }
    problem.at(corners);
  }
}
