package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The derivatives of the moments at a point, per range of each unknown, by finite differences.
 *
 * @param columns one an unknown, with one entry a moment
 * @param doubts how far each entry moves with the step
 * @param smooth whether the usual step served for all
 */
@SuppressWarnings("ArrayRecordComponent")
public record Slopes(double[][] columns, double[][] doubts, boolean smooth) {
  private static final double[] STEPS = {0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7};
  private static final int USUAL = 5;
  private static final double AGREES = 1e-4;
  private static final double ROUGH = 0.01;
  private static final double MEANINGLESS = 0.3;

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
   * At the usual step where a longer one confirms it, and otherwise where they are steadiest.
   * Rounded or simulated moments need a long step, and sharply curved ones a short one.
   */
  static Slopes checked(MomentProblem problem, Trial centre) {
    List<List<double[]>> usual =
        each(problem.unknowns(), j -> each(2, k -> column(problem, centre, j, STEPS[USUAL - k])));
    // Beside a moment's largest slope, a far smaller one is rounding.
    double[] floors =
        Vectors.of(
            problem.targets(),
            i ->
                usual.stream()
                    .mapToDouble(pair -> 1e-5 * Math.abs(pair.get(1)[i]))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0));
    List<Entry[]> entries =
        each(problem.unknowns(), j -> checked(k -> column(problem, centre, j, STEPS[k]), floors));
    return new Slopes(
        entries.stream()
            .map(column -> Vectors.of(floors.length, i -> column[i].slope))
            .toArray(double[][]::new),
        entries.stream()
            .map(column -> Vectors.of(floors.length, i -> column[i].doubt))
            .toArray(double[][]::new),
        entries.stream().flatMap(Arrays::stream).allMatch(Entry::usual));
  }

  private record Entry(double slope, double doubt, boolean usual) {}

  /** {@code ladder} gives one unknown's slopes at each of the steps. NaN if all solves failed. */
  private static Entry[] checked(IntFunction<double[]> ladder, double[] floors) {
    double[][] known = new double[STEPS.length][];
    IntFunction<double[]> rung = k -> known[k] == null ? known[k] = ladder.apply(k) : known[k];
    Entry[] entries =
        each(
                floors.length,
                i -> {
                  double usual = rung.apply(USUAL)[i];
                  double longer = rung.apply(USUAL - 1)[i];
                  // A moment that moves in steps is flat between them.
                  if (longer == 0
                      ? rung.apply(0)[i] == 0
                      : disagreement(usual, longer, floors[i]) <= AGREES) {
                    return entry(usual, Math.abs(usual - longer), true);
                  }
                  each(USUAL, rung);
                  return steadiest(k -> rung.apply(k)[i], floors[i]);
                })
            .toArray(Entry[]::new);
    if (Arrays.stream(known).allMatch(column -> column == null || !isKnown(column))) {
      Arrays.fill(entries, new Entry(Double.NaN, 0, false));
    }
    return entries;
  }

  /**
   * Shortens the step for as long as that helps, as Ridders' method does. Going further would find
   * the slope of a ripple, which is steady and says nothing. A slope that is never steady is zero.
   */
  private static Entry steadiest(IntToDoubleFunction slopes, double floor) {
    Entry best = new Entry(0, 0, false);
    double least = MEANINGLESS;
    for (int k = 1; k < STEPS.length && least > AGREES; k++) {
      double longer = slopes.applyAsDouble(k - 1);
      double shorter = slopes.applyAsDouble(k);
      double disagreement = disagreement(shorter, longer, floor);
      if (shorter != 0 && disagreement < least) {
        least = disagreement;
        double slope = least > AGREES && k > 1 ? (shorter + longer) / 2 : shorter;
        best = entry(slope, Math.abs(shorter - longer), false);
      } else if (least < MEANINGLESS) {
        double ripple = Math.abs(shorter - longer);
        return ripple > best.doubt ? new Entry(best.slope, ripple, false) : best;
      }
    }
    return best;
  }

  private static Entry entry(double slope, double doubt, boolean usual) {
    return new Entry(Math.abs(slope) > doubt ? slope : 0, doubt, usual);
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
