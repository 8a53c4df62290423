package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.calibrate.CalibrationSearch;
import dev.reprise.files.Disk;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.TableDigest;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Computes the jobs of a calibrated stage through their trials. All its searches advance in rounds,
 * and each round's trials go to the executor at once. Which trials there are therefore never
 * depends on how many run at a time, and on Slurm a round is one job array.
 */
final class Calibrator implements Executor {
  private final Executor executor;
  private final Cache cache;
  private final Path logFolder;
  private final boolean forced;
  private int trials;
  private int computed;

  /** One job and where its search stands. */
  private static final class Search {
    final Job job;
    @Nullable CalibrationSearch open;
    @Nullable Result result;
    @Nullable RuntimeException failure;

    Search(Job job) {
      this.job = job;
    }

    String where() {
      return job.combination().isEmpty() ? "" : "At " + Json.write(job.combination()) + ": ";
    }

    void fail(RuntimeException cause) {
      open = null;
      failure = new StageException(where() + Failures.describe(cause), cause);
    }
  }

  private record Request(Search search, Map<String, Object> point, Job trial) {}

  /** The moments, or else why the point is of no use. */
  private record Answer(Optional<Table> moments, String failure) {}

  Calibrator(Executor executor, Cache cache, Path logFolder, boolean forced) {
    this.executor = executor;
    this.cache = cache;
    this.logFolder = logFolder;
    this.forced = forced;
  }

  /** Such as " (computed 9 of 12 trials)"; empty if there were none. */
  String summary() {
    return trials == 0 ? "" : " (computed " + computed + " of " + trials + " trials)";
  }

  /** The jobs of a stage that is not calibrated pass straight through. */
  @Override
  public List<Result> execute(List<Job> jobs, Workers workers)
      throws IOException, InterruptedException {
    if (jobs.get(0).stage().calibrate().isEmpty()) {
      return executor.execute(jobs, workers);
    }
    Disk.deleteTree(jobs.get(0).trialLogs(logFolder));
    List<Search> searches = jobs.stream().map(Search::new).toList();
    for (Search search : searches) {
      try {
        search.open =
            new CalibrationSearch(
                search.job.stage().calibrate().orElseThrow(), search.job.inputs());
      } catch (StageException | TableException e) {
        search.fail(e);
      }
    }
    try (TrialMoments moments = new TrialMoments(cache)) {
      for (List<Request> round = advance(searches); !round.isEmpty(); round = advance(searches)) {
        workers.progress(progress(searches));
        take(round, moments, workers);
      }
    }
    for (Search search : searches) {
      if (search.failure != null) {
        throw search.failure;
      }
    }
    return searches.stream().map(search -> Objects.requireNonNull(search.result)).toList();
  }

  private List<Request> advance(List<Search> searches) throws IOException {
    List<Request> round = new ArrayList<>();
    for (Search search : searches) {
      CalibrationSearch open = search.open;
      try {
        if (open != null) {
          Optional<CalibrationSearch.Calibrated> end = open.advance();
          if (end.isPresent()) {
            search.result = save(search, end.get());
            search.open = null;
          }
          open.wanted()
              .forEach(
                  point -> round.add(new Request(search, point, Trials.of(search.job, point))));
        }
      } catch (StageException | TableException e) {
        search.fail(e);
      }
    }
    return round;
  }

  private String progress(List<Search> searches) {
    List<Search> open = searches.stream().filter(search -> search.open != null).toList();
    return trials
        + " trials, "
        + (searches.size() == 1
            ? ""
            : searches.size() - open.size() + " of " + searches.size() + " combinations done. ")
        + open.get(0).where()
        + Objects.requireNonNull(open.get(0).open).progress();
  }

