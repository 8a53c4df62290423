package dev.reprise.numerics.estimate;

import java.util.HashMap;
import java.util.Map;

/** A partition of rows, such as into households or years, for fixed effects and clusters. */
public final class Groups {
  private static final int RECENT = 64;

  private final int[] groupOfRow;
  private final int count;

  private Groups(int[] groupOfRow, int count) {
    this.groupOfRow = groupOfRow;
    this.count = count;
  }

  /** Rows with equal labels form a group. Groups are numbered from 0 as they first appear. */
  public static Groups of(long[] labels) {
    Map<Long, Integer> numbers = new HashMap<>();
    // Labels recur, so remembering the last row with the same low bits saves most look-ups.
    int[] lastRow = new int[RECENT];
    int[] groupOfRow = new int[labels.length];
    for (int row = 0; row < labels.length; row++) {
      int slot = (int) (labels[row] & (RECENT - 1));
      groupOfRow[row] =
          row > 0 && labels[lastRow[slot]] == labels[row]
              ? groupOfRow[lastRow[slot]]
              : numbers.computeIfAbsent(labels[row], label -> numbers.size());
      lastRow[slot] = row;
    }
    return new Groups(groupOfRow, numbers.size());
  }

  public int count() {
    return count;
  }

  /** The total of a column in each group. */
  public double[] sums(double[] column) {
    if (column.length != groupOfRow.length) {
      throw new IllegalArgumentException(column.length + " rows, " + groupOfRow.length + " labels");
    }
    double[] sums = new double[count];
    for (int row = 0; row < column.length; row++) {
      sums[groupOfRow[row]] += column[row];
    }
    return sums;
  }

  /** A column less its group means. */
  public double[] demeaned(double[] column) {
    double[] sums = sums(column);
    int[] sizes = new int[count];
    for (int group : groupOfRow) {
      sizes[group]++;
    }
    double[] result = new double[column.length];
    for (int row = 0; row < column.length; row++) {
      result[row] = column[row] - sums[groupOfRow[row]] / sizes[groupOfRow[row]];
    }
    return result;
  }
}
