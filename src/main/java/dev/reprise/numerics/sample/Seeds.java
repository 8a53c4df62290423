package dev.reprise.numerics.sample;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random streams named by a seed and indices, so that results do not depend on threads. */
public final class Seeds {
  private Seeds() {}

  /**
   * The stream of one replication, household or other unit of work. Equal arguments give equal
   * draws, and any others give unrelated ones. A stream is for one thread.
   */
  public static RandomGenerator stream(long seed, long... indices) {
    long state = new SplittableRandom(seed).nextLong();
    for (long index : indices) {
      state = new SplittableRandom(state + index).nextLong();
    }
    return new Draws(new SplittableRandom(state));
  }

  /** The same values as {@code count} calls of {@code nextGaussian}, in less time. */
  public static double[] normals(RandomGenerator random, int count) {
    double[] normals = new double[count];
    int filled = random instanceof Draws draws ? draws.fillPairs(normals) : 0;
    for (int i = filled; i < count; i++) {
      normals[i] = random.nextGaussian();
    }
    return normals;
  }

  /** Normals by Marsaglia's polar method: Java leaves its own free to change between releases. */
  private static final class Draws implements RandomGenerator {
    private final SplittableRandom bits;
    private double spare = Double.NaN;

    Draws(SplittableRandom bits) {
      this.bits = bits;
    }

    @Override
    public long nextLong() {
      return bits.nextLong();
    }

    /**
     * Fills all but perhaps the last value, and says how many. The points are found first and
     * scaled afterwards, so that no rejection holds up the logarithms.
     */
    int fillPairs(double[] normals) {
      int start = 0;
      if (!Double.isNaN(spare) && normals.length > 0) {
        normals[start++] = nextGaussian();
      }
      int end = start;
      while (end + 1 < normals.length) {
        double u = 2 * nextDouble() - 1;
        double v = 2 * nextDouble() - 1;
        normals[end] = u;
        normals[end + 1] = v;
        double square = u * u + v * v;
        // This is negative only inside the circle. Its sign bit saves an unpredictable branch.
        end += 2 * (int) (Double.doubleToRawLongBits(square * square - square) >>> 63);
      }
      for (int i = start; i < end; i += 2) {
        double square = normals[i] * normals[i] + normals[i + 1] * normals[i + 1];
        double scale = Math.sqrt(-2 * Math.log(square) / square);
        normals[i] *= scale;
        normals[i + 1] *= scale;
      }
      return end;
    }

    @Override
    public double nextGaussian() {
      if (!Double.isNaN(spare)) {
        double value = spare;
        spare = Double.NaN;
        return value;
      }
      while (true) {
        double u = 2 * nextDouble() - 1;
        double v = 2 * nextDouble() - 1;
        double square = u * u + v * v;
        if (square > 0 && square < 1) {
          double scale = Math.sqrt(-2 * Math.log(square) / square);
          spare = v * scale;
          return u * scale;
        }
      }
    }
  }
}
