package dev.reprise.run.plan;

import dev.reprise.cache.Result;
import dev.reprise.cache.Store;
import dev.reprise.files.Disk;
import dev.reprise.files.Modes;
import dev.reprise.stage.StageException;
import dev.reprise.table.sql.BoundValue;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.table.sql.TableDigest;
import dev.reprise.text.Json;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** Stacks the tables of a sweep, with its parameters as the first columns. */
final class Stacking {
  private static final String POSITION = "\"the combination\"";

  /** The result of one combination. */
  record Layer(String key, String label, Map<String, Object> combination, Result result) {}

  private Stacking() {}

  static Result stack(List<Layer> layers, Store store, Disk disk) throws IOException {
    Map<String, Result.StoredTable> tables = new TreeMap<>();
    Set<String> names = layers.get(0).result().tables().keySet();
    if (!names.isEmpty()) {
      Path spill = Objects.requireNonNull(disk.temporary().getParent());
      try (Database database = Database.spillingTo(spill)) {
        for (String name : names) {
          Path file = disk.temporary();
          database.save(select(layers, name, store, database), file);
          database.execute("DROP TABLE swept; DROP TABLE made");
          TableDigest digest = ParquetTables.digest(file);
          tables.put(name, new Result.StoredTable(store.take(file), digest));
        }
      }
    }
    Map<String, String> files = new TreeMap<>();
    Map<String, Modes> modes = new TreeMap<>();
    Set<String> objections = new LinkedHashSet<>();
    for (Layer layer : layers) {
      layer.result().files().forEach((path, hash) -> files.put(layer.label() + "/" + path, hash));
      modes.put(layer.label(), layer.result().modes());
      objections.addAll(layer.result().objections());
    }
    return new Result(
        tables,
        files,
        warningsOf(layers),
        List.copyOf(objections),
        layers.stream().map(Layer::key).toList(),
        Modes.under(modes));
  }

  /** Each once, with the combinations that gave it unless all did. */
  private static List<String> warningsOf(List<Layer> layers) {
    Map<String, Set<String>> places = new LinkedHashMap<>();
    Set<String> all = new HashSet<>();
    for (Layer layer : layers) {
      all.add(layer.label());
      for (String warning : layer.result().warnings()) {
        places.computeIfAbsent(warning, unused -> new LinkedHashSet<>()).add(layer.label());
      }
    }
    List<String> warnings = new ArrayList<>();
    places.forEach(
        (warning, labels) ->
            warnings.add(
                labels.equals(all) ? warning : "At " + Suggestions.some(labels) + ": " + warning));
    return warnings;
  }

  /** Those whose values fit no one type, such as [none, 3], and so make a column of text. */
  private static Set<String> mixedParameters(List<Layer> layers) {
    Set<String> mixed = new TreeSet<>();
    for (String name : layers.get(0).combination().keySet()) {
      Set<String> shapes = new TreeSet<>();
      layers.forEach(
          layer -> addShapes(Objects.requireNonNull(layer.combination().get(name)), "", shapes));
      if (shapes.stream()
              .map(shape -> shape.substring(0, shape.lastIndexOf(':')))
              .distinct()
              .count()
          < shapes.size()) {
        mixed.add(name);
      }
    }
    return mixed;
  }

  /** Adds "place:type" for a value and for each of its parts. */
  private static void addShapes(Object value, String place, Set<String> shapes) {
    if (value instanceof List<?> list) {
      shapes.add(place + ":list");
      list.forEach(item -> addShapes(item, place + "[]", shapes));
    } else if (value instanceof Map<?, ?> map) {
      shapes.add(place + ":" + map.keySet().toString().replace(':', ' '));
      map.forEach((key, item) -> addShapes(item, place + "." + key, shapes));
    } else {
      shapes.add(place + ":" + (value instanceof Number ? "number" : value.getClass().getName()));
    }
  }

  private static String select(List<Layer> layers, String table, Store store, Database database) {
    Set<String> files = new LinkedHashSet<>();
    List<Object> combinations = new ArrayList<>();
    Set<String> mixed = mixedParameters(layers);
    for (Layer layer : layers) {
      Path file = store.object(layer.result().table(table).object());
      files.add(Sql.readablePath(file));
      Map<String, Object> row = new LinkedHashMap<>(layer.combination());
      row.replaceAll(
          (name, value) ->
              mixed.contains(name) && !(value instanceof String) ? Json.write(value) : value);
      row.put("the combination", (long) combinations.size());
      row.put("the file", file.toAbsolutePath().toString());
      combinations.add(row);
    }
    BoundValue bound = BoundValue.of(combinations);
    database.execute(
        "CREATE TABLE swept AS SELECT swept.* FROM (SELECT unnest("
            + bound.expression()
            + ") AS swept)",
        bound.arguments().toArray());
    database.execute(
        "CREATE TABLE made AS SELECT * FROM read_parquet(["
            + String.join(", ", files)
            + "], union_by_name = true, hive_partitioning = false, filename = 'the file')");
    String joined = " FROM swept JOIN made USING (\"the file\")";
    Set<String> own = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    own.addAll(database.describe("FROM made").keySet());
    List<String> moved = new ArrayList<>(List.of("\"the file\""));
    StringJoiner columns = new StringJoiner(", ");
    for (String name : layers.get(0).combination().keySet()) {
      String column = Sql.identifier(name);
      columns.add((own.contains(name) ? "made." : "swept.") + column);
      if (!own.contains(name)) {
        continue;
      }
      moved.add(column);
      String cast = mixed.contains(name) ? "::VARCHAR" : "";
      String mismatch = " WHERE made." + column + cast + " IS DISTINCT FROM swept." + column;
      if (database.query("SELECT 1" + joined + mismatch + " LIMIT 1").rowCount() > 0) {
        throw new StageException(
            "The swept parameter '"
                + name
                + "' would replace a column of that name that holds other values. Rename one of them.");
      }
    }
    if (moved.size() < own.size()) {
      columns.add("made.* EXCLUDE (" + String.join(", ", moved) + ")");
    }
    return "SELECT " + columns + joined + " ORDER BY " + POSITION + ", made.rowid";
  }
}
