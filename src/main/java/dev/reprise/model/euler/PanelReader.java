package dev.reprise.model.euler;

import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a user's table, in any order and with any gaps, into panels, counting what it drops. */
final class PanelReader {
  /** Why a row is not used. The first reason that applies is counted. */
  enum Drop {
    NO_KEY("household or year is missing"),
    NO_CONSUMPTION("consumption is missing"),
    NOT_POSITIVE("consumption is zero or negative"),
    NO_RATE("real_rate is missing"),
    NO_SIZE("family_size is missing"),
    ISOLATED("the household has no usable row in the year before or after");

    private final String meaning;

    Drop(String meaning) {
      this.meaning = meaning;
    }

    String meaning() {
      return meaning;
    }
  }

  /** A panel, its value of the column {@code sample} if there is one, and its dropped rows. */
  record Read(@Nullable String sample, Panel panel, Map<Drop, Integer> dropped) {}

  private static final int MISSING = -1;

  private final Table table;
  private final int[] household;
  private final double[] year;
  private final double[] consumption;
  private final double[] rate;
  private final double[] size;

  PanelReader(Table table) {
    this.table = table;
    household = ranks("household");
    year = numbers("year", value -> value == (int) value, "a whole number");
    consumption = numbers("consumption", Double::isFinite, "a finite number");
    rate =
        numbers(
            "real_rate",
            value -> value > -1 && Double.isFinite(value),
            "a net return above -1, as a fraction (0.05 for 5%)");
    size =
        table.has("family_size")
            ? numbers("family_size", Double::isFinite, "a finite number")
            : new double[table.rowCount()];
  }

  /** The rows of each sample, in the order of the samples' names. */
  List<int[]> samples() {
    if (!table.has("sample") || table.rowCount() == 0) {
      return List.of(IntStream.range(0, table.rowCount()).toArray());
    }
    int[] sample = ranks("sample");
    int[] sizes = new int[sample.length];
    int count = 0;
    for (int row = 0; row < sample.length; row++) {
      if (sample[row] == MISSING) {
        throw table.badCell(row, "sample", "the name or number of the row's sample");
      }
      count += sizes[sample[row]]++ == 0 ? 1 : 0;
    }
    int[][] rows = new int[count][];
    Arrays.setAll(rows, i -> new int[sizes[i]]);
    for (int row = sample.length - 1; row >= 0; row--) {
      rows[sample[row]][--sizes[sample[row]]] = row;
    }
    return List.of(rows);
  }

  Read read(int[] rows) {
    boolean sizeKnown = Arrays.stream(rows).anyMatch(row -> !Double.isNaN(size[row]));
    Map<Drop, Integer> dropped = new EnumMap<>(Drop.class);
    int[] usable = new int[rows.length];
    int count = 0;
    for (int row : inOrder(rows)) {
      Drop drop = flaw(row, sizeKnown);
      if (drop == null) {
        usable[count++] = row;
      } else {
        dropped.merge(drop, 1, Integer::sum);
      }
    }
    int[] kept = withNeighbours(Arrays.copyOf(usable, count));
    if (kept.length < count) {
      dropped.put(Drop.ISOLATED, count - kept.length);
    }
    int n = kept.length;
    Panel panel = new Panel(new long[n], new long[n], new double[n], new double[n], new double[n]);
    for (int i = 0; i < n; i++) {
      panel.household()[i] = household[kept[i]];
      panel.year()[i] = (long) year[kept[i]];
      panel.logConsumption()[i] = Math.log(consumption[kept[i]]);
      panel.rate()[i] = rate[kept[i]];
      panel.size()[i] = sizeKnown ? size[kept[i]] : 0;
    }
    boolean named = table.has("sample") && rows.length > 0;
    return new Read(named ? String.valueOf(table.value(rows[0], "sample")) : null, panel, dropped);
  }

  private int[] inOrder(int[] rows) {
    int[] sorted =
        isOrdered(rows)
            ? rows
            : Arrays.stream(rows).boxed().sorted(this::compare).mapToInt(row -> row).toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (yearsApart(sorted[i - 1], sorted[i], 0)) {
        throw new StageException(
            String.format(
                Locale.ROOT,
                "The panel has household %s in %d twice, in rows %d and %d. Keep one row for each"
                    + " household and year, or tell panels apart in a column named sample.",
                table.value(sorted[i], "household"),
                (long) year[sorted[i]],
                sorted[i - 1] + 1,
                sorted[i] + 1));
      }
    }
    return sorted;
  }

  private boolean isOrdered(int[] rows) {
    for (int i = 1; i < rows.length; i++) {
      if (compare(rows[i - 1], rows[i]) > 0) {
        return false;
      }
    }
    return true;
  }

  private int compare(int a, int b) {
    return household[a] == household[b]
        ? Double.compare(year[a], year[b])
        : Integer.compare(household[a], household[b]);
  }

  private @Nullable Drop flaw(int row, boolean sizeKnown) {
    if (household[row] == MISSING || Double.isNaN(year[row])) {
      return Drop.NO_KEY;
    }
    if (!(consumption[row] > 0)) {
      return Double.isNaN(consumption[row]) ? Drop.NO_CONSUMPTION : Drop.NOT_POSITIVE;
    }
    if (Double.isNaN(rate[row])) {
      return Drop.NO_RATE;
    }
    return sizeKnown && Double.isNaN(size[row]) ? Drop.NO_SIZE : null;
  }

  private int[] withNeighbours(int[] rows) {
    int[] kept = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      if ((i > 0 && yearsApart(rows[i - 1], rows[i], 1))
          || (i + 1 < rows.length && yearsApart(rows[i], rows[i + 1], 1))) {
        kept[count++] = rows[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private boolean yearsApart(int earlier, int later, int years) {
    return household[earlier] == household[later]
        && household[earlier] != MISSING
        && year[later] == year[earlier] + years;
  }

  /** Numbers a column's values in sorted order, so that no result depends on the order of rows. */
  private int[] ranks(String name) {
    int column = table.indexOf(name);
    Map<Object, Integer> firstSeen = new HashMap<>();
    int[] ranks = new int[table.rowCount()];
    Object previous = null;
    for (int row = 0; row < ranks.length; row++) {
      Object value = table.value(row, column);
      if (value == null) {
        ranks[row] = MISSING;
      } else {
        ranks[row] =
            value.equals(previous)
                ? ranks[row - 1]
                : firstSeen.computeIfAbsent(value, unused -> firstSeen.size());
      }
      previous = value;
    }
    int[] rankOf = new int[firstSeen.size()];
    int next = 0;
    for (int seen : new TreeMap<>(firstSeen).values()) {
      rankOf[seen] = next++;
    }
    for (int row = 0; row < ranks.length; row++) {
      ranks[row] = ranks[row] == MISSING ? MISSING : rankOf[ranks[row]];
    }
    return ranks;
  }

  private double[] numbers(String column, DoublePredicate valid, String wanted) {
    double[] values = table.numbersOrNaN(column);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row]) && !valid.test(values[row])) {
        throw table.badCell(row, column, wanted);
      }
    }
    return values;
  }
}
