package dev.reprise.numerics.search;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Where local searches begin. The points are the same in every run. */
final class StartingPoints {
  private static final int POINTS_PER_START = 4;
  private static final int FIRST_INTERVALS = 4;

  private StartingPoints() {}

  /** Equally spaced points for one unknown, with both bounds. */
  static List<double[]> grid(int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToObj(k -> new double[] {(double) k / intervals})
        .toList();
  }

  /** Tries the guesses and points all over the box, and gives those at which the model works. */
  static List<Trial> survey(MomentProblem problem, int starts, List<double[]> guesses) {
    int count = POINTS_PER_START * Math.max(starts, problem.unknowns());
    List<Trial> working = working(problem, count, guesses);
    return working.isEmpty() ? working(problem, 2 * count, guesses) : working;
  }

  private static List<Trial> working(MomentProblem problem, int count, List<double[]> guesses) {
    List<double[]> points = new ArrayList<>(guesses);
    if (problem.unknowns() == 1) {
      points.addAll(grid(count));
    } else {
      SobolSequenceGenerator sobol = new SobolSequenceGenerator(problem.unknowns());
      // The first point is a corner.
      sobol.nextVector();
      IntStream.range(0, count).forEach(k -> points.add(sobol.nextVector()));
    }
    problem.at(points);
    return problem.tried().stream().filter(trial -> !trial.failed()).toList();
  }

  /**
   * For one unknown, five points are survey enough if every moment is monotone over them and the
   * distance has one valley. Gives the best of them, or nothing.
   */
  static List<Trial> ofPlainLine(MomentProblem problem, double[] weights) {
    List<Trial> line = problem.at(grid(FIRST_INTERVALS));
    if (line.stream().anyMatch(Trial::failed)) {
      return List.of();
    }
    for (int i = 0; i < problem.targets(); i++) {
      int moment = i;
      double[] changes =
          Vectors.differences(Vectors.of(line.size(), k -> line.get(k).moments()[moment]));
      if (Math.abs(Vectors.sum(Vectors.of(changes.length, k -> Math.signum(changes[k]))))
          < changes.length) {
        return List.of();
      }
    }
    double[] distances = Vectors.of(line.size(), k -> problem.distance(line.get(k), weights));
    List<Trial> valleys =
        IntStream.rangeClosed(0, FIRST_INTERVALS)
            .filter(k -> k == 0 || distances[k] <= distances[k - 1])
            .filter(k -> k == FIRST_INTERVALS || distances[k] <= distances[k + 1])
            .mapToObj(line::get)
            .toList();
    return valleys.size() == 1 ? valleys : List.of();
  }

  /**
   * The best point, then those furthest from any better one, which tend to lie in other valleys
   * (nearest-better clustering).
   */
  static List<Trial> choose(
      MomentProblem problem, List<Trial> survey, double[] weights, int count) {
    List<Trial> ranked = new ArrayList<>(survey);
    ranked.sort(Comparator.comparingDouble(trial -> problem.distance(trial, weights)));
    double[] isolation =
        Vectors.of(
            ranked.size(),
            k ->
                ranked.subList(0, k).stream()
                    .mapToDouble(
                        better -> Vectors.totalDistance(better.point(), ranked.get(k).point()))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY));
    return IntStream.range(0, ranked.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -isolation[k]))
        .limit(count)
        .map(ranked::get)
        .toList();
  }
}
