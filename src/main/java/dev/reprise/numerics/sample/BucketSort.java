package dev.reprise.numerics.sample;

import java.util.Arrays;

/** Sorts values from a smooth distribution in linear time, and any others about as fast as Java. */
final class BucketSort {
  private static final int CROWDED = 32;

  private BucketSort() {}

  /** A sorted copy. */
  static double[] sorted(double[] values) {
    int size = values.length;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    double scale = (size - 1) / (most - least);
    if (!(scale > 0 && Double.isFinite(scale))) {
      return Arrays.stream(values).sorted().toArray();
    }
    int[] next = new int[size + 1];
    for (double value : values) {
      next[(int) ((value - least) * scale) + 1]++;
    }
    for (int bucket = 0; bucket < size; bucket++) {
      next[bucket + 1] += next[bucket];
    }
    double[] sorted = new double[size];
    for (double value : values) {
      sorted[next[(int) ((value - least) * scale)]++] = value;
    }
    int start = 0;
    for (int end : next) {
      if (end - start > CROWDED) {
        Arrays.sort(sorted, start, end);
      }
      start = end;
    }
    // Every value is now near its place, so one pass of insertion finishes the job.
    for (int i = 1; i < size; i++) {
      double value = sorted[i];
      int at = i;
      for (; at > 0 && sorted[at - 1] > value; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = value;
    }
    return sorted;
  }
}
