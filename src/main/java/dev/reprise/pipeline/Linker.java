package dev.reprise.pipeline;

import dev.reprise.files.Globs;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Turns the names under {@code inputs} and {@code params_from} into edges. */
final class Linker {
  private final List<Stage> stages;

  /** Every table and stage, by its name in lower case. */
  private final Map<String, Link> readable = new TreeMap<>();

  private Linker(List<Stage> stages) {
    this.stages = stages;
  }

  static void link(List<Stage> stages) {
    Linker linker = new Linker(stages);
    stages.forEach(linker::register);
    List<Stage> withPatterns = new ArrayList<>();
    for (Stage stage : stages) {
      if (linker.linkNames(stage)) {
        withPatterns.add(stage);
      }
      PathInputs.link(stage, stages);
    }
    // A pattern skips what is downstream, so reports choose before compare stages, and those first.
    withPatterns.sort(
        Comparator.comparing((Stage stage) -> !stage.usesProvenance())
            .thenComparing(stage -> !stage.toleratesAbsentInputs())
            .thenComparing(Stage::id));
    withPatterns.forEach(linker::linkPatterns);
    numberTwins(stages);
  }

  /**
   * Stages that differ only in name are still each computed: their programs may draw random
   * numbers.
   */
  private static void numberTwins(List<Stage> stages) {
    Map<List<Object>, Integer> counts = new HashMap<>();
    for (Stage stage : stages) {
      if (stage.seesOnlyFiles()) {
        Map<String, Node> keys = new TreeMap<>(stage.yaml().entries());
        keys.keySet().removeAll(Stage.NEUTRAL_KEYS);
        String definition = Node.mapping(stage.yaml().place(), keys).canonical();
        stage.twin = counts.merge(List.of(stage.declared.folder(), definition), 1, Integer::sum);
      }
    }
  }

  private void register(Stage stage) {
    for (Map.Entry<String, String> table : stage.tables().entrySet()) {
      String name = table.getKey();
      register(
          new Link(name, stage, Optional.of(table.getValue()), name.equals(stage.id()), false));
    }
    if (!stage.tables().containsKey(stage.id())) {
      register(new Link(stage.id(), stage, Optional.empty(), true, false));
    }
  }

  private void register(Link link) {
    Link other = readable.put(NameRules.fold(link.name()), link);
    if (other != null) {
      throw link.source()
          .yaml()
          .keyPlace()
          .error(
              "the name '"
                  + link.name()
                  + "' is also taken by the stage "
                  + other.source().id()
                  + " ("
                  + other.source().yaml().keyPlace()
                  + "). Rename one of them.");
    }
  }

  /** Returns whether patterns remain. */
  private boolean linkNames(Stage stage) {
    Map<String, Node> inputs = inputsOf(stage);
    Set<String> optional = new HashSet<>();
    for (Node name : optionalNames(stage)) {
      optional.add(name.text());
      if (inputs.values().stream().noneMatch(input -> input.text().equals(name.text()))) {
        inputs.putIfAbsent(name.text(), name);
      }
    }
    boolean patterns = false;
    for (Map.Entry<String, Node> input : inputs.entrySet()) {
      String name = input.getValue().text();
      if (Globs.isPattern(name)) {
        patterns = true;
      } else {
        boolean mayBeAbsent = optional.contains(input.getKey()) || optional.contains(name);
        stage.inputs.put(input.getKey(), withOptional(find(stage, input.getValue()), mayBeAbsent));
      }
    }
    if (stage.calibrate().isPresent()) {
      Calibrate.inputs(stage.yaml())
          .forEach((local, name) -> stage.inputs.put(local, table(stage, name)));
    }
    for (String local : stage.matching().keySet()) {
      Link link = stage.inputs.get(local);
      if (link == null || link.table().isEmpty()) {
        throw stage
            .yaml()
            .get("inputs")
            .get(local)
            .error("'matching' chooses rows, and this is not a table. Name one.");
      }
    }
    for (Node group : stage.yaml().items("optional")) {
      if (group.items().size() > 1) {
        stage.alternatives.add(
            group.items().stream()
                .map(name -> find(stage, inputs.getOrDefault(name.text(), name)))
                .toList());
      }
    }
    Optional<Node> paramsFrom = stage.yaml().find("params_from");
    if (paramsFrom.isPresent()) {
      stage.paramsFrom = find(stage, paramsFrom.get());
      if (stage.paramsFrom.table().isEmpty()) {
        throw paramsFrom
            .get()
            .error(
                "this stage makes no table to take parameters from. Give it a .csv or .parquet output.");
      }
    }
    return patterns;
  }

