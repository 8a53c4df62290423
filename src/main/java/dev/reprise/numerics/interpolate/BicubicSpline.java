package dev.reprise.numerics.interpolate;

/**
 * Several functions of (x, y) on one grid, each a tensor product of not-a-knot cubic splines. They
 * are evaluated together, since locating a point costs more than one function does.
 *
 * <p>An instance keeps scratch space, so it serves one thread.
 */
public final class BicubicSpline {
  private final SplineKnots xs;
  private final SplineKnots ys;
  private final int functions;
  // For each node and function: the value, and its derivatives in y, in x and in both.
  private final double[] data;
  private final double[] xWeights = new double[8];
  private final double[] yWeights = new double[8];

  /** Starts with every function at zero. */
  public BicubicSpline(SplineKnots xs, SplineKnots ys, int functions) {
    this.xs = xs;
    this.ys = ys;
    this.functions = functions;
    data = new double[4 * xs.size() * ys.size() * functions];
  }

  /** Fits function f to {@code values[from + (i * ys.size() + j) * functions + f]} at (i, j). */
  public void fit(double[] values, int from) {
    for (int i = 0; i < data.length / 4; i++) {
      data[4 * i] = values[from + i];
    }
    int node = 4 * functions;
    int row = node * ys.size();
    for (int start = 0; start < data.length; start += row) {
      for (int at = start; at < start + node; at += 4) {
        ys.slopes(data, at, at + 1, node);
      }
    }
    for (int at = 0; at < row; at += 4) {
      xs.slopes(data, at, at + 2, row);
      xs.slopes(data, at + 1, at + 3, row);
    }
  }

  /** Writes every function's value at (x, y) to {@code values}. */
  public void evaluate(double x, double y, double[] values) {
    int left = locate(x, y);
    int row = 4 * functions * ys.size();
    for (int f = 0; f < functions; f++, left += 4) {
      values[f] =
          xWeights[0] * alongY(left, 0)
              + xWeights[1] * alongY(left + 2, 0)
              + xWeights[2] * alongY(left + row, 0)
              + xWeights[3] * alongY(left + row + 2, 0);
    }
  }

  /** Writes every function's value and its two partial derivatives at (x, y). */
  public void evaluate(double x, double y, double[] values, double[] byX, double[] byY) {
    int left = locate(x, y);
    int row = 4 * functions * ys.size();
    for (int f = 0; f < functions; f++, left += 4) {
      double value = 0;
      double dx = 0;
      double dy = 0;
      for (int term = 0; term < 4; term++) {
        int at = left + (term >> 1) * row + (term & 1) * 2;
        double section = alongY(at, 0);
        value += xWeights[term] * section;
        dx += xWeights[4 + term] * section;
        dy += xWeights[term] * alongY(at, 4);
      }
      values[f] = value;
      byX[f] = dx;
      byY[f] = dy;
    }
  }

  private int locate(double x, double y) {
    return 4 * functions * (xs.weights(x, xWeights) * ys.size() + ys.weights(y, yWeights));
  }

  private double alongY(int at, int firstWeight) {
    int next = at + 4 * functions;
    return yWeights[firstWeight] * data[at]
        + yWeights[firstWeight + 1] * data[at + 1]
        + yWeights[firstWeight + 2] * data[next]
        + yWeights[firstWeight + 3] * data[next + 1];
  }
}
