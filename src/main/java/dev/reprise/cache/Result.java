package dev.reprise.cache;

import dev.reprise.files.Modes;
import dev.reprise.table.sql.TableDigest;
import dev.reprise.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a stage made, by hash.
 *
 * @param tables by name within the stage
 * @param files the stored object of each output file, by relative path
 * @param objections what {@code --strict} fails on
 * @param parts the keys of the combinations that a sweep stacked, or was computing when it failed
 */
public record Result(
    Map<String, StoredTable> tables,
    Map<String, String> files,
    List<String> warnings,
    List<String> objections,
    List<String> parts,
    Modes modes) {
  public static final Result NONE = new Result(Map.of(), Map.of(), List.of(), List.of(), List.of());

  public Result(
      Map<String, StoredTable> tables,
      Map<String, String> files,
      List<String> warnings,
      List<String> objections,
      List<String> parts) {
    this(tables, files, warnings, objections, parts, Modes.NONE);
  }

  public Result with(Modes newModes) {
    return new Result(tables, files, warnings, objections, parts, newModes);
  }

  public Result withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Result(tables, files, all, objections, parts, modes);
  }

  /** No result yet, but combinations that are worth keeping. */
  public static Result pending(List<String> parts) {
    return new Result(Map.of(), Map.of(), List.of(), List.of(), parts);
  }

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
        "empty_folders",
        List.copyOf(modes.emptyFolders()),
        "executables",
        List.copyOf(modes.executables()),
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
        json.texts("parts"),
        // Format 1 had none.
        json.has("executables")
            ? new Modes(
                Set.copyOf(json.texts("executables")), Set.copyOf(json.texts("empty_folders")))
            : Modes.NONE);
  }
}
