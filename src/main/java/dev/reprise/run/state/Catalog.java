package dev.reprise.run.state;

import dev.reprise.cache.Cache;
import dev.reprise.files.Observed;
import dev.reprise.files.Sha256;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** derived/catalog.duckdb: a view of every current table, for R, Python or the DuckDB shell. */
public final class Catalog {
  private static final String PATH = "derived/catalog.duckdb";

  private Catalog() {}

  /**
   * Builds a new file and renames it, so that a program that has the old one open is no obstacle.
   * Returns the file, if there is one, with its hash.
   */
  public static Map<Path, String> update(
      Workspace workspace, Placement placement, Observed observed) throws IOException {
    Map<String, String> columns = new TreeMap<>();
    for (StageRecord record : workspace.ledger().records()) {
      if (record.isDone()) {
        record
            .tables()
            .forEach(
                (name, local) ->
                    columns.put(name, record.result().table(local).digest().columns()));
      }
    }
    Cache cache = workspace.cache();
    Path catalog = workspace.project().resolve(PATH);
    Path stampFile = cache.folder().resolve("catalog");
    String contents = Sha256.of(workspace.project() + Sha256.of(columns));
    String stamp =
        Files.exists(stampFile)
            ? new String(Files.readAllBytes(stampFile), StandardCharsets.UTF_8)
            : "";
    boolean exists = Files.exists(catalog);
    String found = exists ? cache.hashes().of(catalog) : "";
    if (!exists && columns.isEmpty()) {
      observed.path(catalog);
      return Map.of();
    }
    if (exists && stamp.startsWith(contents + " " + found)) {
      return Map.of(catalog, found);
    }
    Path built = build(workspace, columns.keySet());
    String hash = Sha256.of(built);
    if (exists && !stamp.contains(found)) {
      placement.displace(PATH);
      found = "";
    }
    // Another program's unsaved changes belong to the old file, and would be replayed on the new.
    if (Files.exists(workspace.project().resolve(PATH + ".wal"))) {
      placement.displace(PATH + ".wal");
    }
    cache.disk().write(stampFile, contents + " " + hash + " " + found);
    cache.disk().move(built, catalog);
    cache.hashes().justWrote(catalog, hash);
    return Map.of(catalog, hash);
  }

  private static Path build(Workspace workspace, Set<String> tables) throws IOException {
    Path file = workspace.cache().disk().temporary();
    try (Database database = Database.inMemory()) {
      database.execute("ATTACH " + Sql.literal(file) + " AS catalog (TYPE duckdb); USE catalog");
      database.execute("BEGIN");
      for (String table : tables) {
        database.view(table, workspace.project().resolve(Workspace.tablePath(table)));
      }
      database.execute("COMMIT");
      database.execute("USE memory; DETACH catalog");
    }
    return file;
  }
}
