package dev.reprise.stage;

import dev.reprise.table.Column;
import java.util.ArrayList;
import java.util.List;

/** What a model takes and gives. Pipelines are checked against it before anything runs. */
public final class ModelSpec {
  /** The name of the table that takes the stage's own name. */
  public static final String MAIN = "";

  /** The name of the table that {@link ModelRun#diagnostic} fills. */
  public static final String DIAGNOSTICS = "diagnostics";

  /** An input table, with the columns that it must have. */
  public record Input(String name, String meaning, List<String> columns, boolean required) {}

  /** An output table: {@link #MAIN}, or one that is named {@code <stage>_<name>}. */
  public record Output(String name, String meaning, List<Column> columns) {}

  private final String name;
  private final String summary;
  private final List<Param> params;
  private final List<Input> inputs;
  private final List<Output> outputs;

  private ModelSpec(
      String name, String summary, List<Param> params, List<Input> inputs, List<Output> outputs) {
    this.name = name;
    this.summary = summary;
    this.params = params;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Starts a specification. Each further call returns a copy with something added. */
  public static ModelSpec named(String name, String summary) {
    return new ModelSpec(name, summary, List.of(), List.of(), List.of())
        .table(
            DIAGNOSTICS,
            "How accurate the solution is",
            Column.text("name"),
            Column.number("value"),
            Column.text("meaning"));
  }

  public ModelSpec with(Param... more) {
    return with(List.of(more));
  }

  public ModelSpec with(List<Param> more) {
    return new ModelSpec(name, summary, join(params, more), inputs, outputs);
  }

  public ModelSpec input(String input, String meaning, String... columns) {
    return add(new Input(input, meaning, List.of(columns), true));
  }

  public ModelSpec optionalInput(String input, String meaning, String... columns) {
    return add(new Input(input, meaning, List.of(columns), false));
  }

  public ModelSpec mainTable(String meaning, Column... columns) {
    List<Output> main = List.of(new Output(MAIN, meaning, List.of(columns)));
    return new ModelSpec(name, summary, params, inputs, join(main, outputs));
  }

  public ModelSpec table(String table, String meaning, Column... columns) {
    List<Output> extra = List.of(new Output(table, meaning, List.of(columns)));
    return new ModelSpec(name, summary, params, inputs, join(outputs, extra));
  }

  public String name() {
    return name;
  }

  public String summary() {
    return summary;
  }

  public List<Param> params() {
    return params;
  }

  public List<Input> inputs() {
    return inputs;
  }

  public List<Output> outputs() {
    return outputs;
  }

  private ModelSpec add(Input input) {
    return new ModelSpec(name, summary, params, join(inputs, List.of(input)), outputs);
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
