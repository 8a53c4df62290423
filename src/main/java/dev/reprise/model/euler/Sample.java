package dev.reprise.model.euler;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Groups;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a panel that have one lead, or two, with their growth and their clusters. */
record Sample(List<Growth> horizons, double[] rate, Groups households, Groups years) {
  static Sample withLeads(int leads, Panel panel) {
    int[] rows = panel.rowsWithLeads(leads);
    double[] rate = new double[rows.length];
    long[] household = new long[rows.length];
    long[] year = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rate[i] = panel.rate()[rows[i]];
      household[i] = panel.household()[rows[i]];
      year[i] = panel.year()[rows[i]];
    }
    List<Growth> horizons =
        IntStream.rangeClosed(1, leads).mapToObj(years -> Growth.over(years, panel, rows)).toList();
    return new Sample(horizons, rate, Groups.of(household), Groups.of(year));
  }

  int rows() {
    return rate.length;
  }

  Growth over(int years) {
    return horizons.get(years - 1);
  }

  /** The change in family size from t + years - 1 to t + years. */
  double[] sizeChange(int years) {
    double[] change = over(years).size().clone();
    if (years > 1) {
      Vectors.addScaled(change, -1, over(years - 1).size());
    }
    return change;
  }

  boolean sizeChanges() {
    return Arrays.stream(over(1).size()).anyMatch(change -> change != 0);
  }
}
