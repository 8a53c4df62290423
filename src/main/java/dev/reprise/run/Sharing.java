package dev.reprise.run;

import dev.reprise.cache.Result;
import dev.reprise.cache.SharedCache;
import dev.reprise.cache.Store;
import dev.reprise.files.Clutter;
import dev.reprise.files.Observed;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Failures;
import dev.reprise.run.plan.RestrictedContent;
import dev.reprise.run.plan.Restriction;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds a run's results to the shared cache, once it is known which of them are restricted. */
record Sharing(SharedCache shared, Workspace workspace, RestrictedContent restricted) {
  /** A forced result replaces the one that is there. */
  void add(List<Stage> stages, Set<Stage> forced, Observed observed, RunListener listener) {
    // If the folder is emptied, the next run must fill it again.
    observed.path(shared.folder());
    Store store = workspace.cache().store();
    IOException failure = null;
    for (Stage stage : stages) {
      StageRecord record = workspace.ledger().get(stage.id());
      try {
        if (record.isDone() && mayShare(stage, record.result())) {
          for (String key : record.result().parts()) {
            Optional<Result> part = store.findOwn(key);
            if (part.isPresent() && !holdsRecords(stage, part.get())) {
              shared.add(key, part.get(), store, forced.contains(stage));
            }
          }
          shared.add(record.key(), record.result(), store, forced.contains(stage));
        }
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      observed.giveUp();
      listener.note(
          "Not every result could be added to the shared cache "
              + shared.folder()
              + ", which only costs others time: "
              + Failures.describe(failure));
    }
  }

  private boolean mayShare(Stage stage, Result result) throws IOException {
    Restriction restriction = new Restriction(source -> workspace.ledger().get(source.id()));
    return !workspace.ledger().get(stage.id()).restricted()
        && result.tables().keySet().stream().noneMatch(table -> restriction.covers(stage, table))
        && !holdsRecords(stage, result);
  }

  /** An aggregate may do so by accident: in a copy of its input, or in R's saved workspace. */
  private boolean holdsRecords(Stage stage, Result result) throws IOException {
    if (stage.isAggregate() && result.files().keySet().stream().anyMatch(Clutter::mayHoldData)) {
      return true;
    }
    for (String hash : result.objects()) {
      if (restricted.isRawFile(workspace.cache().store().object(hash), hash)) {
        return true;
      }
    }
    return false;
  }
}
