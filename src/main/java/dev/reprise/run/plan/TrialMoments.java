package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.calibrate.MomentQuery;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.kind.Definition;
import dev.reprise.table.Table;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Gives the moments of one stage's trials, on any thread. */
final class TrialMoments implements Closeable {
  private final Cache cache;
  private final Queue<MomentQuery> idle = new ConcurrentLinkedQueue<>();

  TrialMoments(Cache cache) {
    this.cache = cache;
  }

  Table of(Job trial, Result result) {
    Calibrate calibrate = trial.stage().calibrate().orElseThrow();
    Map<String, Path> tables = readable(trial, calibrate, result);
    try {
      MomentQuery query = idle.poll();
      if (query == null) {
        query = new MomentQuery(calibrate, tables.keySet(), cache.disk().temporary());
      }
      try {
        return query.ask(tables, trial.params());
      } finally {
        idle.add(query);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The inputs, and before them the stage's own tables under each of its names. */
  private Map<String, Path> readable(Job trial, Calibrate calibrate, Result result) {
    Map<String, Path> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    trial
        .inputs()
        .forEach((local, input) -> input.parquet().ifPresent(file -> tables.put(local, file)));
    Stage stage = trial.stage();
    for (String name : calibrate.stageNames()) {
      for (String table : stage.taskTables()) {
        tables.put(
            table.equals(Definition.MAIN) ? name : name + "_" + table,
            cache.store().object(result.table(table).object()));
      }
    }
    return tables;
  }

  @Override
  public void close() throws IOException {
    for (MomentQuery query : idle) {
      query.close();
    }
  }
}
