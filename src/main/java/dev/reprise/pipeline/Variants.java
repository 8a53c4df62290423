package dev.reprise.pipeline;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * A sweep whose keys refer to its swept values, as in {@code files: ["specs/${spec}.txt"]}. It is
 * defined again for each value, so that a combination depends on its own files alone. The stage as
 * a whole depends on those of all.
 */
final class Variants implements Task {
  /** The rows of {@code params_from} are not known yet, so only a pattern can stand for them. */
  private static final String KEY_WITH_PATTERNS = "files";

  private final StageText text;
  private final BiFunction<Node, Set<String>, Stage> maker;
  private final Map<String, Node> matrix;
  private final Set<String> names = new TreeSet<>();
  private final Set<String> keys = new TreeSet<>();
  private final Map<String, Stage> byValues = new LinkedHashMap<>();

  /** {@code maker} defines a stage from its YAML and the swept names that went into it. */
  Variants(StageText text, BiFunction<Node, Set<String>, Stage> maker) {
    this.text = text;
    this.maker = maker;
    this.matrix = text.entries("matrix");
  }

  /** The stage as a whole. {@code used} receives the overrides that it depends on. */
  Stage define(Map<String, String> used) {
    Stage whole = define(Map.of(), used);
    if (names.isEmpty()) {
      return whole;
    }
    Map<String, List<Object>> axes = new TreeMap<>(whole.matrix());
    axes.keySet().retainAll(names);
    for (Map<String, Object> values : Matrix.crossed(List.of(Map.of()), axes)) {
      Stage variant = define(values, used);
      if (!variant.tables().equals(whole.tables())) {
        throw whole
            .yaml()
            .keyPlace()
            .error(
                "at "
                    + Json.write(values)
                    + " this stage makes other tables, so they cannot be stacked."
                    + " Give them the same names in every combination.");
      }
      whole.declared.include(variant.declared);
      byValues.put(Json.write(values), variant);
    }
    whole.declared.texts.put("its use of swept values", text.written(keys));
    whole.variants = this;
    return whole;
  }

  private Stage define(Map<String, Object> values, Map<String, String> used) {
    return maker.apply(text.resolve(used, (key, name) -> valueOf(key, name, values)), names);
  }

  private Optional<Node> valueOf(String key, String name, Map<String, Object> values) {
    Node axis = matrix.get(name);
    if (Stage.COMMON_KEYS.contains(key) || key.equals(Calibrate.KEY)) {
      return Optional.empty();
    }
    if (axis == null && !text.has("params_from")) {
      return Optional.ofNullable(text.entries("params").get(name));
    }
    if (axis == null && !key.equals(KEY_WITH_PATTERNS)) {
      return Optional.empty();
    }
    names.add(name);
    keys.add(key);
    Object value = values.get(name);
    if (axis != null) {
      return axis.items().stream()
          .filter(item -> value == null || item.plain().equals(value))
          .findFirst();
    }
    String written = value == null ? "*" : value.toString();
    return Optional.of(Node.scalar(text.place(), written, written));
  }

  /**
   * The stage as it is for these parameters, with its share of what the whole was found to need.
   */
  synchronized Stage.Variant at(Stage whole, Map<String, Object> params, Sources located) {
    Map<String, Object> values = new TreeMap<>(params);
    values.keySet().retainAll(names);
    Map<String, Object> ofMatrix = new TreeMap<>(values);
    ofMatrix.keySet().retainAll(matrix.keySet());
    String label = Json.write(ofMatrix);
    Stage variant =
        matrix.keySet().containsAll(names)
            ? Objects.requireNonNull(byValues.get(label))
            : ofRow(whole, values);
    variant.linkAs(whole);
    return new Stage.Variant(variant, Objects.requireNonNull(located.parts().get(label)));
  }

  private Stage ofRow(Stage whole, Map<String, Object> values) {
    for (String name : names) {
      if (!values.containsKey(name)) {
        throw new StageException(
            text.place()
                + ": its files refer to ${"
                + name
                + "}, which is neither a parameter nor a column of params_from. Correct the name.");
      }
    }
    try {
      Stage variant = define(values, new TreeMap<>());
      if (!variant.declared.paths.stream()
          .allMatch(path -> whole.declared.paths.stream().anyMatch(path::startsWith))) {
        throw new StageException(
            "At "
                + Json.write(values)
                + ": a value from params_from can name a file or one folder, but not a path."
                + " Write the folders under 'files'.");
      }
      return variant;
    } catch (DefinitionException e) {
      throw new StageException("At " + Json.write(values) + ": " + e.getMessage(), e);
    }
  }

  @Override
  public List<RawSearch> rawSearches() {
    return byValues.values().stream()
        .flatMap(stage -> stage.task().rawSearches().stream())
        .toList();
  }

  @Override
  public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    Map<String, Sources> parts = new TreeMap<>();
    Set<RawFile> rawFiles = new LinkedHashSet<>();
    Map<String, String> facts = new TreeMap<>();
    Map<String, String> tools = new TreeMap<>();
    for (Map.Entry<String, Stage> variant : byValues.entrySet()) {
      Sources sources = variant.getValue().task().locate(surroundings);
      parts.put(variant.getKey(), sources);
      rawFiles.addAll(sources.rawFiles());
      sources.facts().forEach((label, fact) -> facts.merge(label, fact, String::concat));
      tools.putAll(sources.tools());
    }
    return new Sources(List.copyOf(rawFiles), facts, tools, parts);
  }

  @Override
  public void run(Context context) {
    throw new IllegalStateException("Each combination runs the task of its own variant.");
  }
}
