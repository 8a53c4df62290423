package dev.reprise.pipeline;

import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A stage's YAML in full: with the keys of the stage that it is {@code like}, and its params. */
final class StageText {
  /**
   * Parameters are bound to these, never pasted in, and {@code ${x}} there belongs to the shell.
   */
  private static final Set<String> CODE_KEYS = Set.of("query", "run", "tools");

  private static final String MOMENTS = "moments";

  /** What is true of one stage need not be true of another that is like it. */
  private static final Set<String> NOT_COPIED = Set.of("description", "aggregate");

  /** The keys whose entries are resolved one by one, and which no swept value can reach. */
  private static final List<String> BY_NAME = List.of("params", "matrix", "inputs", Calibrate.KEY);

  private final Node stage;
  private final Set<String> namesInMoments = new TreeSet<>();
  private final Parameters parameters;
  private final Map<String, Written> keys = new TreeMap<>();
  private final Map<String, Map<String, Value>> named = new HashMap<>();

  /** A key's value, with the file whose parameters it refers to. */
  private record Written(Node node, PipelineFile file) {}

  /** A resolved value, with the {@code --set} values that reach it. */
  private record Value(Node node, Map<String, String> used) {}

  StageText(StageTexts.Entry entry, Optional<StageText> like, Parameters parameters) {
    PipelineFile file = entry.file();
    this.stage = entry.yaml();
    this.parameters = parameters;
    like.ifPresent(
        other -> {
          keys.putAll(other.keys);
          keys.keySet().removeAll(NOT_COPIED);
          other.named.forEach((key, values) -> named.put(key, new TreeMap<>(values)));
        });
    stage.entries().forEach((key, node) -> keys.put(key, new Written(node, file)));
    keys.remove("like");
    namesInMoments.addAll(List.of(entry.name(), entry.id()));
    if (stage
        .find(Calibrate.KEY)
        .filter(Node::isMapping)
        .flatMap(own -> own.find(MOMENTS))
        .isEmpty()) {
      like.ifPresent(other -> namesInMoments.addAll(other.namesInMoments));
    }
    for (String key : BY_NAME) {
      Node written = stage.entries().get(key);
      if (written != null) {
        merge(key, written, file, like.isPresent());
      }
    }
    if (like.isPresent()) {
      keys.values().removeIf(written -> written.node.isEmpty());
      fixCopiedUnknowns(file);
    }
  }

  /** A value that the copy itself gives an unknown of the original is meant to hold. */
  private void fixCopiedUnknowns(PipelineFile file) {
    Value unknowns = values(Calibrate.KEY).get("unknowns");
    Optional<Node> own = stage.find(Calibrate.KEY);
    if (unknowns == null
        || own.filter(key -> !key.isMapping() || key.find("unknowns").isPresent()).isPresent()) {
      return;
    }
    Map<String, Value> given = new TreeMap<>();
    stage.find("params").ifPresent(params -> collect(params, file, true, given));
    given.values().removeIf(value -> value.node.isEmpty());
    Map<String, Node> left = new TreeMap<>(unknowns.node.entries());
    left.keySet().removeAll(given.keySet());
    Node fewer = Node.mapping(unknowns.node.place(), left).underKey(unknowns.node.keyPlace());
    values(Calibrate.KEY).put("unknowns", new Value(fewer, unknowns.used));
    if (left.isEmpty() && own.isEmpty()) {
      keys.remove(Calibrate.KEY);
    }
  }

  private void merge(String key, Node written, PipelineFile file, boolean isLike) {
    if (written.isEmpty() || (key.equals("inputs") && !written.isMapping())) {
      named.remove(key);
      return;
    }
    Map<String, Value> own = new TreeMap<>();
    if (key.equals(Calibrate.KEY) && written.isMapping()) {
      written
          .entries()
          .forEach(
              (name, node) ->
                  own.put(
                      name,
                      name.equals(MOMENTS) ? new Value(node, Map.of()) : resolved(node, file)));
    } else {
      collect(written, file, key.equals("params"), own);
    }
    Map<String, Value> all = named.computeIfAbsent(key, unused -> new TreeMap<>());
    if (key.equals("matrix")) {
      all.clear();
    }
    all.putAll(own);
    if (isLike) {
      all.values().removeIf(value -> value.node.isEmpty());
      // Otherwise the copied sweep would override the value that this stage asks for.
      if (key.equals("params") && named.containsKey("matrix")) {
        values("matrix").keySet().removeAll(own.keySet());
      }
    }
  }

