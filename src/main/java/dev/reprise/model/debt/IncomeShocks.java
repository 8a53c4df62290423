package dev.reprise.model.debt;

import dev.reprise.numerics.MatrixRows;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/** Appendix B: individual shocks whose spread follows a given path of earnings inequality. */
final class IncomeShocks {
  private IncomeShocks() {}

  /** An AR(1) part of log income that accounts for a share of the change in its variance. */
  record Component(double persistence, double share) {}

  /** A component's value for every agent, as {@code logZ[year][agent]}. */
  record History(double persistence, double[][] logZ) {}

  /** The v_t^2 of equation (8), or zero in a year when inequality falls too fast to follow. */
  static double[] variances(double[] sd, Component component) {
    double carried = component.persistence() * component.persistence();
    double[] variances = new double[sd.length];
    for (int t = 1; t < sd.length; t++) {
      double now = sd[t] * sd[t] - sd[0] * sd[0];
      double before = sd[t - 1] * sd[t - 1] - sd[0] * sd[0];
      variances[t] = component.share() * Math.max(0, now - carried * before);
    }
    return variances;
  }

  /**
   * Step 4 of B.4. Each year's shocks have exactly the mean -x_t and the variance v_t^2, and are
   * orthogonal to the fixed effects and to all earlier shocks, or to the latest N - 3 of them when
   * there are too few agents for that.
   */
  static List<History> draw(
      double[] fixedEffects, double[] sd, List<Component> components, RandomGenerator random) {
    int agents = fixedEffects.length;
    double[] logF = new double[agents];
    Arrays.setAll(logF, i -> Math.log(fixedEffects[i]));
    standardise(logF);
    Deque<double[]> earlier = new ArrayDeque<>();
    List<History> histories = new ArrayList<>();
    for (Component component : components) {
      double rho = component.persistence();
      double[] variances = variances(sd, component);
      double[][] logZ = new double[sd.length][agents];
      double varianceOfZ = 0;
      for (int t = 1; t < sd.length; t++) {
        // The x_t of B.2 keeps the mean of log z at minus half its variance.
        Arrays.fill(logZ[t], -(variances[t] - rho * (1 - rho) * varianceOfZ) / 2);
        Vectors.addScaled(logZ[t], rho, logZ[t - 1]);
        if (variances[t] > 0) {
          Vectors.addScaled(logZ[t], Math.sqrt(variances[t]), orthogonal(logF, earlier, random));
        }
        varianceOfZ = rho * rho * varianceOfZ + variances[t];
      }
      histories.add(new History(rho, logZ));
    }
    return histories;
  }

  /** To mean 0 and variance 1, with divisor N as in B.3. */
  static void standardise(double[] values) {
    double mean = Summaries.mean(values);
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    double scale = Math.sqrt(values.length / Vectors.dot(values, values));
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale;
    }
  }

  private static double[] orthogonal(
      double[] logF, Deque<double[]> earlier, RandomGenerator random) {
    int agents = logF.length;
    double[] draw = Seeds.normals(random, agents);
    Vectors.addScaled(draw, -Vectors.dot(draw, logF) / agents, logF);
    double[][] others = earlier.toArray(new double[0][]);
    double[] slopes = MatrixRows.dots(others, draw);
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] /= -agents;
    }
    MatrixRows.addWeighted(draw, slopes, others);
    standardise(draw);
    earlier.addLast(draw);
    if (earlier.size() > agents - 3) {
      earlier.removeFirst();
    }
    return draw;
  }
}
