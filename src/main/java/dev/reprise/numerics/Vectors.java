package dev.reprise.numerics;

import java.util.Arrays;

/** Columns of data as plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Four running sums let the processor overlap the additions. */
  public static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** In one pass, with the additions overlapped as in {@link #dot}. */
  public static double weightedMean(double[] values, double[] weights) {
    double evenSum = 0;
    double oddSum = 0;
    double evenWeight = 0;
    double oddWeight = 0;
    int i = 0;
    for (; i < values.length - 1; i += 2) {
      evenSum += weights[i] * values[i];
      oddSum += weights[i + 1] * values[i + 1];
      evenWeight += weights[i];
      oddWeight += weights[i + 1];
    }
    if (i < values.length) {
      evenSum += weights[i] * values[i];
      evenWeight += weights[i];
    }
    return (evenSum + oddSum) / (evenWeight + oddWeight);
  }

  /** Element by element. */
  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Adds {@code scale} times {@code x} to {@code sum}, in place. */
  public static void addScaled(double[] sum, double scale, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * x[i];
    }
  }

  /** The largest absolute difference, or NaN if any entry is. */
  public static double maxDistance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance = Math.max(distance, Math.abs(a[i] - b[i]));
    }
    return distance;
  }
}
