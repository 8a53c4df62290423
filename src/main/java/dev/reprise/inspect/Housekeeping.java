package dev.reprise.inspect;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Store;
import dev.reprise.run.exec.LocalExecutor;
import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Frees the cache of what neither the last run nor the one before it needs. */
public final class Housekeeping {
  private Housekeeping() {}

  public static Store.Freed collectGarbage(Path project, RunListener listener)
      throws IOException, InterruptedException {
    Cache cache = Cache.of(project);
    if (!Files.isDirectory(cache.folder())) {
      return new Store.Freed(0, 0);
    }
    Closeable lock =
        cache.lock(() -> listener.note("A run is using this project. Waiting for it to finish."));
    try (lock) {
      Workspace workspace = new Workspace(project, cache, Ledger.read(cache.ledgerFile()));
      Set<String> keys = new HashSet<>();
      Set<String> objects = new HashSet<>();
      for (Ledger ledger : List.of(workspace.ledger(), workspace.previousLedger())) {
        for (StageRecord record : ledger.records()) {
          keys.add(record.key());
          keys.addAll(record.result().parts());
          objects.addAll(record.result().objects());
        }
      }
      LocalExecutor.removeKeptFolders(
          project,
          workspace.ledger().records().stream()
              .filter(record -> !record.isDone())
              .map(StageRecord::id)
              .toList());
      Store.Freed freed = cache.store().retain(keys, objects);
      cache.saveMemos();
      return freed;
    }
  }
}
