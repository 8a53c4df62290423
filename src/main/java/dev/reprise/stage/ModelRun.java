package dev.reprise.stage;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** One solution of a model: its parameters and inputs, and the tables that it fills. */
public final class ModelRun implements Workers {
  private final ModelSpec spec;
  private final Params params;
  private final Map<String, Table> inputs;
  private final Workers workers;
  private final Map<String, Table.Builder> tables = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private ModelRun(
      ModelSpec spec, Map<String, ?> params, Map<String, Table> inputs, Workers workers) {
    this.spec = spec;
    this.params = new Params(spec, params);
    this.inputs = inputs;
    this.workers = workers;
    spec.outputs().forEach(output -> tables.put(output.name(), Table.builder(output.columns())));
    for (ModelSpec.Input input : spec.inputs()) {
      if (input.required() || inputs.containsKey(input.name())) {
        Table table = input(input.name());
        List<String> lacking = input.columns().stream().filter(c -> !table.has(c)).toList();
        if (!lacking.isEmpty()) {
          throw new StageException(
              spec.name()
                  + " needs the columns "
                  + String.join(", ", input.columns())
                  + " in its input '"
                  + input.name()
                  + "', which lacks "
                  + String.join(", ", lacking)
                  + ". Add or rename them in a sql stage.");
        }
      }
    }
  }

  /** Solves a model outside a pipeline, as a test would. */
  public static ModelRun solve(Model model, Map<String, ?> params, Map<String, Table> inputs) {
    return solve(model, params, inputs, Workers.SERIAL);
  }

  public static ModelRun solve(
      Model model, Map<String, ?> params, Map<String, Table> inputs, Workers workers) {
    ModelRun run = new ModelRun(model.spec(), params, inputs, workers);
    model.solve(run);
    return run;
  }

  public Params params() {
    return params;
  }

  public Table input(String name) {
    return optionalInput(name)
        .orElseThrow(
            () ->
                new StageException(
                    "The model needs the input '" + name + "'. Add it under inputs."));
  }

  public Optional<Table> optionalInput(String name) {
    return Optional.ofNullable(inputs.get(name));
  }

  /**
   * Gives every output column of this name the type that it has in an input, so that a label passes
   * through as it came. Call it before adding rows.
   */
  public void typeLike(String input, String column) {
    replace(column, new Column(column, columnOf(input, column).type()));
  }

  /** As {@link #typeLike}, but the output {@code column} also takes the name of {@code source}. */
  public void columnLike(String input, String source, String column) {
    replace(column, columnOf(input, source));
  }

  private Column columnOf(String input, String column) {
    return input(input).columns().get(input(input).indexOf(column));
  }

  private void replace(String column, Column replacement) {
    for (ModelSpec.Output output : spec.outputs()) {
      List<Column> columns =
          output.columns().stream().map(c -> c.name().equals(column) ? replacement : c).toList();
      tables.put(output.name(), Table.builder(columns));
    }
  }

  /** The main table, with the columns that the specification gave it. */
  public Table.Builder main() {
    return table(ModelSpec.MAIN);
  }

  public Table.Builder table(String name) {
    Table.Builder table = tables.get(name);
    if (table == null) {
      throw new IllegalArgumentException(
          "the model's specification declares no table '" + name + "'");
    }
    return table;
  }

  /** Records a residual, an iteration count or another measure of accuracy. */
  public void diagnostic(String name, double value, String meaning) {
    table(ModelSpec.DIAGNOSTICS).row(name, value, meaning);
  }

  /** Tells the user that the solution was found, but should not be trusted as it stands. */
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public <T> List<T> parallel(int count, IntFunction<T> work) {
    return workers.parallel(count, work);
  }

  @Override
  public void progress(String message) {
    workers.progress(message);
  }
}
