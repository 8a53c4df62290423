package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.NumberColumns;
import dev.reprise.table.sql.NumberRows;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;

/** The input {@code data} of a stage that estimates, read column by column. */
public final class InputRows {
  private static final int MOST_IMPLICATES = 1000;
  private static final int MOST_ROWS = 2_000_000_000;

  private final Database database;
  private final Context context;
  private final Columns columns;
  private final int count;

  /** The number of each row's group, from 0, and how many groups there are. */
  public record Codes(int[] ofRow, int count) {}

  public InputRows(Database database, Context context) {
    this.database = database;
    this.context = context;
    columns = Columns.of(database, "data", Objects.requireNonNull(context.inputs().get("data")));
    database.view("numbered", "SELECT *, row_number() OVER () - 1 AS \"#row\" FROM data");
    long rows = database.query("SELECT count(*) AS n FROM data").integers("n")[0];
    if (rows > MOST_ROWS) {
      throw new StageException(source() + " has more than " + MOST_ROWS + " rows. Split it.");
    }
    count = (int) rows;
  }

  /** Checks the stage's inputs, and reads its {@code replicate_weights} if it has any. */
  public static Optional<Replication> declare(Definition definition, String kind) {
    Node yaml = definition.yaml();
    boolean separate = definition.inputNames().contains("replicates");
    if (!definition.inputNames().equals(separate ? Set.of("data", "replicates") : Set.of("data"))) {
      throw yaml.find("inputs")
          .orElse(yaml)
          .keyPlace()
          .error(
              "a "
                  + kind
                  + " stage reads inputs: {data: <table>}, and may add replicates: <table>.");
    }
    return (separate ? Optional.of(yaml.get("replicate_weights")) : yaml.find("replicate_weights"))
        .map(node -> Replication.parse(node, separate));
  }

  /** Whether the replicate weights are an optional input that is absent. It warns if so. */
  public static boolean lacksReplicates(Context context) {
    Input replicates = context.inputs().get("replicates");
    boolean absent = replicates != null && replicates.absence().isPresent();
    if (absent) {
      context.warn("There are no standard errors, because the replicate weights need data.");
    }
    return absent;
  }

  public Columns columns() {
    return columns;
  }

  public String source() {
    return columns.source();
  }

  public int count() {
    return count;
  }

  public void requireSome() {
    if (count == 0) {
      throw new StageException(
          source()
              + " has no rows, so there is nothing to estimate. Check the filters of the stage that makes it.");
    }
  }

  /** A numeric column, with NaN where it is null. */
  public double[] numbers(Node name) {
    return checked(name, x -> !Double.isInfinite(x), "must be finite or null");
  }

  public double[] weights(Node name) {
    return checked(name, w -> !(w < 0) && !Double.isInfinite(w), "must be finite and not negative");
  }

  /**
   * Numbers the combinations of some columns in order, null being a value like any other. They
   * become the table {@code name}, with their number as {@code "#group"}.
   */
  public Codes groups(String name, List<Node> by) {
    String table = Sql.identifier(name);
    int[] codes = new int[count];
    if (by.isEmpty()) {
      database.execute("CREATE OR REPLACE TABLE " + table + " AS SELECT 0 AS \"#group\"");
      return new Codes(codes, 1);
    }
    List<String> quoted = by.stream().map(columns::any).toList();
    String list = String.join(", ", quoted);
    database.execute(
        "CREATE OR REPLACE TABLE "
            + table
            + " AS SELECT *, row_number() OVER (ORDER BY "
            + list
            + ") - 1 AS \"#group\" FROM (SELECT DISTINCT "
            + list
            + " FROM data)");
    NumberColumns.scan(
        database,
        "SELECT d.\"#row\"::DOUBLE, g.\"#group\"::DOUBLE FROM numbered d JOIN "
            + table
            + " g ON "
            + quoted.stream()
                .map(column -> "d." + column + " IS NOT DISTINCT FROM g." + column)
                .collect(Collectors.joining(" AND ")),
        count,
        (part, first, rows) -> {
          for (int i = 0; i < rows; i++) {
            codes[(int) part[0][i]] = (int) part[1][i];
          }
        });
    return new Codes(
        codes, (int) database.query("SELECT count(*) AS n FROM " + table).integers("n")[0]);
  }

  /** One implicate if no column is named. */
  public Codes implicates(Optional<Node> name) {
    Codes codes = groups("implicates", name.stream().toList());
    if (name.isPresent()) {
      String absent =
          "SELECT \"#group\" FROM implicates WHERE " + columns.any(name.get()) + " IS NULL";
      long[] nulls = database.query(absent).integers("#group");
      for (int row = 0; row < count; row++) {
        int code = codes.ofRow()[row];
        if (code >= MOST_IMPLICATES || (nulls.length > 0 && code == nulls[0])) {
          throw badRow(
              name.get(),
              row,
              "must number each row's implicate, and there may be at most " + MOST_IMPLICATES);
        }
      }
    }
    return codes;
  }

  /** Each row's replicate weights. A household's implicates share one array. */
  public double[][] replicates(Replication replication, Node weight) {
    Input input = context.inputs().get("replicates");
    if (input == null) {
      return replication.weights(
          database,
          Objects.requireNonNull(context.inputs().get("data")).tableFile(),
          columns,
          weight);
    }
    Columns table = Columns.of(database, input.tableFile(), input.name());
    StringJoiner on = new StringJoiner(" AND ");
    StringJoiner theirs = new StringJoiner(", ");
    StringJoiner label = new StringJoiner(", ", "concat_ws(', ', ", ")");
    replication
        .key()
        .forEach(
            (name, column) -> {
              String ours = "d." + columns.any(name, column.keyPlace());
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
              + source()
              + ", and must have one. Check that both are of the same wave, and that 'key' identifies a household.");
    }
    double[][] weights = replication.weights(database, input.tableFile(), table, weight);
    return Arrays.stream(NumberRows.query(database, "SELECT match FROM matches ORDER BY row"))
        .map(match -> weights[(int) match[0]])
        .toArray(double[][]::new);
  }

  private double[] checked(Node name, DoublePredicate valid, String rule) {
    String select = "SELECT " + columns.numeric(name) + "::DOUBLE FROM data";
    double[] column = NumberColumns.query(database, select, count);
    for (int row = 0; row < count; row++) {
      if (!valid.test(column[row])) {
        throw badRow(name, row, rule);
      }
    }
    return column;
  }

  private StageException badRow(Node name, int row, String rule) {
    return Columns.failure(
        name.place(),
        source()
            + ", row "
            + (row + 1)
            + ": '"
            + name.text()
            + "' "
            + rule
            + ". Correct or filter such rows in the stage that makes the table.");
  }
}
