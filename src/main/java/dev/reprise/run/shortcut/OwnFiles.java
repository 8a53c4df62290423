package dev.reprise.run.shortcut;

import dev.reprise.cache.Cache;
import dev.reprise.files.FileHashes;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Observed;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Adds the files that a run leaves behind to what it {@link Observed}, so that the next run can
 * take the shortcut even though this one did work.
 */
public final class OwnFiles {
  private final FileHashes hashes;
  private final long startMillis;
  private final Observed observed;

  private OwnFiles(FileHashes hashes, long startMillis, Observed observed) {
    this.hashes = hashes;
    this.startMillis = startMillis;
    this.observed = observed;
  }

  /** Call it with the books closed and the lock still held. */
  public static void observe(
      Workspace workspace, Map<Path, String> catalog, long startMillis, Observed observed)
      throws InterruptedException {
    if (!observed.isComplete()) {
      return;
    }
    Cache cache = workspace.cache();
    Map<Path, String> expected = new LinkedHashMap<>();
    for (StageRecord record : workspace.ledger().records()) {
      for (Map.Entry<String, String> output : record.placed().entrySet()) {
        expected.put(workspace.project().resolve(output.getKey()), output.getValue());
        expected.put(cache.store().object(output.getValue()), output.getValue());
      }
    }
    expected.putAll(catalog);
    OwnFiles files = new OwnFiles(cache.hashes(), startMillis, observed);
    try {
      for (Map.Entry<Path, String> file : expected.entrySet()) {
        if (observed.isComplete()) {
          files.observe(file.getKey(), file.getValue());
        }
      }
      files.observeLocked(cache.ledgerFile());
      files.observeLocked(cache.formatFile());
    } catch (IOException e) {
      observed.giveUp();
    }
  }

  /**
   * The run has checked any file that is older than itself. A newer one is read again, once its
   * stamp can no longer hide a write.
   */
  private void observe(Path file, String hash) throws IOException, InterruptedException {
    FileStamp stamp = FileStamp.of(file);
    if (stamp.wasSettledAt(startMillis) || (stamp.settleSoon() && hashes.matches(file, hash))) {
      observed.stamped(file, stamp);
    } else {
      observed.giveUp();
    }
  }

  /**
   * Only the lock's holder writes such a file, and the next cannot within a tick of a fine clock.
   */
  private void observeLocked(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    if (stamp.hasFineClock() || stamp.wasSettledAt(startMillis)) {
      observed.stamped(file, stamp);
    } else {
      observed.giveUp();
    }
  }
}
