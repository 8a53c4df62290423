package dev.reprise.script;

import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.table.sql.SqlScript;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code sql} kind: a query over the stage's inputs, which are all that it can read. */
public final class SqlKind implements StageKind {
  private static final Pattern ERROR_LINE = Pattern.compile("\\nLINE (\\d+): ");
  private static final Pattern SQL_TYPE = Pattern.compile("[A-Za-z0-9_ ]+(\\([0-9, ]+\\))?(\\[])*");

  private static final String COMMENTS = "(?is)(?:\\s|--[^\\n]*+|/\\*.*?\\*/)*+";
  private static final Pattern DESCRIPTION = Pattern.compile(COMMENTS + "(summarize|describe)\\b");
  private static final Pattern NO_RESULT =
      Pattern.compile(COMMENTS + "(create|insert|update|delete|drop|alter|copy|set)\\b");

  private static final int MOST_THREADS = 1024;
  private static final String SHORT_NAMES = "short names";

  private final Supplier<String> macros;

  /** {@code macros} gives the CREATE MACRO statements that every query may use. */
  public SqlKind(Supplier<String> macros) {
    this.macros = macros;
  }

  @Override
  public List<String> keys() {
    return List.of("query", "sql", "when_absent", "threads", CALIBRATE);
  }

  @Override
  public String macrosFor(String sql) {
    return SqlMacroLibrary.usedBy(sql, macros.get());
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    Optional<Node> file = yaml.find("sql");
    if (file.isPresent() == yaml.find("query").isPresent()) {
      throw yaml.keyPlace()
          .error(
              "a sql stage needs one of 'query' (the SQL itself) and 'sql' (a file that holds it).");
    }
    Node source = file.orElseGet(() -> yaml.get("query"));
    String text = file.isPresent() ? definition.readText(source) : source.text();
    IntFunction<Place> places =
        file.isPresent()
            ? line ->
                new Place(
                    Globs.relative(definition.projectFolder(), definition.existing(source)),
                    text,
                    line,
                    1)
            : line -> placeInYaml(source.place(), line);
    SqlScript script = SqlScript.parse(text);
    if (script.statements().isEmpty()) {
      throw source.error("there is no SQL here. Write a SELECT.");
    }
    SqlScript.Part last = script.statements().get(script.statements().size() - 1);
    if (NO_RESULT.matcher(last.sql()).lookingAt()) {
      throw places
          .apply(last.line())
          .error(
              "the last statement gives the stage's table, so it must be a query. End with a SELECT.");
    }
    Set<String> params = new HashSet<>(yaml.entries("params").keySet());
    params.addAll(yaml.entries("matrix").keySet());
    params.addAll(definition.unknowns().keySet());
    script
        .parameters()
        .forEach(
            (name, offset) -> {
              if (!params.contains(name) && yaml.find("params_from").isEmpty()) {
                throw places
                    .apply(SqlScript.lineAt(text, offset))
                    .error(noSuchParameter(name, params));
              }
            });
    definition.makesTable(Definition.MAIN);
    yaml.find("threads").map(SqlKind::threads).ifPresent(definition::usesThreads);
    definition.readsOnlyTables();
    definition.describe("sql", text);
    return new Query(script, places, definition.study(), emptyTables(yaml), macrosFor(text));
  }

  private static int threads(Node count) {
    if (count.integer() < 1 || count.integer() > MOST_THREADS) {
      throw count.error("give a number of threads from 1 to " + MOST_THREADS + ".");
    }
    return count.integer();
  }

  /** The text of a block scalar starts on the line after its {@code |} or {@code >}. */
  private static Place placeInYaml(Place scalar, int line) {
    String written = scalar.content().lines().skip(scalar.line() - 1L).findFirst().orElse("");
    boolean block = written.startsWith("|", scalar.column() - 1);
    return block ? new Place(scalar.file(), scalar.content(), scalar.line() + line, 1) : scalar;
  }

  private static String noSuchParameter(String name, Set<String> known) {
    return "the SQL uses $"
        + name
        + ", which is not among this stage's params."
        + (known.isEmpty()
            ? " Add params: {" + name + ": \"${" + name + "}\"}."
            : Suggestions.among(name, known));
  }

  /** For each optional input that says so, a query with its columns and no rows. */
  private static Map<String, String> emptyTables(Node yaml) {
    Map<String, String> tables = new HashMap<>();
    yaml.entries("when_absent")
        .forEach(
            (input, columns) -> {
              StringJoiner select = new StringJoiner(", ", "SELECT ", " WHERE false");
              columns
                  .entries()
                  .forEach(
                      (column, type) -> {
                        if (!SQL_TYPE.matcher(type.text()).matches()) {
                          throw type.error(
                              "'"
                                  + type.text()
                                  + "' is not a SQL type. Use one such as double, integer or varchar.");
                        }
                        select.add("NULL::" + type.text() + " AS " + Sql.identifier(column));
                      });
              tables.put(input, select.toString());
            });
    return tables;
  }

