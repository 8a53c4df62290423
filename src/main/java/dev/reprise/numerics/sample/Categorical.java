package dev.reprise.numerics.sample;

import dev.reprise.numerics.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws an index with given probabilities. */
public final class Categorical {
  /** Where to start looking in each slice of the unit interval: one look nearly always does. */
  private final int[] guide = new int[256];

  private final double[] cumulative;

  public Categorical(double[] probabilities) {
    cumulative = Vectors.cumulative(probabilities);
    cumulative[cumulative.length - 1] = 1;
    Arrays.setAll(guide, slice -> find((double) slice / guide.length, 0));
  }

  public int draw(RandomGenerator random) {
    double uniform = random.nextDouble();
    return find(uniform, guide[(int) (uniform * guide.length)]);
  }

  private int find(double uniform, int from) {
    int index = from;
    while (uniform >= cumulative[index]) {
      index++;
    }
    return index;
  }
}
