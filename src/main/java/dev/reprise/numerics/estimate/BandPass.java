package dev.reprise.numerics.estimate;

import java.util.Arrays;

/** The band-pass filter of Christiano and Fitzgerald (2003), in its random-walk form. */
public final class BandPass {
  private BandPass() {}

  /**
   * The part of an evenly spaced series whose period lies in a band. The line from the first value
   * to the last is removed first, and every date is filtered with the whole sample.
   *
   * @param shortest at least 2, the shortest period that a series can show
   */
  public static double[] cycle(double[] series, double shortest, double longest) {
    int n = series.length;
    if (n < 3 || !(shortest >= 2 && longest > shortest)) {
      throw new IllegalArgumentException(
          "the filter needs three or more values, and periods with 2 <= shortest < longest");
    }
    double low = 2 * Math.PI / longest;
    double high = 2 * Math.PI / shortest;
    double[] ideal = new double[n];
    Arrays.setAll(
        ideal,
        lag ->
            (lag == 0 ? high - low : (Math.sin(high * lag) - Math.sin(low * lag)) / lag) / Math.PI);
    // A random walk is forecast by its end points. They are zero once the line is gone, so the
    // ideal filter's weights beyond the sample drop out.
    double[] cycle = new double[n];
    for (int s = 1; s < n - 1; s++) {
      double detrended = series[s] - series[0] - s * (series[n - 1] - series[0]) / (n - 1);
      for (int t = 0; t < n; t++) {
        cycle[t] += ideal[Math.abs(t - s)] * detrended;
      }
    }
    return cycle;
  }
}
