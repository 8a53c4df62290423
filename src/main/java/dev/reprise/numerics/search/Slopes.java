package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The derivatives of the moments at a point, per range of each unknown, by finite differences.
 *
 * @param columns one an unknown, with one entry a moment
 * @param doubts how far each entry moves when the step is ten times as long
 * @param smooth whether the usual step served for all
 */
@SuppressWarnings("ArrayRecordComponent")
public record Slopes(double[][] columns, double[][] doubts, boolean smooth) {
  private static final double[] STEPS = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1};
  private static final int USUAL = 3;
  private static final double AGREES = 1e-4;
  private static final double ROUGH = 0.01;
  private static final double MEANINGLESS = 0.5;

  /** From one more solve an unknown, over a step long enough to pass over noise. */
  static Slopes coarse(MomentProblem problem, Trial centre) {
    return unchecked(
        problem,
        j -> {
          double step = centre.point()[j] < 0.5 ? 0.01 : -0.01;
          double[] forward = quotient(problem, centre, j, step);
          return isKnown(forward) ? forward : quotient(problem, centre, j, -step);
        });
  }

  /** To second order, at the usual step. */
  static Slopes central(MomentProblem problem, Trial centre) {
    return unchecked(problem, j -> column(problem, centre, j, STEPS[USUAL]));
  }

  private static Slopes unchecked(MomentProblem problem, IntFunction<double[]> column) {
    double[][] columns = each(problem.unknowns(), column).toArray(double[][]::new);
    for (double[] entries : columns) {
      Arrays.setAll(entries, i -> Double.isFinite(entries[i]) ? entries[i] : 0);
    }
    return new Slopes(columns, new double[problem.unknowns()][problem.targets()], true);
  }

  /**
   * Each at the step where it is steadiest. Rounded or simulated moments need a long step, and
   * sharply curved ones a short one. An entry that is steady at no step is zero.
   */
  static Slopes checked(MomentProblem problem, Trial centre) {
    List<List<double[]>> usual =
        each(problem.unknowns(), j -> each(2, k -> column(problem, centre, j, STEPS[USUAL + k])));
    // Beside a moment's largest slope, a far smaller one is rounding.
    double[] floors = new double[problem.targets()];
    for (List<double[]> pair : usual) {
      double[] slopes = pair.get(1);
      Arrays.setAll(
          floors,
          i ->
              Double.isNaN(slopes[i])
                  ? floors[i]
                  : Math.max(floors[i], 1e-5 * Math.abs(slopes[i])));
    }
    List<Boolean> steady =
        each(problem.unknowns(), j -> isSteady(problem, centre, j, usual.get(j), floors));
    List<double[][]> chosen =
        each(
            problem.unknowns(),
            j ->
                steadiest(
                    steady.get(j)
                        ? usual.get(j)
                        : each(STEPS.length, k -> column(problem, centre, j, STEPS[k])),
                    floors));
    return new Slopes(
        chosen.stream().map(pair -> pair[0]).toArray(double[][]::new),
        chosen.stream().map(pair -> pair[1]).toArray(double[][]::new),
        !steady.contains(false));
  }

  private static boolean isSteady(
      MomentProblem problem, Trial centre, int j, List<double[]> pair, double[] floors) {
    for (int i = 0; i < floors.length; i++) {
      boolean steady =
          pair.get(1)[i] == 0
              // A moment that moves in steps is flat between them.
              ? column(problem, centre, j, STEPS[STEPS.length - 1])[i] == 0
              : disagreement(pair.get(0)[i], pair.get(1)[i], floors[i]) <= AGREES;
      if (!steady) {
        return false;
      }
    }
    return true;
  }

  /** The slopes and their doubts, from columns at ever longer steps. NaN if all solves failed. */
  private static double[][] steadiest(List<double[]> ladder, double[] floors) {
    double[] slopes = new double[floors.length];
    double[] doubts = new double[floors.length];
    if (ladder.stream().noneMatch(Slopes::isKnown)) {
      Arrays.fill(slopes, Double.NaN);
    }
    for (int i = 0; i < floors.length; i++) {
      double least = MEANINGLESS;
      for (int k = 0; k + 1 < ladder.size(); k++) {
        double shorter = ladder.get(k)[i];
        double longer = ladder.get(k + 1)[i];
        double disagreement = disagreement(shorter, longer, floors[i]);
        if (shorter != 0 && disagreement < least) {
          least = disagreement;
          doubts[i] = Math.abs(shorter - longer);
          slopes[i] = Math.abs(shorter) > doubts[i] ? shorter : 0;
        }
      }
    }
    return new double[][] {slopes, doubts};
  }

  private static double disagreement(double one, double other, double floor) {
    return Math.abs(one - other) / (Math.max(Math.abs(one), Math.abs(other)) + floor);
  }

  /** Central, or from two steps to one side beside a bound or a failure. */
  private static double[] column(MomentProblem problem, Trial centre, int j, double step) {
    List<double[]> sides = each(2, k -> quotient(problem, centre, j, k == 0 ? step : -step));
    double[] up = sides.get(0);
    double[] down = sides.get(1);
    if (isKnown(up) == isKnown(down)) {
      return Vectors.of(up.length, i -> (up[i] + down[i]) / 2);
    }
    double[] near = isKnown(up) ? up : down;
    double[] far = quotient(problem, centre, j, isKnown(up) ? 2 * step : -2 * step);
    return Vectors.of(near.length, i -> 2 * near[i] - far[i]);
  }

  private static double[] quotient(MomentProblem problem, Trial centre, int j, double step) {
    double[] moved = centre.point().clone();
    moved[j] += step;
    Trial trial = moved[j] >= 0 && moved[j] <= 1 ? problem.at(moved) : null;
    return Vectors.of(
        problem.targets(),
        i ->
            trial == null || trial.failed()
                ? Double.NaN
                : change(centre.moments()[i], trial.moments()[i]) / step);
  }

  /** A change in the last few bits is rounding. */
  private static double change(double from, double to) {
    return Math.abs(to - from) <= 16 * Math.ulp(from) ? 0 : to - from;
  }

  private static <T> List<T> each(int count, IntFunction<T> work) {
    return Pending.together(IntStream.range(0, count).boxed().toList(), work::apply);
  }

  private static boolean isKnown(double[] column) {
    return !Double.isNaN(column[0]);
  }

  /** False if the model fails on both sides of the point in some direction. */
  public boolean areKnown() {
    return Arrays.stream(columns).allMatch(Slopes::isKnown);
  }

  /** How far a moment would move if every unknown crossed its range. */
  double reach(int moment) {
    return Arrays.stream(columns).mapToDouble(column -> Math.abs(column[moment])).sum();
  }

  /** The largest doubt, relative to its moment's reach. */
  double doubt() {
    double largest = 0;
    for (double[] column : doubts) {
      for (int i = 0; i < column.length; i++) {
        largest = reach(i) > 0 ? Math.max(largest, column[i] / reach(i)) : largest;
      }
    }
    return largest;
  }

  /** Whether some slope depends visibly on the step. */
  public boolean areRough() {
    return doubt() > ROUGH;
  }
}
