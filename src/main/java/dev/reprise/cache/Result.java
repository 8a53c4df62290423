package dev.reprise.cache;

import dev.reprise.table.sql.TableDigest;
import dev.reprise.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a stage made, by hash.
 *
 * @param tables by name within the stage
 * @param files the stored object of each output file, by relative path
 * @param objections what {@code --strict} fails on
 * @param parts the keys of the combinations that a sweep stacked
 */
public record Result(
    Map<String, StoredTable> tables,
    Map<String, String> files,
    List<String> warnings,
    List<String> objections,
    List<String> parts) {
  public static final Result NONE = new Result(Map.of(), Map.of(), List.of(), List.of(), List.of());

  /** A table: the object that holds its Parquet file, and the hashes of what is in it. */
  public record StoredTable(String object, TableDigest digest) {}

  public StoredTable table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  public List<String> objects() {
    List<String> objects = new ArrayList<>(files.values());
    for (StoredTable table : tables.values()) {
      objects.add(table.object());
    }
    return objects;
  }

  public Map<String, Object> toJson() {
    Map<String, Object> stored = new TreeMap<>();
    tables.forEach(
        (name, table) ->
            stored.put(
                name, List.of(table.object(), table.digest().columns(), table.digest().content())));
    return Json.object(
        "files",
        new TreeMap<>(files),
        "objections",
        objections,
        "parts",
        parts,
        "tables",
        stored,
        "warnings",
        warnings);
  }

  public static Result fromJson(Json.Fields json) throws IOException {
    Map<String, StoredTable> tables = new TreeMap<>();
    Json.Fields stored = json.object("tables");
    for (String name : stored.values().keySet()) {
      List<String> hashes = stored.texts(name);
      tables.put(
          name, new StoredTable(hashes.get(0), new TableDigest(hashes.get(1), hashes.get(2))));
    }
    return new Result(
        tables,
        json.textMap("files"),
        json.texts("warnings"),
        json.texts("objections"),
        json.texts("parts"));
  }
}
