package dev.reprise.model.euler;

import dev.reprise.numerics.sample.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Households that obey equation (10) exactly, seen through lognormal noise. */
record InventedPanel(double beta, double gamma, double theta, double nu, double surprise) {
  record Row(long household, int year, double consumption, double rate, int size) {}

  /** Rates that persist and vary widely, so that small panels identify gamma. */
  static double rate(int year) {
    return 0.04 + 0.12 * Math.sin(0.6 * year);
  }

  List<Row> draw(long seed, int households, int first, int last, IntToDoubleFunction rate) {
    List<Row> rows = new ArrayList<>();
    for (int household = 1; household <= households; household++) {
      RandomGenerator random = Seeds.stream(seed, household);
      double log = Math.log(2000);
      int size = 4;
      for (int year = first; year <= last; year++) {
        int before = size;
        size = Math.max(2, size + (random.nextInt(3) == 0 ? 2 * random.nextInt(2) - 1 : 0));
        double logError = surprise * random.nextGaussian() - surprise * surprise / 2;
        double r = rate.applyAsDouble(year);
        log += (Math.log(beta * (1 + r)) + theta * (size - before) - logError) / gamma;
        rows.add(
            new Row(
                household, year, Math.exp(log + Math.sqrt(nu) * random.nextGaussian()), r, size));
      }
    }
    return rows;
  }
}
