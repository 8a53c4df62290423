package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawReader;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The kinds {@code cex}, {@code hfcs} and {@code chfs}. Each does in one stage what a sql stage of
 * the survey's built-in file does together with the ingest stages that it reads.
 */
public final class SurveyKind implements StageKind {
  private final String file;
  private final Map<String, String> tables;
  private final RawReader reader;
  private final SurveyDefinitions definitions;

  /** {@code tables} gives the sql stage of {@code file} for each table, the default first. */
  private SurveyKind(
      String file, RawReader reader, SurveyDefinitions definitions, String... tables) {
    this.file = file;
    this.reader = reader;
    this.definitions = definitions;
    this.tables = new LinkedHashMap<>();
    for (int i = 0; i < tables.length; i += 2) {
      this.tables.put(tables[i], tables[i + 1]);
    }
  }

  public static SurveyKind cex(RawReader reader, SurveyDefinitions definitions) {
    return new SurveyKind(
        "cex.yaml",
        reader,
        definitions,
        "interviews",
        "cex_interviews",
        "home_purchases",
        "cex_home_purchases",
        "home_sales",
        "cex_home_sales",
        "quintiles",
        "cex_quintiles");
  }

  public static SurveyKind hfcs(RawReader reader, SurveyDefinitions definitions) {
    return new SurveyKind(
        "hfcs.yaml", reader, definitions, "households", "hfcs", "published", "hfcs_published");
  }

  public static SurveyKind chfs(RawReader reader, SurveyDefinitions definitions) {
    return new SurveyKind("chfs.yaml", reader, definitions, "households", "chfs");
  }

  @Override
  public List<String> keys() {
    return List.of("table", "folder", "names");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    String table =
        yaml.find("table")
            .map(node -> node.choice(tables.keySet()))
            .orElse(tables.keySet().iterator().next());
    Node stages = definitions.yaml(definition, file).get("stages");
    Node recipe = stages.get(tables.getOrDefault(table, table));
    String sql =
        recipe
            .find("sql")
            .map(name -> definitions.text(definition, name.text()))
            .orElseGet(() -> recipe.get("query").text());
    Renaming renaming = new Renaming(yaml.entries("names"));
    Map<String, RawReader.Reading> readings = new LinkedHashMap<>();
    StringBuilder identity = new StringBuilder(recipe.canonical() + sql);
    for (String input : recipe.get("inputs").texts()) {
      Map<String, Node> keys = new TreeMap<>(stages.get(input).entries());
      keys.computeIfPresent("columns", (key, list) -> each(list, renaming::apply));
      keys.computeIfPresent("optional_columns", (key, list) -> each(list, renaming::apply));
      yaml.find("folder")
          .ifPresent(
              folder ->
                  keys.computeIfPresent(
                      "file", (key, list) -> each(list, name -> moved(name, folder))));
      readings.put(input, reader.reading(Node.mapping(yaml.place(), keys)));
      identity.append(stages.get(input).canonical());
    }
    renaming.requireAllUsed();
    definition.trackCode(reader.getClass());
    definition.makesTable(Definition.MAIN);
    definition.describe("sql", sql);
    return new Joining(readings, recipe, sql, identity.toString());
  }

  private static Node each(Node list, UnaryOperator<Node> change) {
    return Node.sequence(list.place(), list.items().stream().map(change).toList());
  }

  private static Node moved(Node name, Node folder) {
    String text =
        folder.text().replaceFirst("/+$", "") + name.text().substring(name.text().indexOf('/'));
    return Node.scalar(folder.place(), text, text);
  }

  /** What {@code names} says. A key is a variable's usual name, or the column that it becomes. */
  private static final class Renaming {
    private final Map<String, Node> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    Renaming(Map<String, Node> names) {
      this.names.putAll(names);
    }

    Node apply(Node item) {
      if (!item.isMapping() && item.text().contains("*")) {
        return item;
      }
      Map<String, Node> columns =
          new LinkedHashMap<>(item.isMapping() ? item.entries() : Map.of(item.text(), item));
      columns.replaceAll(
          (column, usual) -> {
            known.add(column);
            known.addAll(usual.texts());
            Node found = names.getOrDefault(column, usual);
            for (String name : usual.texts()) {
              found = names.getOrDefault(name, found);
            }
            return found;
          });
      return Node.mapping(item.place(), columns);
    }

    void requireAllUsed() {
      names.forEach(
          (name, value) -> {
            if (!known.contains(name)) {
              throw value
                  .keyPlace()
                  .error(
                      "this table has no variable or column '"
                          + name
                          + "'."
                          + Suggestions.among(name, known));
            }
          });
    }
  }

  private record Joining(
      Map<String, RawReader.Reading> readings, Node recipe, String sql, String identity)
      implements Task {
    @Override
    public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
      Set<RawFile> files = new LinkedHashSet<>();
      for (Map.Entry<String, RawReader.Reading> input : readings.entrySet()) {
        try {
          files.addAll(input.getValue().locate(surroundings).rawFiles());
        } catch (NeedsDataException e) {
          requireOptional(input.getKey(), e);
        }
      }
      return new Sources(List.copyOf(files), Map.of("the survey's built-in definition", identity));
    }

    @Override
    public List<RawSearch> rawSearches() {
      return readings.values().stream().map(RawReader.Reading::search).toList();
    }

    private void requireOptional(String input, NeedsDataException absence) {
      if (absence.isDanglingLink() || !recipe.entries("when_absent").containsKey(input)) {
        throw absence;
      }
    }

    @Override
    public void run(Context context) throws IOException, InterruptedException {
      try (Database database = context.database()) {
        for (Map.Entry<String, RawReader.Reading> input : readings.entrySet()) {
          try {
            database.view(input.getKey(), input.getValue().readOwn(context));
          } catch (NeedsDataException e) {
            requireOptional(input.getKey(), e);
            database.view(
                input.getKey(), emptyTable(recipe.get("when_absent").get(input.getKey())));
          }
        }
        String script = sql;
        for (Map.Entry<String, Node> param : recipe.entries("params").entrySet()) {
          script = script.replace("$" + param.getKey(), String.valueOf(param.getValue().integer()));
        }
        // In the built-in scripts, only a statement ends a line with a semicolon.
        List<String> statements = List.of(script.strip().split(";\\h*\\R"));
        statements.subList(0, statements.size() - 1).forEach(database::execute);
        database.execute("CREATE TABLE result AS " + statements.get(statements.size() - 1));
        database.save("FROM result", context.tableFile(Definition.MAIN));
      } catch (TableException e) {
        throw new StageException(
            String.valueOf(e.getMessage()).replace("Invalid Input Error: ", ""), e);
      }
    }

    private static String emptyTable(Node columns) {
      return columns.entries().entrySet().stream()
          .map(
              column ->
                  "NULL::" + column.getValue().text() + " AS " + Sql.identifier(column.getKey()))
          .collect(Collectors.joining(", ", "SELECT ", " WHERE false"));
    }
  }
}
