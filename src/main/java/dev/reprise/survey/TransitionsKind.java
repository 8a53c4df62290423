package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.text.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The {@code transitions} kind: how often a panel's units move between quantile groups. */
public final class TransitionsKind implements StageKind {
  private static final int MOST_GROUPS = 1000;

  private static final String MATRIX =
      """
      WITH levels AS (
        SELECT state, avg(median / mean) AS level
        FROM (SELECT time, state, weighted_median(x, w) AS median FROM ranked GROUP BY ALL)
        JOIN (SELECT time, nullif(weighted_mean(x, w), 0) AS mean FROM ranked GROUP BY ALL) USING (time)
        GROUP BY ALL),
      origins AS (SELECT pair, state, fsum(w) AS total FROM moves GROUP BY ALL),
      flows AS (SELECT pair, state, next_state, fsum(w) AS moved, count(*) AS moves FROM moves GROUP BY ALL)
      SELECT state, level, next_state, avg(coalesce(moved, 0) / total) AS probability, sum(coalesce(moves, 0)) AS moves
      FROM origins CROSS JOIN (SELECT state AS next_state FROM states)
      LEFT JOIN flows USING (pair, state, next_state)
      JOIN levels USING (state)
      GROUP BY state, level, next_state ORDER BY state, next_state
      """;

  @Override
  public List<String> keys() {
    return List.of("unit", "time", "value", "weight", "groups", "step", "pairs");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    if (!definition.inputNames().equals(Set.of("data"))) {
      throw yaml.find("inputs")
          .orElse(yaml)
          .keyPlace()
          .error("a transitions stage reads one table: write inputs: {data: <table>}.");
    }
    int groups = yaml.get("groups").integer();
    if (groups < 2 || groups > MOST_GROUPS) {
      throw yaml.get("groups")
          .error("expected 2 to " + MOST_GROUPS + " groups, found " + groups + ".");
    }
    int step = yaml.find("step").map(Node::integer).orElse(1);
    if (step < 1) {
      throw yaml.get("step").error("expected a positive number of periods, found " + step + ".");
    }
    boolean pooled =
        yaml.find("pairs")
            .map(node -> node.choice(List.of("averaged", "pooled")))
            .orElse("averaged")
            .equals("pooled");
    definition.makesTable(Definition.MAIN);
    return new Request(
        yaml.get("unit"),
        yaml.get("time"),
        yaml.get("value"),
        yaml.find("weight"),
        groups,
        step,
        pooled);
  }

  private record Request(
      Node unit, Node time, Node value, Optional<Node> weight, int groups, int step, boolean pooled)
      implements Task {
    @Override
    public Sources locate(Surroundings surroundings) {
      return new Sources(List.of(), Map.of("a built-in macro", SqlMacros.text()));
    }

    @Override
    public void run(Context context) {
      try (Database database = context.database()) {
        Columns data =
            Columns.of(database, "data", Objects.requireNonNull(context.inputs().get("data")));
        database.execute(SqlMacros.text());
        database.view(
            "panel",
            "SELECT "
                + data.any(unit)
                + " AS unit, "
                + data.numeric(time)
                + " AS time, "
                + data.numeric(value)
                + " AS x, "
                + weight.map(data::numeric).orElse("1")
                + " AS w FROM data");
        checkKey(database, data);
        database.view("states", "SELECT unnest(generate_series(1, " + groups + ")) AS state");
        database.execute(
            "CREATE TABLE ranked AS SELECT *, weighted_ntile(x, w, "
                + groups
                + ", within := time) AS state FROM panel QUALIFY state IS NOT NULL");
        // A move counts with the weight of the period in which it starts.
        database.execute(
            "CREATE TABLE moves AS SELECT "
                + (pooled ? "0" : "a.time")
                + " AS pair, a.state, b.state AS next_state, a.w::DOUBLE AS w"
                + " FROM ranked a JOIN ranked b ON a.unit = b.unit AND b.time = a.time + "
                + step);
        checkStates(database, data);
        database.save(MATRIX, context.tableFile(Definition.MAIN));
      }
    }

    private void checkKey(Database database, Columns data) {
      Table wrong =
          database.query(
              "SELECT unit, time, count(*) FROM panel GROUP BY ALL HAVING count(*) > 1 OR unit IS NULL OR time IS NULL ORDER BY ALL LIMIT 1");
      if (wrong.rowCount() > 0) {
        throw new StageException(
            data.source()
                + " has "
                + wrong.value(0, 2)
                + " row(s) with "
                + unit.text()
                + " "
                + wrong.value(0, 0)
                + " and "
                + time.text()
                + " "
                + wrong.value(0, 1)
                + ". The two must identify a row, and neither may be missing.");
      }
    }

    private void checkStates(Database database, Columns data) {
      Table empty =
          database.query("SELECT state FROM states ANTI JOIN moves USING (state) ORDER BY state");
      if (empty.rowCount() == groups) {
        throw new StageException(
            "No "
                + unit.text()
                + " of "
                + data.source()
                + " has a value in two periods that are "
                + step
                + " apart. Set 'step' to the distance between waves.");
      }
      if (empty.rowCount() > 0) {
        throw new StageException(
            "No move in "
                + data.source()
                + " starts in group "
                + empty.value(0, 0)
                + " of "
                + groups
                + ", because the sample is small or many values of '"
                + value.text()
                + "' are equal. Use fewer groups, or filter the equal values.");
      }
    }
  }
}