  private void take(List<Request> round, TrialMoments moments, Workers workers)
      throws IOException, InterruptedException {
    List<Optional<Result>> results = new ArrayList<>();
    List<Job> lacking = new ArrayList<>();
    for (Request request : round) {
      if (forced) {
        cache.store().forget(request.trial.key());
      }
      results.add(cache.store().find(request.trial.key()));
      if (results.get(results.size() - 1).isEmpty()) {
        lacking.add(request.trial);
      }
    }
    trials += round.size();
    computed += lacking.size();
    Map<String, String> failures = lacking.isEmpty() ? Map.of() : compute(lacking, workers);
    for (int i = 0; i < round.size(); i++) {
      String key = round.get(i).trial.key();
      if (results.get(i).isEmpty() && !failures.containsKey(key)) {
        results.set(i, Optional.of(stored(key)));
      }
    }
    List<Answer> answers =
        workers.parallel(
            round.size(), i -> answer(round.get(i).trial, results.get(i), failures, moments));
    for (int i = 0; i < round.size(); i++) {
      tell(round.get(i), answers.get(i));
    }
  }

  /** Gives the message of each job whose task failed, by key. */
  private Map<String, String> compute(List<Job> jobs, Workers workers)
      throws IOException, InterruptedException {
    try {
      executor.execute(jobs, new Quiet(workers));
      return Map.of();
    } catch (TaskFailure e) {
      checkUndisturbed(jobs);
      return e.byKey();
    }
  }

  /** Neither Ctrl-C nor an edited script says anything about the point that was being tried. */
  private void checkUndisturbed(List<Job> jobs) {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
    } catch (IllegalStateException shuttingDown) {
      throw new CancellationException();
    }
    for (Job job : jobs) {
      job.watched()
          .forEach(
              (file, hash) -> {
                if (!cache.hashes().matches(file, hash)) {
                  throw new StageException(
                      file + " changed while the stage was being calibrated. Run again.");
                }
              });
    }
  }

  private static Answer answer(
      Job trial, Optional<Result> result, Map<String, String> failures, TrialMoments moments) {
    try {
      return new Answer(
          result.map(found -> moments.of(trial, found)), failures.getOrDefault(trial.key(), ""));
    } catch (TableException e) {
      return new Answer(
          Optional.empty(), "At " + Json.write(trial.combination()) + ": " + e.getMessage());
    }
  }

  private static void tell(Request request, Answer answer) {
    CalibrationSearch open = request.search.open;
    try {
      if (open != null && answer.moments.isPresent()) {
        open.solved(request.point, answer.moments.get());
      } else if (open != null) {
        // The swept values may be restricted, and this ends up among the result's warnings.
        open.failed(
            request.point,
            answer.failure.replace(
                Json.write(request.trial.combination()), Json.write(request.point)));
      }
    } catch (StageException | TableException e) {
      request.search.fail(e);
    }
  }

  private Result stored(String key) throws IOException {
    return cache
        .store()
        .find(key)
        .orElseThrow(() -> new IOException("A trial's result has left the cache. Run again."));
  }

  /** The result of the trial at the solution, with the calibration's own tables. */
  private Result save(Search search, CalibrationSearch.Calibrated end) throws IOException {
    Job trial = Trials.of(search.job, end.values());
    Result solved = stored(trial.key());
    Map<String, Result.StoredTable> tables = new TreeMap<>(solved.tables());
    for (Map.Entry<String, Table> table : end.tables().entrySet()) {
      Path file = cache.disk().temporary();
      ParquetTables.write(table.getValue(), file);
      TableDigest digest = ParquetTables.digest(file);
      tables.put(table.getKey(), new Result.StoredTable(cache.store().take(file), digest));
    }
    List<String> warnings = new ArrayList<>(solved.warnings());
    warnings.addAll(end.warnings());
    Result result =
        new Result(
            tables, solved.files(), warnings, solved.objections(), List.of(), solved.modes());
    cache.store().save(search.job.key(), result);
    if (Files.exists(trial.logFile(logFolder))) {
      cache.disk().copy(trial.logFile(logFolder), search.job.logFile(logFolder));
    }
    return result;
  }

  /** Keeps the best fit on show while a round's trials run. */
  private record Quiet(Workers workers) implements Workers {
    @Override
    public <T> List<T> parallel(int count, IntFunction<T> work) {
      return workers.parallel(count, work);
    }

    @Override
    public void progress(String message) {}
  }
}
