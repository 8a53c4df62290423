package dev.reprise.survey;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Order;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.table.sql.Database;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a statistics stage computes on, as arrays.
 *
 * @param cells for each group and then each implicate, the numbers of its rows
 * @param values each column that a statistic uses, by its name as written
 * @param replicates each row's replicate weights; empty if the stage has none
 */
record Microdata(
    int[][][] cells, double[] weights, Map<String, double[]> values, double[][] replicates) {
  private static final int MOST_CELLS = 5_000_000;

  /** Also creates the table {@code groups}: the {@code by} columns, and {@code "#group"} from 0. */
  static Microdata load(StatisticsKind.Request request, Database database, Context context) {
    InputRows data = new InputRows(database, context);
    InputRows.Codes groups = data.groups("groups", request.by());
    InputRows.Codes implicates = data.implicates(request.implicate());
    double[] weights = data.weights(request.weight());
    Map<String, double[]> values = new HashMap<>();
    request.statistics().stream()
        .flatMap(statistic -> statistic.columns().stream())
        .forEach(column -> values.computeIfAbsent(column.text(), name -> data.numbers(column)));
    data.requireSome();
    double[][] replicates =
        request
            .replication()
            .map(r -> data.replicates(r, request.weight()))
            .orElse(new double[0][]);
    return new Microdata(cells(groups, implicates), weights, values, replicates);
  }

  /** The rows of one implicate of a group that have these columns, in order of the first. */
  SortedRows sorted(int[] rows, List<String> columns) {
    double[] x = Vectors.select(Objects.requireNonNull(values.get(columns.get(0))), rows);
    double[] over =
        columns.size() == 1
            ? x
            : Vectors.select(Objects.requireNonNull(values.get(columns.get(1))), rows);
    double[] w = Vectors.select(weights, rows);
    int[] order = complete(Order.of(x), x, over, w);
    double[] sorted = Vectors.select(x, order);
    double[] sortedWeights = Vectors.select(w, order);
    double[][] own = new double[order.length][];
    long observations = 0;
    for (int i = 0; i < own.length; i++) {
      own[i] = new double[] {sortedWeights[i]};
      observations += sortedWeights[i] > 0 ? 1 : 0;
    }
    Optional<WeightedSample> replicated = Optional.empty();
    if (replicates.length > 0) {
      double[][] sets = new double[order.length][];
      Arrays.setAll(sets, i -> replicates[rows[order[i]]]);
      replicated = Optional.of(new WeightedSample(sorted, sets, replicates[0].length));
    }
    return new SortedRows(
        new WeightedSample(sorted, own, 1),
        replicated,
        columns.size() == 1 ? sorted : Vectors.select(over, order),
        observations);
  }

  /** Those of the places at which no value is missing. */
  private static int[] complete(int[] places, double[] x, double[] over, double[] w) {
    boolean[] missing = new boolean[places.length];
    for (int i = 0; i < missing.length; i++) {
      missing[i] = Double.isNaN(x[i] + over[i] + w[i]);
    }
    int count = 0;
    for (int place : places) {
      places[count] = place;
      count += missing[place] ? 0 : 1;
    }
    return Arrays.copyOf(places, count);
  }

  /** What all statistics of the same columns share, so that the rows are sorted once. */
  record SortedRows(
      WeightedSample sample,
      Optional<WeightedSample> replicated,
      double[] denominators,
      long observations) {}

  private static int[][][] cells(InputRows.Codes groups, InputRows.Codes implicates) {
    if ((long) groups.count() * implicates.count() > MOST_CELLS) {
      throw new StageException(
          groups.count()
              + " groups in "
              + implicates.count()
              + " implicates pass the limit of "
              + MOST_CELLS
              + ". List fewer columns under 'by'.");
    }
    int[] group = groups.ofRow();
    int[] implicate = implicates.ofRow();
    int[][] sizes = new int[groups.count()][implicates.count()];
    for (int row = 0; row < group.length; row++) {
      sizes[group[row]][implicate[row]]++;
    }
    int[][][] cells = new int[sizes.length][][];
    Arrays.setAll(cells, g -> Arrays.stream(sizes[g]).mapToObj(int[]::new).toArray(int[][]::new));
    for (int row = group.length - 1; row >= 0; row--) {
      cells[group[row]][implicate[row]][--sizes[group[row]][implicate[row]]] = row;
    }
    return cells;
  }
}
