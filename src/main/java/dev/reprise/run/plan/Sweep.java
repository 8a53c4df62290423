package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Ingredients.Part;
import dev.reprise.cache.Result;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.pipeline.Matrix;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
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

  private static final String ROW = "params_row";
  private static final String NUMBERED =
      "Its params_from table is restricted, so its tables and folders have "
          + ROW
          + " in place of that table's values. If those may be published, give the stage that"
          + " makes the table 'aggregate: true'.";

  private final Job whole;
  private final JobBuilder jobs;

  public Sweep(Job whole, JobBuilder jobs) {
    this.whole = whole;
    this.jobs = jobs;
  }

  private List<Map<String, Object>> combinations() {
    Stage stage = whole.stage();
    List<Map<String, Object>> rows =
        stage.paramsFrom().map(link -> rows(jobs.inputOf(link), stage)).orElse(List.of(Map.of()));
    checkSize(
        stage.matrix().values().stream()
            .mapToLong(List::size)
            .reduce(rows.size(), (a, b) -> a * b));
    return Matrix.crossed(rows, stage.matrix());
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
        if (unknownsOf(stage).contains(cell.getKey())) {
          throw new StageException(
              "'"
                  + cell.getKey()
                  + "' is both an unknown and a column of "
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

  /**
   * The job of one combination, or of one trial if it has values for a calibration's unknowns. A
   * stage that is not swept has one combination, the empty one.
   */
  public Job cell(Map<String, Object> combination) throws IOException {
    try (Matching matching = new Matching(jobs.cache())) {
      Map<String, Object> swept = new LinkedHashMap<>(combination);
      Map<String, Object> unknown = new LinkedHashMap<>(combination);
      swept.keySet().removeAll(unknownsOf(whole.stage()));
      unknown.keySet().removeAll(swept.keySet());
      Job cell = swept.isEmpty() ? whole : cell(swept, matching);
      return unknown.isEmpty() ? cell : Trials.of(cell, unknown);
    }
  }

  private Job cell(Map<String, Object> combination, Matching matching) throws IOException {
    Stage.Variant variant = whole.stage().variantAt(combination, whole.sources()).orElse(null);
    Job own = variant == null ? whole : jobs.build(variant.stage(), variant.sources());
    Map<String, String> parts = new TreeMap<>(own.ingredients().without(SHAPE::contains).values());
    combination.forEach(
        (name, value) ->
            parts.put(Part.PARAM.label(name), Ingredients.shortened(Json.write(value))));
    Map<String, Input> inputs = new TreeMap<>(own.inputs());
    for (Map.Entry<String, List<String>> names :
        chosenBy(combination, inputs, matching).entrySet()) {
      Input table = Objects.requireNonNull(inputs.get(names.getKey()));
      if (table.absence().isEmpty()) {
        Matching.Part part = matching.rows(table, valuesOf(names.getValue(), combination));
        inputs.put(names.getKey(), part.input());
        parts.put(Part.INPUT.label(names.getKey()), table.name() + " " + part.content());
      }
    }
    Ingredients ingredients = new Ingredients(parts);
    return new Job(
        own.stage(),
        ingredients,
        ingredients.key(),
        combination,
        inputs,
        own.sources(),
        own.provenance(),
        own.watched());
  }

  /** By input, the swept names that choose its rows. For targets, those that are columns do. */
  private Map<String, List<String>> chosenBy(
      Map<String, Object> combination, Map<String, Input> inputs, Matching matching) {
    Map<String, List<String>> names = new TreeMap<>(whole.stage().matching());
    for (String local : List.of(Calibrate.TARGETS, Calibrate.COVARIANCE)) {
      Input table = inputs.get(local);
      if (table != null) {
        Set<String> columns = matching.columnsOf(table).keySet();
        names.put(local, combination.keySet().stream().filter(columns::contains).toList());
      }
    }
    for (Node name : whole.stage().targetSelectors()) {
      if (!names.getOrDefault(Calibrate.TARGETS, List.of()).contains(name.text())) {
        throw new StageException(
            name.place()
                .lineError(
                    "'"
                        + name.text()
                        + "' is neither a parameter of the model nor a column of the targets, so"
                        + " sweeping it would change nothing. Correct its name."));
      }
    }
    return names;
  }

  private static List<String> unknownsOf(Stage stage) {
    return stage.calibrate().map(Calibrate::names).orElse(List.of());
  }

  private static Map<String, Object> valuesOf(List<String> names, Map<String, Object> combination) {
    Map<String, Object> values = new TreeMap<>();
    for (String name : names) {
      Object value = combination.get(name);
      if (value == null) {
        throw new StageException(
            "'matching' names '"
                + name
                + "', which is not swept."
                + Suggestions.among(name, combination.keySet()));
      }
      values.put(name, value);
    }
    return values;
  }

  public List<Job> cells() throws IOException {
    return cells(jobs.cache());
  }

  /** The rows that {@code matching} chooses are stored in {@code cache}. */
  private List<Job> cells(Cache cache) throws IOException {
    List<Job> cells = new ArrayList<>();
    try (Matching matching = new Matching(cache)) {
      for (Map<String, Object> combination : combinations()) {
        cells.add(cell(combination, matching));
      }
    }
    return cells;
  }

  Computed run(Cache cache, Executor executor, Workers workers, boolean forced)
      throws IOException, InterruptedException {
    List<Job> cells = cells(cache);
    Map<String, Result> results = new HashMap<>();
    Map<String, Job> lacking = new LinkedHashMap<>();
    for (Job cell : cells) {
      if (forced) {
        cache.store().forget(cell.key());
      }
      Optional<Result> cached = forced ? Optional.empty() : cache.store().find(cell.key());
      cached.ifPresentOrElse(
          result -> results.put(cell.key(), result), () -> lacking.put(cell.key(), cell));
    }
    List<Job> open = List.copyOf(lacking.values());
    List<Result> computed = open.isEmpty() ? List.of() : executor.execute(open, workers);
    for (int i = 0; i < open.size(); i++) {
      results.put(open.get(i).key(), computed.get(i));
    }
    List<Stacking.Layer> layers = new ArrayList<>();
    boolean numbered = jobs.hidesParameters(whole.stage());
    for (Job cell : cells) {
      Map<String, Object> shown = numbered ? numbered(cell, layers.size()) : cell.combination();
      layers.add(
          new Stacking.Layer(
              cell.key(),
              Job.label(shown),
              shown,
              Objects.requireNonNull(results.get(cell.key()))));
    }
    Result stacked = Stacking.stack(layers, cache.store(), cache.disk());
    if (numbered) {
      stacked = stacked.withWarning(NUMBERED);
    }
    cache.store().save(whole.key(), stacked);
    return new Computed(
        stacked, " (computed " + open.size() + " of " + cells.size() + " combinations)");
  }

  /** A combination with the number of its row of {@code params_from} in place of the values. */
  private Map<String, Object> numbered(Job cell, int position) {
    Map<String, List<Object>> matrix = whole.stage().matrix();
    int cellsInRow = matrix.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    Map<String, Object> shown = new LinkedHashMap<>(Map.of(ROW, 1L + position / cellsInRow));
    shown.putAll(cell.combination());
    shown.keySet().removeIf(name -> !name.equals(ROW) && !matrix.containsKey(name));
    return shown;
  }
}
