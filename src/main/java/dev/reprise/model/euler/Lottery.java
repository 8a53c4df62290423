package dev.reprise.model.euler;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws an index with given probabilities. */
final class Lottery {
  /**
   * Where to start looking for each slice of the unit interval, so that one look nearly always
   * does.
   */
  private final int[] guide = new int[256];

  private final double[] cumulative;

  Lottery(double[] probabilities) {
    cumulative = probabilities.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    cumulative[cumulative.length - 1] = 1;
    Arrays.setAll(guide, slice -> find((double) slice / guide.length, 0));
  }

  int draw(RandomGenerator random) {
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
