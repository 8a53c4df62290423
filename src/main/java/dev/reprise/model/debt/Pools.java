package dev.reprise.model.debt;

import dev.reprise.numerics.MatrixRows;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Chebyshev;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A few composite agents who move the bond market as the whole population does.
 *
 * <p>Impatient agents share one stable root, so they add up exactly. A patient agent's root depends
 * on the agent's size, and the response to any shock is a smooth function of that root. Polynomial
 * interpolation between some chosen roots therefore writes each agent, to rounding error, as a
 * weighted sum of agents with those roots. A pool collects everybody's part at one root.
 *
 * @param weights each agent's part in each pool, as {@code weights[pool][agent]}
 */
record Pools(List<LinearRule> rules, double[][] weights) {
  private static final double DIGITS = 13;
  private static final double LEAST_SPREAD = 1e-4;
  private static final int MAX_POOLS = 100;

  static Pools of(Economy economy, Population people, LinearRule[] agents) {
    double lowest = 1;
    double highest = 0;
    for (int i = 0; i < agents.length; i++) {
      if (people.patient()[i]) {
        lowest = Math.min(lowest, agents[i].root());
        highest = Math.max(highest, agents[i].root());
      }
    }
    double half = Math.max(highest - lowest, LEAST_SPREAD) / 2;
    double centre = highest - half;
    // Responses have a pole at R / highest, whose distance sets the rate of convergence.
    double pole = (economy.rate() / highest - centre) / half;
    double digitsPerPool = Math.log10(pole + Math.sqrt(pole * pole - 1));
    int count = (int) Math.min(MAX_POOLS, Math.ceil(DIGITS / digitsPerPool));
    double[] nodes = new Chebyshev(-1, 1).nodes(count);

    double[][] weights = new double[count + 1][agents.length];
    double[] position = new double[agents.length];
    for (int i = 0; i < agents.length; i++) {
      position[i] = people.patient()[i] ? (agents[i].root() - centre) / half : 0;
      weights[count][i] = people.patient()[i] ? 0 : 1;
    }
    List<LinearRule> rules = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Arrays.fill(weights[k], 1);
      Vectors.addScaled(weights[k], -1, weights[count]);
      multiplyByLagrangeBasis(weights[k], nodes, k, position);
      rules.add(
          LinearRule.patient(
              economy,
              Vectors.dot(weights[k], people.consumption()),
              Vectors.dot(weights[k], people.debt()),
              LinearRule.stiffnessAt(economy, centre + half * nodes[k])));
    }
    rules.add(LinearRule.impatient(economy, Vectors.dot(weights[count], people.consumption())));
    return new Pools(rules, weights);
  }

  /** From a quantity of each agent to the pools' totals. */
  double[] totals(double[] byAgent) {
    return MatrixRows.dots(weights, byAgent);
  }

  /** From a function of the root, known at each pool, to its value for each agent. */
  double[] interpolate(double[] byPool) {
    double[] values = new double[weights[0].length];
    MatrixRows.addWeighted(values, byPool, weights);
    return values;
  }

  private static void multiplyByLagrangeBasis(double[] values, double[] nodes, int k, double[] x) {
    for (int other = 0; other < nodes.length; other++) {
      if (other != k) {
        double node = nodes[other];
        double scale = 1 / (nodes[k] - node);
        for (int i = 0; i < x.length; i++) {
          values[i] *= (x[i] - node) * scale;
        }
      }
    }
  }
}
