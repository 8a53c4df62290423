package dev.reprise.publish;

import dev.reprise.cache.Store;
import dev.reprise.inspect.Forecast;
import dev.reprise.inspect.OutputCheck;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Decision;
import dev.reprise.run.plan.RestrictedContent;
import dev.reprise.run.plan.Restriction;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.RawFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A project whose every stage is current or waits for data, and so may be published.
 *
 * @param stages each after those that it reads
 */
public record Release(Pipeline pipeline, List<Item> stages, RestrictedContent restricted) {
  /**
   * One stage and what it made.
   *
   * @param lacks which data it waits for, if it does
   * @param tables the Parquet file of each, by full name
   * @param files its other outputs, by path in the project
   * @param tools what each of its probes printed
   * @param restricted whether those hold rows of a raw file that is not public
   * @param readsRestricted whether it is given such rows, which an aggregate then sums up
   */
  public record Item(
      Stage stage,
      Optional<String> lacks,
      Map<String, Path> tables,
      Map<String, Path> files,
      boolean restricted,
      boolean readsRestricted,
      List<RawFile> rawFiles,
      List<Provenance.Raw> rawHashes,
      Map<String, String> tools,
      double seconds) {
    /** Whether it computes, from restricted data, what its user says may be published. */
    boolean sumsUpRestricted() {
      return readsRestricted && stage.isAggregate() && !OutputCheck.presents(stage);
    }
  }

  /**
   * The last run, if the project has not changed since.
   *
   * @throws StageException if it used --set, or a stage failed or is out of date
   */
  public static Release of(Pipeline pipeline, Workspace workspace)
      throws IOException, InterruptedException {
    Map<String, String> overrides = workspace.ledger().settings().overrides();
    if (!overrides.isEmpty()) {
      throw new StageException(
          "The last run used --set "
              + String.join(", ", overrides.keySet())
              + ", so the project's files do not give its results. Run without --set first.");
    }
    RunOptions options = RunOptions.repeating(workspace, List.of(), 1);
    Forecast forecast = new Forecast(pipeline, workspace, options);
    List<Item> items = new ArrayList<>();
    for (Stage stage : pipeline.stages()) {
      Decision decision = forecast.decide(stage, false);
      StageRecord last = workspace.ledger().get(stage.id());
      boolean waits = decision.outcome() == StageOutcome.NEEDS_DATA && !last.isDone();
      if (decision.outcome() != StageOutcome.CURRENT && !waits) {
        throw new StageException(
            stage.id()
                + " is not current ("
                + decision.reason()
                + "). Nothing was published; run 'reprise run' first.");
      }
      Item item = itemOf(stage, decision, workspace.cache().store(), forecast.restricted());
      Restriction restriction = new Restriction(source -> workspace.ledger().get(source.id()));
      if (!item.restricted()) {
        item.tables()
            .keySet()
            .removeIf(name -> restriction.covers(stage, stage.tables().getOrDefault(name, "")));
      }
      items.add(item);
    }
    return new Release(pipeline, items, forecast.restricted());
  }

  private static Item itemOf(Stage stage, Decision decision, Store store, RestrictedContent content)
      throws IOException {
    StageRecord record = decision.record();
    Map<String, Path> tables = new TreeMap<>();
    Map<String, Path> files = new TreeMap<>();
    if (record.isDone()) {
      record
          .tables()
          .forEach(
              (name, local) ->
                  tables.put(name, store.object(record.result().table(local).object())));
      record
          .result()
          .files()
          .forEach((name, hash) -> files.put(stage.filesFolder() + "/" + name, store.object(hash)));
    }
    return new Item(
        stage,
        record.isDone() ? Optional.empty() : Optional.of(record.reason()),
        tables,
        files,
        record.restricted(),
        decision.job().isPresent() && content.reaches(decision.job().get()),
        decision.job().map(job -> job.sources().rawFiles()).orElse(List.of()),
        record.rawFiles(),
        decision.job().map(job -> job.sources().tools()).orElse(Map.of()),
        record.seconds());
  }
}
