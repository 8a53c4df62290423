package dev.reprise.model.euler;

import java.util.Arrays;

/**
 * Complete rows, ordered by household and then by year. A row's rate is the net return earned from
 * the year before. Family size is zero throughout where it is not known.
 */
record Panel(long[] household, long[] year, double[] logConsumption, double[] rate, double[] size) {
  /** The rows whose household is also seen in each of the next {@code leads} years. */
  int[] rowsWithLeads(int leads) {
    int[] rows = new int[year.length];
    int count = 0;
    for (int row = 0; row + leads < year.length; row++) {
      if (household[row + leads] == household[row] && year[row + leads] == year[row] + leads) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }
}
