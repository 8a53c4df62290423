package dev.reprise.stage.kind;

import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.SqlScript;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Runs the short queries of claims and reports over a stage's inputs. They can read no restricted
 * table, and one that reads an absent table is answered with the reason. For one thread.
 */
public final class Queries implements AutoCloseable {
  private static final int MOST_ROWS = 1_000_000;

  /**
   * What a query gave: a table, or else an absence.
   *
   * @param stages the ids of the stages whose tables it reads
   * @param params the parameters that it uses, as JSON
   */
  public record Answer(
      String sql,
      List<String> stages,
      Map<String, String> params,
      Optional<Table> table,
      Optional<Input.Absence> absence) {}

  private final Database database;
  private final TableNames tableNames;
  private final Map<String, Object> params;
  private final Map<String, Input> inputs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> exposed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Answer> answers = new HashMap<>();

  public Queries(Context context) {
    params = context.params();
    context.inputs().values().forEach(input -> inputs.put(input.name(), input));
    inputs.putAll(context.inputs());
    database = Database.withoutStreaming();
    tableNames = new TableNames(database);
    database.confineTo(
        inputs.values().stream()
            .filter(input -> !input.restricted())
            .flatMap(input -> input.parquet().stream())
            .toList());
  }

  /** The input that {@code name} gives. */
  public Input input(Node name) {
    Input input = inputs.get(name.text());
    if (input == null) {
      throw name.error(
          "there is no table '"
              + name.text()
              + "'."
              + Suggestions.among(name.text(), inputs.keySet()));
    }
    return input;
  }

  /** Saves time on queries that may be asked later. It runs none, and reports no mistake. */
  public void expect(Stream<Node> queries) {
    List<String> selects =
        queries
            .filter(Node::isString)
            .map(Node::text)
            .distinct()
            .flatMap(sql -> SqlScript.parse(sql).statements().stream())
            .map(SqlScript.Part::sql)
            .toList();
    try {
      tableNames.parse(selects);
    } catch (TableException e) {
      // Each is then parsed alone, if it is asked.
    }
  }

  public Answer ask(Node sql) {
    Answer known = answers.get(sql.text());
    if (known == null) {
      known = run(sql);
      answers.put(sql.text(), known);
    }
    return known;
  }

  private Answer run(Node sql) {
    SqlScript script = SqlScript.parse(sql.text());
    if (script.statements().size() != 1) {
      throw sql.error("expected one SELECT here. Do longer work in a sql stage.");
    }
    String select = script.statements().get(0).sql();
    Map<String, String> used = bind(script.parameters().keySet(), sql);
    List<Input> read = new ArrayList<>();
    for (String name : tableNames.in(select)) {
      Input input = inputs.get(name);
      if (input != null) {
        read.add(input);
        if (!input.restricted() && input.parquet().isPresent() && exposed.add(name)) {
          database.view(name, input.tableFile());
        }
      }
    }
    List<String> stages = read.stream().map(Input::stage).distinct().toList();
    try {
      Table table = database.query("SELECT * FROM (" + select + "\n) LIMIT " + (MOST_ROWS + 1));
      if (table.rowCount() > MOST_ROWS) {
        throw sql.error("this query gives more than the limit of a million rows. Aggregate them.");
      }
      return new Answer(sql.text(), stages, used, Optional.of(table), Optional.empty());
    } catch (TableException e) {
      return new Answer(
          sql.text(), stages, used, Optional.empty(), Optional.of(explain(e, read, sql)));
    }
  }

  /** Only a query that fails for want of a table is absent: a WITH clause may reuse its name. */
  private Input.Absence explain(TableException failure, List<Input> read, Node sql) {
    String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)\\s*\\nLINE \\d+:.*", "");
    String unknown = failure.absentTable().orElseThrow(() -> sql.error(cause));
    for (Input input : read) {
      if (input.restricted()) {
        throw sql.error(
            "the table "
                + input.name()
                + " is restricted: it holds rows of a raw file that is not public."
                + " Summarise it in a stage that says 'aggregate: true', and query that.");
      }
    }
    return read.stream()
        .flatMap(input -> input.absence().stream())
        .max(Comparator.comparing(Input.Absence::needsData))
        .orElseThrow(
            () ->
                sql.error(
                    "there is no table '"
                        + unknown
                        + "' in this study or under the stage's 'inputs'."
                        + Suggestions.among(unknown, inputs.keySet())));
  }

  private Map<String, String> bind(Set<String> names, Node sql) {
    Map<String, String> used = new TreeMap<>();
    for (String name : names) {
      Object value = params.get(name);
      if (value == null) {
        throw sql.error(
            "the SQL uses $"
                + name
                + ". Add it to the stage: params: {"
                + name
                + ": \"${"
                + name
                + "}\"}.");
      }
      // DuckDB takes names that differ only in case for one variable.
      if (!name.equals(variables.put(name, name))) {
        database.setVariable(name, value);
      }
      used.put(name, Json.write(value));
    }
    return used;
  }

  @Override
  public void close() {
    database.close();
  }
}
