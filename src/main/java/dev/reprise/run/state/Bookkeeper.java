package dev.reprise.run.state;

import dev.reprise.cache.Cache;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Keeps the ledger, and the files that it lists, in step with a run. */
public final class Bookkeeper {
  private final Workspace workspace;
  private final Ledger ledger;
  private final Placement placement;
  private @Nullable OutputStream log;
  private boolean closed;

  public Bookkeeper(Workspace workspace, Ledger.Settings settings, RunListener listener)
      throws IOException {
    this.workspace = workspace;
    this.ledger = workspace.ledger();
    this.placement = new Placement(workspace, listener);
    if (!settings.toJson().equals(ledger.settings().toJson()) || !ledger.wasCompact()) {
      ledger.use(settings);
      append(Ledger.line(settings.toJson()));
    }
  }

  /**
   * Old files go before the record is written and new ones come after, so that after a crash every
   * file that Reprise placed is still listed.
   */
  public synchronized void commit(StageRecord record) throws IOException {
    if (closed) {
      throw new CancellationException();
    }
    StageRecord old = ledger.get(record.id());
    placement.remove(old.placed(), record.placed());
    if (!record.equals(old)) {
      String line = Ledger.line(record.toJson());
      append(line);
      ledger.put(record, line);
    }
    if (record.isDone()) {
      placement.place(record.placed());
    }
  }

  /** Drops the stages that the pipeline no longer has. */
  public synchronized void forgetAllBut(Set<String> ids) throws IOException {
    for (StageRecord record : ledger.records()) {
      if (!ids.contains(record.id())) {
        withdraw(record, "it is no longer in the pipeline");
        ledger.remove(record.id());
      }
    }
  }

  public synchronized void withdraw(StageRecord record, String reason) throws IOException {
    commit(record.absent(StageRecord.State.UNFINISHED, reason, "", record.tables()));
  }

  /** Ends a run that was cut short: what it had not caught up with must not look current. */
  public synchronized void abandon() throws IOException {
    if (!closed) {
      Set<String> consistent = ledger.consistent();
      for (StageRecord record : ledger.records()) {
        if (!record.placed().isEmpty() && !consistent.contains(record.id())) {
          withdraw(record, "the last run was interrupted");
        }
      }
      close();
    }
  }

  public synchronized void close() throws IOException {
    closed = true;
    Cache cache = workspace.cache();
    if (log == null) {
      Files.deleteIfExists(cache.previousLedgerFile());
    } else {
      log.close();
      cache.disk().write(cache.ledgerFile(), ledger.text());
    }
    cache.saveMemos();
  }

  public Placement placement() {
    return placement;
  }

  private void append(String line) throws IOException {
    if (log == null) {
      Cache cache = workspace.cache();
      Path file = cache.ledgerFile();
      if (ledger.wasCompact()) {
        cache.disk().write(cache.previousLedgerFile(), ledger.text());
      }
      log = new FileOutputStream(file.toFile(), true);
    }
    // The first line feed ends any line that a crash or a full disk cut short.
    log.write(("\n" + line).getBytes(StandardCharsets.UTF_8));
  }
}
