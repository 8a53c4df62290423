package dev.reprise.numerics.markov;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A discrete stand-in for a distribution: rising nodes, with weights that sum to one. */
public final class Quadrature {
  private final double[] nodes;
  private final double[] weights;

  private Quadrature(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** Gauss-Hermite: exact for polynomials of degree below twice the number of points. */
  public static Quadrature normal(int points, double mean, double sd) {
    if (points < 1 || !(sd >= 0)) {
      throw new IllegalArgumentException(points + " points, standard deviation " + sd);
    }
    if (sd == 0) {
      return new Quadrature(new double[] {mean}, new double[] {1});
    }
    GaussIntegrator rule = new GaussIntegratorFactory().hermite(points);
    double[] nodes = new double[points];
    double[] weights = new double[points];
    for (int i = 0; i < points; i++) {
      nodes[i] = mean + Math.sqrt(2) * sd * rule.getPoint(i);
      weights[i] = rule.getWeight(i) / Math.sqrt(Math.PI);
    }
    return new Quadrature(nodes, weights);
  }

  /** A lognormal variable with mean one, whose log has the given standard deviation. */
  public static Quadrature unitLognormal(int points, double logSd) {
    Quadrature logs = normal(points, -logSd * logSd / 2, logSd);
    double[] nodes = logs.nodes();
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = Math.exp(nodes[i]);
    }
    return new Quadrature(nodes, logs.weights);
  }

  /** The number of nodes: one if the variable is constant, whatever was asked for. */
  public int size() {
    return nodes.length;
  }

  public double[] nodes() {
    return nodes.clone();
  }

  public double[] weights() {
    return weights.clone();
  }
}