  /** A mapping gives its entries, and a list its items in turn. */
  private void collect(Node node, PipelineFile file, boolean mayList, Map<String, Value> into) {
    if (node.isMapping()) {
      node.entries().forEach((name, entry) -> into.put(name, resolved(entry, file)));
    } else if (node.isList() && mayList) {
      node.items().forEach(item -> collect(item, file, true, into));
    } else {
      spread(resolved(node, file), file, mayList, into);
    }
  }

  /** A bare name passes on the top-level parameter of that name. */
  private void spread(Value group, PipelineFile file, boolean mayList, Map<String, Value> into) {
    Node node = group.node;
    if (node.isList() && mayList) {
      node.items().forEach(item -> spread(new Value(item, group.used), file, true, into));
    } else if (node.isString() && mayList) {
      NameRules.check("a parameter", node.text(), node.place());
      String reference = "${" + node.text() + "}";
      Value value = resolved(Node.scalar(node.place(), reference, reference), file);
      value.used.putAll(group.used);
      into.put(node.text(), value);
    } else {
      node.entries().forEach((name, entry) -> into.put(name, new Value(entry, group.used)));
    }
  }

  private Value resolved(Node node, PipelineFile file) {
    Map<String, String> used = new TreeMap<>();
    return new Value(parameters.resolve(node, file, used, Parameters.NO_OTHERS), used);
  }

  private Map<String, Value> values(String key) {
    return named.getOrDefault(key, Map.of());
  }

  /** The entries of {@code params} or {@code matrix}. */
  Map<String, Node> entries(String key) {
    Map<String, Node> entries = new TreeMap<>();
    values(key).forEach((name, value) -> entries.put(name, value.node));
    return entries;
  }

  /** A copied {@code moments} still calls the stage what the original did. */
  Set<String> namesInMoments() {
    return namesInMoments;
  }

  Place place() {
    return stage.keyPlace();
  }

  boolean has(String key) {
    return keys.containsKey(key) && !keys.get(key).node.isEmpty();
  }

  /** The names under {@code params} and {@code matrix} whose value an override reaches. */
  Set<String> overridden() {
    Set<String> names = new TreeSet<>();
    for (String key : List.of("params", "matrix")) {
      values(key).entrySet().stream()
          .filter(entry -> !entry.getValue().used.isEmpty())
          .forEach(entry -> names.add(entry.getKey()));
    }
    return names;
  }

  /** Gives the value of a {@code ${name}} that is no top-level parameter, under one key. */
  interface OwnValues {
    Optional<Node> find(String key, String name);
  }

  /**
   * With references filled in and mappings sorted.
   *
   * @param used receives the overrides that the result depends on
   */
  Node resolve(Map<String, String> used, OwnValues own) {
    Map<String, Node> entries = new TreeMap<>();
    keys.forEach(
        (key, written) -> {
          Node node = written.node;
          if (named.containsKey(key)) {
            values(key).values().forEach(value -> used.putAll(value.used));
            node = Node.mapping(node.place(), entries(key)).underKey(node.keyPlace());
          } else if (!CODE_KEYS.contains(key)) {
            node = parameters.resolve(node, written.file, used, name -> own.find(key, name));
          }
          entries.put(key, node);
        });
    return Node.mapping(stage.place(), entries).underKey(stage.keyPlace());
  }

  /** Some keys as they are written, references and all. */
  String written(Collection<String> some) {
    List<String> texts = new ArrayList<>();
    keys.forEach((key, written) -> texts.add(some.contains(key) ? written.node.canonical() : ""));
    return String.join("", texts);
  }
}