  /** A table without the files of its stage. */
  private Link table(Stage stage, Node name) {
    Link link = find(stage, name);
    if (link.table().isEmpty()) {
      throw name.error("this stage makes no table. Give it a .csv or .parquet output.");
    }
    return new Link(link.name(), link.source(), link.table(), false, false);
  }

  private static List<Node> optionalNames(Stage stage) {
    return stage.yaml().items("optional").stream()
        .flatMap(group -> group.items().stream())
        .toList();
  }

  private static Map<String, Node> inputsOf(Stage stage) {
    Map<String, Node> inputs = stage.declared.listedInputs();
    stage.declared.addedInputs.forEach(name -> inputs.putIfAbsent(name.text(), name));
    return inputs;
  }

  private Link find(Stage stage, Node name) {
    Link local = readable.get(NameRules.fold(NameRules.qualify(stage.study(), name.text())));
    Link global = readable.get(NameRules.fold(name.text()));
    Link link = local == null || (local.source() == stage && global != null) ? global : local;
    if (link == null) {
      List<String> known =
          readable.values().stream().map(other -> localName(stage, other)).toList();
      throw name.error(
          "there is no table or stage '"
              + name.text()
              + "'."
              + Suggestions.among(name.text(), known));
    }
    return link;
  }

  private void linkPatterns(Stage stage) {
    Set<Stage> downstream = downstreamOf(stage);
    List<String> optional = optionalNames(stage).stream().map(Node::text).toList();
    Set<String> patterns = new TreeSet<>(optional);
    inputsOf(stage).values().forEach(name -> patterns.add(name.text()));
    patterns.removeIf(name -> !Globs.isPattern(name));
    for (String pattern : patterns) {
      boolean qualified = pattern.contains(".");
      boolean namesStage = !Globs.isPattern(pattern.substring(pattern.indexOf('.') + 1));
      Pattern matcher =
          Globs.compile(
              NameRules.fold(qualified ? pattern : NameRules.qualify(stage.study(), pattern)));
      for (Map.Entry<String, Link> entry : readable.entrySet()) {
        Link link = entry.getValue();
        if ((qualified || link.source().study().equals(stage.study()))
            && (namesStage || link.table().isPresent())
            && !downstream.contains(link.source())
            && matcher.matcher(entry.getKey()).matches()) {
          stage.inputs.putIfAbsent(
              localName(stage, link), withOptional(link, optional.contains(pattern)));
        }
      }
    }
  }

  private Set<Stage> downstreamOf(Stage start) {
    Map<Stage, List<Stage>> readers = Pipeline.readersOf(stages);
    Set<Stage> found = new HashSet<>(List.of(start));
    Deque<Stage> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      readers.getOrDefault(open.pop(), List.of()).stream().filter(found::add).forEach(open::push);
    }
    return found;
  }

  private static String localName(Stage reader, Link link) {
    boolean sameStudy = !reader.study().isEmpty() && link.source().study().equals(reader.study());
    return sameStudy ? link.name().substring(reader.study().length() + 1) : link.name();
  }

  private static Link withOptional(Link link, boolean optional) {
    return new Link(link.name(), link.source(), link.table(), link.withFiles(), optional);
  }
}
