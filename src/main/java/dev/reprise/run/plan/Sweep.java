package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Ingredients.Part;
import dev.reprise.cache.Result;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A stage with {@code matrix} or {@code params_from}: one job a combination, each with its own key.
 */
public final class Sweep {
  static final String ROWS_LABEL = Part.INPUT.label("(params_from)");
  static final String CODE_LABEL = Part.CODE.label("the code that stacks sweeps");

  /** What says which combinations there are, and so must not be in the key of any one of them. */
  private static final Set<String> SHAPE =
      Set.of(
          ROWS_LABEL, CODE_LABEL, Part.SETTING.label("matrix"), Part.SETTING.label("params_from"));

  private final Job whole;
  private final List<Job> cells = new ArrayList<>();

  public Sweep(Job whole, JobBuilder jobs) {
    this.whole = whole;
    Stage stage = whole.stage();
    List<Map<String, Object>> combinations = List.of(Map.of());
    if (stage.paramsFrom().isPresent()) {
      combinations = rows(jobs.inputOf(stage.paramsFrom().get()), stage);
    }
    for (Map.Entry<String, List<Object>> axis : stage.matrix().entrySet()) {
      checkSize((long) combinations.size() * axis.getValue().size());
      List<Map<String, Object>> longer = new ArrayList<>();
      for (Map<String, Object> combination : combinations) {
        for (Object value : axis.getValue()) {
          longer.add(new LinkedHashMap<>(combination));
          longer.get(longer.size() - 1).put(axis.getKey(), value);
        }
      }
      combinations = longer;
    }
    combinations.forEach(combination -> cells.add(cell(combination)));
  }

  private static List<Map<String, Object>> rows(Input table, Stage stage) {
    List<Map<String, Object>> rows = ParquetTables.records(table.tableFile());
    if (rows.isEmpty()) {
      throw new StageException(
          table.name()
              + " has no rows, so params_from gives nothing to run. Check the stage that makes it.");
    }
    checkSize(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      for (Map.Entry<String, Object> cell : rows.get(row).entrySet()) {
        if (stage.matrix().containsKey(cell.getKey())) {
          throw new StageException(
              "'"
                  + cell.getKey()
                  + "' is both in the matrix and a column of "
                  + table.name()
                  + ". Keep one.");
        }
        if (cell.getValue() instanceof Optional<?>) {
          throw new StageException(
              table.name()
                  + ", row "
                  + (row + 1)
                  + ", column '"
                  + cell.getKey()
                  + "': a parameter cannot be missing. Filter or fill it in a sql stage.");
        }
      }
    }
    return rows;
  }

  private static void checkSize(long combinations) {
    if (combinations > Stage.MOST_COMBINATIONS) {
      throw new StageException(
          "The sweep passes the limit of "
              + Stage.MOST_COMBINATIONS
              + " combinations. Use fewer rows or values.");
    }
  }

  private Job cell(Map<String, Object> combination) {
    Map<String, String> parts =
        new TreeMap<>(whole.ingredients().without(SHAPE::contains).values());
    combination.forEach(
        (name, value) ->
            parts.put(Part.PARAM.label(name), Ingredients.shortened(Json.write(value))));
    Ingredients ingredients = new Ingredients(parts);
    return new Job(
        whole.stage(),
        ingredients,
        ingredients.key(),
        combination,
        whole.inputs(),
        whole.sources(),
        whole.provenance(),
        whole.watched());
  }

  public List<Job> cells() {
    return cells;
  }

  /** The stacked result, and how many combinations had to be computed for it. */
  public record Stacked(Result result, int computed, int combinations) {}

  public Stacked run(Cache cache, Executor executor, Workers workers, boolean forced)
      throws IOException, InterruptedException {
    Map<String, Result> results = new HashMap<>();
    Map<String, Job> lacking = new LinkedHashMap<>();
    for (Job cell : cells) {
      Optional<Result> cached = forced ? Optional.empty() : cache.store().find(cell.key());
      cached.ifPresentOrElse(
          result -> results.put(cell.key(), result), () -> lacking.put(cell.key(), cell));
    }
    List<Job> jobs = List.copyOf(lacking.values());
    List<Result> computed = jobs.isEmpty() ? List.of() : executor.execute(jobs, workers);
    for (int i = 0; i < jobs.size(); i++) {
      results.put(jobs.get(i).key(), computed.get(i));
    }
    List<Stacking.Layer> layers = new ArrayList<>();
    for (Job cell : cells) {
      layers.add(
          new Stacking.Layer(
              cell.key(),
              cell.label(),
              cell.combination(),
              Objects.requireNonNull(results.get(cell.key()))));
    }
    Result stacked = Stacking.stack(layers, cache.store(), cache.disk());
    cache.store().save(whole.key(), stacked);
    return new Stacked(stacked, jobs.size(), cells.size());
  }
}
