package dev.reprise.numerics.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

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

  /** Some of the rows, whose {@code codes} run from 0 to below {@code limit}. */
  public static Groups of(int[] codes, int limit, int[] rows) {
    int[] numbers = new int[limit];
    Arrays.fill(numbers, -1);
    int[] groupOfRow = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      int code = codes[rows[i]];
      if (numbers[code] < 0) {
        numbers[code] = count++;
      }
      groupOfRow[i] = numbers[code];
    }
    return new Groups(groupOfRow, count);
  }

  public int count() {
    return count;
  }

  /** The group of a row. */
  public int of(int row) {
    return groupOfRow[row];
  }

  /** Whether each of these groups lies inside one of the {@code larger}. */
  public boolean isNestedIn(Groups larger) {
    int[] first = firstRows();
    return IntStream.range(0, groupOfRow.length)
        .allMatch(row -> larger.of(row) == larger.of(first[of(row)]));
  }

  int[] firstRows() {
    int[] first = new int[count];
    for (int row = groupOfRow.length - 1; row >= 0; row--) {
      first[groupOfRow[row]] = row;
    }
    return first;
  }

  /** The groups of rows that are together both here and in {@code other}. */
  Groups crossed(Groups other) {
    int[] last = new int[count];
    Arrays.fill(last, -1);
    int[] before = new int[groupOfRow.length];
    for (int row = 0; row < before.length; row++) {
      before[row] = last[of(row)];
      last[of(row)] = row;
    }
    // Each group's rows are walked in turn, so a cell older than the group's first is another's.
    int[] cellOf = new int[other.count];
    Arrays.fill(cellOf, -1);
    int[] cells = new int[before.length];
    int total = 0;
    for (int group = 0; group < count; group++) {
      int firstCell = total;
      for (int row = last[group]; row >= 0; row = before[row]) {
        if (cellOf[other.of(row)] < firstCell) {
          cellOf[other.of(row)] = total++;
        }
        cells[row] = cellOf[other.of(row)];
      }
    }
    return new Groups(cells, total);
  }

  /** Into how many parts the rows fall, if those that share a group of either kind are linked. */
  int componentsWith(Groups other) {
    int[] parent = IntStream.range(0, count + other.count).toArray();
    int components = parent.length;
    for (int row = 0; row < groupOfRow.length; row++) {
      int ours = root(parent, of(row));
      int theirs = root(parent, count + other.of(row));
      if (ours != theirs) {
        parent[Math.max(ours, theirs)] = Math.min(ours, theirs);
        components--;
      }
    }
    return components;
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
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
}
