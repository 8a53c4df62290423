package dev.reprise.numerics.sample;

import java.util.Arrays;

/** Sorts the places of values, which the JDK can do only by boxing each of them. */
public final class Order {
  private Order() {}

  /** The index of the least value, then of the next, and so on. Equal values keep their order. */
  public static int[] of(double[] values) {
    int n = values.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      // Unsigned, these rise as the values do.
      long bits = Double.doubleToLongBits(values[i]);
      keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
      order[i] = i;
    }
    // A radix sort from the last digit, whose digits are short if there are few values.
    int width = Math.max(3, Math.min(11, 31 - Integer.numberOfLeadingZeros(n)));
    int mask = (1 << width) - 1;
    int[] starts = new int[mask + 2];
    long[] nextKeys = new long[n];
    int[] nextOrder = new int[n];
    for (int shift = 0; shift < Long.SIZE && n > 1; shift += width) {
      Arrays.fill(starts, 0);
      for (long key : keys) {
        starts[((int) (key >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit <= mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int i = 0; i < n; i++) {
        int to = starts[(int) (keys[i] >>> shift) & mask]++;
        nextKeys[to] = keys[i];
        nextOrder[to] = order[i];
      }
      long[] spareKeys = keys;
      int[] spareOrder = order;
      keys = nextKeys;
      order = nextOrder;
      nextKeys = spareKeys;
      nextOrder = spareOrder;
    }
    return order;
  }
}
