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
