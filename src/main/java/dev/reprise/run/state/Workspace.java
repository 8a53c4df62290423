package dev.reprise.run.state;

import dev.reprise.cache.Cache;
import dev.reprise.pipeline.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A project's derived/ folder, as it was when it was opened. Opening it writes nothing. */
public record Workspace(Path project, Cache cache, Ledger ledger) {
  public static Workspace open(Path project) throws IOException {
    Cache cache = Cache.of(project);
    return new Workspace(project, cache, Ledger.read(cache.ledgerFile()));
  }

  /** The state that the last run started from. */
  public Ledger previousLedger() throws IOException {
    return Files.exists(cache.previousLedgerFile())
        ? Ledger.read(cache.previousLedgerFile())
        : ledger;
  }

  /** A stored table, or empty if neither the cache nor derived/ has it undamaged. */
  public Optional<Path> tableFile(StageRecord record, String fullName) {
    String hash =
        record.result().table(Objects.requireNonNull(record.tables().get(fullName))).object();
    return Stream.of(cache.store().object(hash), project.resolve(tablePath(fullName)))
        .filter(file -> cache.hashes().matches(file, hash))
        .findFirst();
  }

  /** Where a table lies, relative to the project. */
  public static String tablePath(String fullName) {
    return Stage.tablePath(fullName);
  }
}
