package dev.reprise.stage.kind;

import dev.reprise.files.Observed;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The {@code model} kind: checks a stage against a {@link Model}'s specification, and solves it.
 */
public final class ModelKind implements StageKind {
  /** The models that a project may name. */
  public interface Library {
    Map<String, Model> get(Observed observed);
  }

  private final Library models;

  /** {@code models} is asked only if a stage names one. */
  public ModelKind(Library models) {
    this.models = models;
  }

  @Override
  public List<String> keys() {
    return List.of("model", CALIBRATE);
  }

  @Override
  public Task define(Definition definition) {
    Map<String, Model> known = models.get(definition.observed());
    Model model =
        Objects.requireNonNull(known.get(definition.yaml().get("model").choice(known.keySet())));
    ModelSpec spec = model.spec();
    checkParams(spec, definition);
    Map<String, String> roles = roles(spec, definition);
    spec.outputs().forEach(output -> definition.makesTable(output.name()));
    definition.readsOnlyTables();
    definition.isUsuallySlow();
    definition.trackCode(model.getClass());
    definition.describe("model", spec.name());
    spec.params().stream()
        .filter(
            param ->
                param.name().contains("seed")
                    && !definition.yaml().entries("params").containsKey(param.name()))
        .forEach(
            param ->
                param
                    .defaultValue()
                    .ifPresent(seed -> definition.describe(param.name(), seed.toString())));
    return context -> solve(model, roles, context);
  }

  private static void solve(Model model, Map<String, String> roles, Context context) {
    ModelSpec spec = model.spec();
    Set<String> names = spec.params().stream().map(Param::name).collect(Collectors.toSet());
    Map<String, Object> params = new TreeMap<>(context.params());
    // Any other swept value only labels the rows.
    params.keySet().retainAll(names);
    Map<String, Table> inputs = new HashMap<>();
    context
        .inputs()
        .forEach(
            (local, input) -> {
              if (input.absence().isEmpty()) {
                inputs.put(roles.getOrDefault(local, local), input.table());
              }
            });
    ModelRun run = ModelRun.solve(model, params, inputs, context);
    run.warnings().forEach(context::warn);
    spec.outputs()
        .forEach(
            output ->
                ParquetTables.write(
                    run.table(output.name()).build(), context.tableFile(output.name())));
  }

  private static void checkParams(ModelSpec spec, Definition definition) {
    Node yaml = definition.yaml();
    List<String> names = spec.params().stream().map(Param::name).toList();
    yaml.find("params").ifPresent(params -> params.allowOnly(names));
    definition.allowSwept(names);
    definition.unknowns().forEach((name, bounds) -> checkUnknown(spec, name, bounds));
    List<String> lacking = new ArrayList<>();
    for (Param param : spec.params()) {
      List<Node> values = new ArrayList<>();
      Optional.ofNullable(yaml.entries("params").get(param.name())).ifPresent(values::add);
      yaml.find("matrix").ifPresent(matrix -> values.addAll(matrix.items(param.name())));
      if (values.isEmpty()
          && param.required()
          && !definition.unknowns().containsKey(param.name())
          && yaml.find("params_from").isEmpty()) {
        lacking.add("'" + param.name() + "' (" + param.meaning() + ")");
      }
      for (Node value : values) {
        if (!param.accepts(value.plain())) {
          throw value.error(
              "'"
                  + param.name()
                  + "' must be "
                  + param.expected()
                  + ", not "
                  + value.canonical()
                  + ".");
        }
      }
    }
    if (!lacking.isEmpty()) {
      boolean one = lacking.size() == 1;
      throw yaml.find("params")
          .orElse(yaml)
          .keyPlace()
          .error(
              spec.name()
                  + (one ? " needs the parameter " : " needs the parameters ")
                  + String.join(", ", lacking)
                  + (one ? ". Add it" : ". Add them")
                  + " under params.");
    }
  }

  private static void checkUnknown(ModelSpec spec, String name, Node bounds) {
    List<String> numbers =
        spec.params().stream().filter(param -> param.accepts(0.5)).map(Param::name).toList();
    if (!numbers.contains(name)) {
      throw bounds
          .keyPlace()
          .error(
              spec.name()
                  + " has no parameter '"
                  + name
                  + "' that can be any number."
                  + Suggestions.among(name, numbers));
    }
  }

  /** The model's name for each input. A lone table in a list serves as the first input. */
  private static Map<String, String> roles(ModelSpec spec, Definition definition) {
    Node yaml = definition.yaml();
    List<String> wanted = spec.inputs().stream().map(ModelSpec.Input::name).toList();
    Set<String> given = definition.inputNames();
    Map<String, String> roles = new HashMap<>();
    boolean isList = yaml.find("inputs").filter(Node::isMapping).isEmpty();
    for (String local : given) {
      if (wanted.contains(local)) {
        roles.put(local, local);
      } else if (isList && given.size() == 1 && !wanted.isEmpty()) {
        roles.put(local, wanted.get(0));
      } else {
        throw yaml.get("inputs")
            .error(
                spec.name()
                    + " has no input '"
                    + local
                    + "'; write inputs: {name: table}."
                    + Suggestions.among(local, wanted));
      }
    }
    for (ModelSpec.Input input : spec.inputs()) {
      if (input.required() && !roles.containsValue(input.name())) {
        throw yaml.keyPlace()
            .error(
                spec.name()
                    + " needs the input '"
                    + input.name()
                    + "' ("
                    + input.meaning()
                    + "). Add inputs: {"
                    + input.name()
                    + ": table}.");
      }
    }
    return roles;
  }
}
