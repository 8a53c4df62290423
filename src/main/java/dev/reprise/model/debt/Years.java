package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An input table with one row a year, in any order, and no gaps. */
final class Years {
  private static final int MAX_YEARS = 10_000;
  private static final long MAX_AGENT_YEARS = 5_000_000;

  private final Table table;
  private final long first;
  private final int[] rowOfYear;

  Years(ModelRun run, String input) {
    table = run.input(input);
    long[] years = table.integers("year");
    if (years.length < 3 || years.length > MAX_YEARS) {
      throw new StageException(
          "'" + input + "' must have 3 to " + MAX_YEARS + " years, not " + years.length + ".");
    }
    rowOfYear =
        IntStream.range(0, years.length)
            .boxed()
            .sorted(Comparator.comparingLong(row -> years[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    first = years[rowOfYear[0]];
    for (int t = 1; t < years.length; t++) {
      if (years[rowOfYear[t]] != year(t)) {
        throw new StageException(
            "'"
                + input
                + "' must have one row for each year, but "
                + year(t - 1)
                + " is followed by "
                + years[rowOfYear[t]]
                + ". Fill the gap or drop the repeat in the stage that makes it.");
      }
    }
  }

  int count() {
    return rowOfYear.length;
  }

  long year(int index) {
    return first + index;
  }

  double[] numbers(String column) {
    return inOrder(table.numbers(column));
  }

  /** NaN where a value is missing, and throughout if the column is. */
  double[] optionalNumbers(String column) {
    return table.has(column)
        ? inOrder(table.numbersOrNaN(column))
        : DoubleStream.generate(() -> Double.NaN).limit(count()).toArray();
  }

  double[] positiveNumbers(String column) {
    double[] values = numbers(column);
    for (int t = 0; t < values.length; t++) {
      if (values[t] <= 0) {
        throw new StageException(
            "'" + column + "' must be positive, but is " + values[t] + " in " + year(t) + ".");
      }
    }
    return values;
  }

  /** Refuses a panel that would not fit in memory. */
  void requireRoomFor(long series) {
    if (series * count() > MAX_AGENT_YEARS) {
      throw new StageException(
          "Agents times years (times components of income) may be at most "
              + MAX_AGENT_YEARS
              + ", not "
              + series * count()
              + ". Use fewer agents.");
    }
  }

  private double[] inOrder(double[] values) {
    return Vectors.select(values, rowOfYear);
  }
}
