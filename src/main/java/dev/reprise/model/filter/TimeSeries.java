package dev.reprise.model.filter;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A filter's input, in order of time, and the table of trend and cycle that it gives. */
record TimeSeries(String timeColumn, List<Object> times, double[] values) {
  private static final int MOST_ROWS = 100_000;

  static ModelSpec spec(String name, String summary) {
    return ModelSpec.named(name, summary)
        .with(
            Param.text("value", "the column to filter").orElse("value"),
            Param.text("time", "the column of years or dates, if the table has further columns")
                .optional())
        .input("series", "one row for each period, evenly spaced")
        .mainTable(
            "The series in two parts; the time column keeps its name and type",
            Column.integer("time"),
            Column.number("trend"),
            Column.number("cycle"));
  }

  /** The series that the parameters of {@link #spec} choose. */
  static TimeSeries of(ModelRun run) {
    Table table = run.input("series");
    String value = run.params().text("value");
    List<String> others = new ArrayList<>(table.columns().stream().map(Column::name).toList());
    others.remove(table.indexOf(value));
    if (!run.params().has("time") && others.size() != 1) {
      throw new StageException(
          "Say which column of 'series' gives the time, as in params: {time: year}."
              + (others.isEmpty() ? "" : " It has " + String.join(", ", others) + "."));
    }
    return of(table, run.params().has("time") ? run.params().text("time") : others.get(0), value);
  }

  static TimeSeries of(Table table, String time, String value) {
    if (table.rowCount() < 3 || table.rowCount() > MOST_ROWS) {
      throw new StageException(
          "'series' must have 3 to " + MOST_ROWS + " rows, not " + table.rowCount() + ".");
    }
    if (time.equalsIgnoreCase("trend") || time.equalsIgnoreCase("cycle")) {
      throw new StageException(
          "The result would have two columns '" + time + "'. Rename the time column.");
    }
    double[] instants = Vectors.of(table.rowCount(), row -> instant(table, row, time));
    int[] order =
        IntStream.range(0, instants.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> instants[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Object> times =
        Arrays.stream(order)
            .mapToObj(row -> Objects.requireNonNull(table.value(row, time)))
            .toList();
    requireEvenSteps(Vectors.differences(Vectors.select(instants, order)), times, time);
    return new TimeSeries(time, times, Vectors.select(table.numbers(value), order));
  }

  void write(double[] cycle, ModelRun run) {
    for (int t = 0; t < values.length; t++) {
      run.main().row(times.get(t), values[t] - cycle[t], cycle[t]);
    }
    run.diagnostic("cycle_mean", Summaries.mean(cycle), "The cycle's mean, zero in a long sample");
  }

  private static double instant(Table table, int row, String column) {
    Object time = table.value(row, column);
    if (time instanceof LocalDate date) {
      return date.toEpochDay();
    }
    if (time instanceof LocalDateTime moment) {
      return moment.toEpochSecond(ZoneOffset.UTC);
    }
    if (time instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw table.badCell(row, column, "a date or a number, such as 1990.25 for a quarter");
  }

  /** Months differ in length by up to 3 days in 28, while a gap at least doubles a step. */
  private static void requireEvenSteps(double[] steps, List<Object> times, String column) {
    double shortest = Arrays.stream(steps).min().orElseThrow();
    double slack = times.get(0) instanceof Long ? 1 : 1.2;
    for (int t = 0; t < steps.length; t++) {
      if (shortest == 0 ? steps[t] == 0 : steps[t] > slack * shortest) {
        throw new StageException(
            "'series' must have one row for each period, but in '"
                + column
                + "' "
                + times.get(t)
                + " is followed by "
                + times.get(t + 1)
                + ". Fill the gap or drop the repeat in the stage that makes it.");
      }
    }
  }
}