  private record Query(
      SqlScript script,
      IntFunction<Place> places,
      String study,
      Map<String, String> emptyTables,
      String macros)
      implements Task {
    @Override
    public Sources locate(Surroundings surroundings) {
      return macros.isEmpty()
          ? Sources.NONE
          : new Sources(List.of(), Map.of("a built-in macro", macros));
    }

    @Override
    public void run(Context context) {
      Path result = context.tableFile(Definition.MAIN);
      try (Database database = context.database()) {
        List<Path> readable = new ArrayList<>(List.of(result));
        context.inputs().values().forEach(input -> input.parquet().ifPresent(readable::add));
        expose(context.inputs(), database);
        bind(context.params(), database);
        if (!macros.isEmpty()) {
          database.execute(macros);
        }
        database.confineTo(readable);
        List<SqlScript.Part> statements = script.statements();
        for (SqlScript.Part statement : statements.subList(0, statements.size() - 1)) {
          execute("", statement, database, context.inputs().keySet());
        }
        SqlScript.Part last = statements.get(statements.size() - 1);
        // DuckDB takes these only as a subquery.
        String from = DESCRIPTION.matcher(last.sql()).lookingAt() ? "FROM (" : "";
        execute(
            "CREATE TEMP TABLE \"the result\" AS " + from,
            new SqlScript.Part(last.sql() + (from.isEmpty() ? "" : "\n)"), last.line()),
            database,
            context.inputs().keySet());
        database.save("SELECT * FROM \"the result\"", result);
      }
    }

    /** Under its full name, its name within the study, and last the name that the stage gave it. */
    private void expose(Map<String, Input> inputs, Database database) {
      Map<String, String> views = new LinkedHashMap<>();
      inputs.forEach(
          (local, input) -> {
            views.put(input.name(), select(local, input));
            if (input.name().startsWith(study + ".")) {
              views.put(input.name().substring(study.length() + 1), select(local, input));
            }
          });
      inputs.forEach((local, input) -> views.put(local, select(local, input)));
      views.forEach(database::view);
      exposeShortNames(inputs, database);
    }

    /** {@code surveys.x} is also {@code x}, unless another input or the SQL's own table is. */
    private void exposeShortNames(Map<String, Input> inputs, Database database) {
      Map<String, List<String>> byShortName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String local : inputs.keySet()) {
        if (local.contains(".")) {
          byShortName
              .computeIfAbsent(local.substring(local.indexOf('.') + 1), unused -> new ArrayList<>())
              .add(local);
        }
      }
      byShortName.values().removeIf(locals -> locals.size() > 1);
      byShortName.forEach(
          (name, locals) ->
              database.view(SHORT_NAMES + "." + name, "FROM " + Sql.tableName(locals.get(0))));
      if (!byShortName.isEmpty()) {
        database.execute("SET search_path = " + Sql.literal("main," + Sql.identifier(SHORT_NAMES)));
      }
    }

    private String select(String local, Input input) {
      if (input.absence().isEmpty()) {
        return "SELECT * FROM " + Sql.scan(input.tableFile());
      }
      return emptyTables.getOrDefault(
          local, emptyTables.getOrDefault(input.name(), "SELECT NULL AS absent WHERE false"));
    }

    private void bind(Map<String, Object> params, Database database) {
      for (String name : script.parameters().keySet()) {
        Object value = params.get(name);
        if (value == null) {
          throw new StageException(places.apply(1) + ": " + noSuchParameter(name, params.keySet()));
        }
        database.setVariable(name, value);
      }
    }

    private void execute(
        String prefix, SqlScript.Part statement, Database database, Set<String> inputs) {
      try {
        database.execute(prefix + statement.sql());
      } catch (TableException e) {
        String message = String.valueOf(e.getMessage());
        Matcher line = ERROR_LINE.matcher(message);
        boolean located = line.find();
        Place place =
            places.apply(statement.line() + (located ? Integer.parseInt(line.group(1)) - 1 : 0));
        String cause = (located ? message.substring(0, line.start()) : message).strip();
        throw new StageException(place.lineError(explain(cause, e.absentTable(), inputs)), e);
      }
    }

    private static String explain(String cause, Optional<String> absent, Set<String> inputs) {
      String cure =
          "\nA sql stage reads only the tables under its 'inputs'. List the table there, or read a file with an ingest stage.";
      if (absent.isPresent()) {
        String name = absent.get();
        List<String> namesakes =
            inputs.stream().filter(input -> input.endsWith("." + name)).toList();
        return namesakes.size() > 1
            ? "'" + name + "' could be " + String.join(" or ", namesakes) + ". Write its full name."
            : "there is no table '"
                + name
                + "'."
                + (inputs.isEmpty() ? "" : Suggestions.among(name, inputs))
                + cure;
      }
      return cause.contains("Permission Error") ? cause + cure : cause;
    }
  }
}
