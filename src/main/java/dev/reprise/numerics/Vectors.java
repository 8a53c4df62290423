package dev.reprise.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Columns of data as plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The values of a function at 0, 1, and so on. */
  public static double[] of(int length, IntToDoubleFunction value) {
    double[] values = new double[length];
    Arrays.setAll(values, value);
    return values;
  }

  /** The entries at the given places, in that order. */
  public static double[] select(double[] values, int[] places) {
    double[] selected = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      selected[i] = values[places[i]];
    }
    return selected;
  }

  /** Entry i is the change from entry i to the next. */
  public static double[] differences(double[] values) {
    return of(values.length - 1, i -> values[i + 1] - values[i]);
  }

  /** Entry i is the sum of the entries up to and including i. */
  public static double[] cumulative(double[] values) {
    double[] sums = values.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double sumOfSquares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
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

  /** Element by element. */
  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addScaled(difference, -1, b);
    return difference;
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

  /** The sum of the absolute differences. */
  public static double totalDistance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance += Math.abs(a[i] - b[i]);
    }
    return distance;
  }
}
