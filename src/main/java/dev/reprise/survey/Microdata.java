package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.NumberRows;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;

/**
 * What a statistics stage computes on, as arrays.
 *
 * @param cells for each group and then each implicate, the numbers of its rows
 * @param values each column that a statistic uses, by its name as written
 * @param replicates each row's replicate weights; empty if the stage has none
 */
record Microdata(
    int[][][] cells, double[] weights, Map<String, double[]> values, double[][] replicates) {
  private static final int MOST_IMPLICATES = 1000;
  private static final int MOST_CELLS = 5_000_000;

  /** Also creates the table {@code groups}: the {@code by} columns, and {@code "#group"} from 0. */
  static Microdata load(StatisticsKind.Request request, Database database, Context context) {
    Columns data =
        Columns.of(database, "data", Objects.requireNonNull(context.inputs().get("data")));
    String by = request.by().stream().map(data::any).collect(Collectors.joining(", "));
    String group = by.isEmpty() ? "0" : "dense_rank() OVER (ORDER BY " + by + ") - 1";
    String implicate =
        request
            .implicate()
            .map(data::any)
            .map(
                c ->
                    "CASE WHEN "
                        + c
                        + " IS NOT NULL THEN dense_rank() OVER (ORDER BY "
                        + c
                        + ") - 1 END")
            .orElse("0");
    List<Node> used = request.statistics().stream().flatMap(s -> s.columns().stream()).toList();
    StringBuilder numbers = new StringBuilder(data.numeric(request.weight()) + "::DOUBLE");
    used.forEach(column -> numbers.append(", ").append(data.numeric(column)).append("::DOUBLE"));
    database.view("numbered", "SELECT *, row_number() OVER () - 1 AS \"#row\" FROM data");
    database.view(
        "groups",
        by.isEmpty()
            ? "SELECT 0 AS \"#group\""
            : "SELECT *, " + group + " AS \"#group\" FROM (SELECT DISTINCT " + by + " FROM data)");
    double[][] rows =
        NumberRows.query(
            database,
            "SELECT "
                + group
                + ", "
                + implicate
                + ", "
                + numbers
                + " FROM numbered ORDER BY \"#row\"");
    if (rows.length == 0) {
      throw new StageException(
          data.source()
              + " has no rows, so there is nothing to estimate. Check the filters of the stage that makes it.");
    }
    request
        .implicate()
        .ifPresent(
            name ->
                column(
                    rows,
                    1,
                    x -> x < MOST_IMPLICATES,
                    name,
                    data,
                    "must number each row's implicate, and there may be at most "
                        + MOST_IMPLICATES));
    double[] weights =
        column(
            rows,
            2,
            w -> !(w < 0) && !Double.isInfinite(w),
            request.weight(),
            data,
            "must be finite and not negative");
    Map<String, double[]> values = new HashMap<>();
    for (int i = 0; i < used.size(); i++) {
      values.put(
          used.get(i).text(),
          column(
              rows,
              3 + i,
              x -> !Double.isInfinite(x),
              used.get(i),
              data,
              "must be finite or null"));
    }
    double[][] replicates =
        request
            .replication()
            .map(r -> replicates(r, request.weight(), database, data, context))
            .orElse(new double[0][]);
    return new Microdata(cells(rows), weights, values, replicates);
  }

  private static double[] column(
      double[][] rows, int index, DoublePredicate valid, Node name, Columns data, String rule) {
    double[] column = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      column[row] = rows[row][index];
      if (!valid.test(column[row])) {
        throw Columns.failure(
            name.place(),
            data.source()
                + ", row "
                + (row + 1)
                + ": '"
                + name.text()
                + "' "
                + rule
                + ". Correct or filter such rows in the stage that makes the table.");
      }
    }
    return column;
  }

  private static int[][][] cells(double[][] rows) {
    int groups = 1 + (int) Arrays.stream(rows).mapToDouble(row -> row[0]).max().orElseThrow();
    int implicates = 1 + (int) Arrays.stream(rows).mapToDouble(row -> row[1]).max().orElseThrow();
    if ((long) groups * implicates > MOST_CELLS) {
      throw new StageException(
          groups
              + " groups in "
              + implicates
              + " implicates pass the limit of "
              + MOST_CELLS
              + ". List fewer columns under 'by'.");
    }
    int[][] sizes = new int[groups][implicates];
    for (double[] row : rows) {
      sizes[(int) row[0]][(int) row[1]]++;
    }
    int[][][] cells = new int[groups][][];
    Arrays.setAll(cells, g -> Arrays.stream(sizes[g]).mapToObj(int[]::new).toArray(int[][]::new));
    for (int row = rows.length - 1; row >= 0; row--) {
      int group = (int) rows[row][0];
      int implicate = (int) rows[row][1];
      cells[group][implicate][--sizes[group][implicate]] = row;
    }
    return cells;
  }

  /** A household's implicates share one array. */
  private static double[][] replicates(
      Replication replication, Node weight, Database database, Columns data, Context context) {
    Input input = context.inputs().get("replicates");
    if (input == null) {
      return replication.weights(
          database, Objects.requireNonNull(context.inputs().get("data")).tableFile(), data, weight);
    }
    Columns table = Columns.of(database, input.tableFile(), input.name());
    StringJoiner on = new StringJoiner(" AND ");
    StringJoiner theirs = new StringJoiner(", ");
    StringJoiner label = new StringJoiner(", ", "concat_ws(', ', ", ")");
    replication
        .key()
        .forEach(
            (name, column) -> {
              String ours = "d." + data.any(name, column.keyPlace());
              on.add(ours + " = r." + table.any(column));
              theirs.add(table.any(column));
              label.add(Sql.literal(name + " ") + " || coalesce(" + ours + "::VARCHAR, 'NULL')");
            });
    database.execute(
        "CREATE TABLE matches AS SELECT d.\"#row\" AS row, any_value("
            + label
            + ") AS label, count(r.\"#row\") AS found, min(r.\"#row\") AS match"
            + " FROM numbered d LEFT JOIN (SELECT "
            + theirs
            + ", row_number() OVER () - 1 AS \"#row\" FROM "
            + Sql.scan(input.tableFile())
            + ") r ON "
            + on
            + " GROUP BY 1");
    Table wrong =
        database.query("SELECT label, found FROM matches WHERE found <> 1 ORDER BY row LIMIT 1");
    if (wrong.rowCount() > 0) {
      throw new StageException(
          table.source()
              + " has "
              + wrong.value(0, 1)
              + " rows for "
              + wrong.value(0, 0)
              + " of "
              + data.source()
              + ", and must have one. Check that both are of the same wave, and that 'key' identifies a household.");
    }
    double[][] weights = replication.weights(database, input.tableFile(), table, weight);
    return Arrays.stream(NumberRows.query(database, "SELECT match FROM matches ORDER BY row"))
        .map(match -> weights[(int) match[0]])
        .toArray(double[][]::new);
  }
}
