package dev.reprise.pipeline;

import dev.reprise.text.DefinitionException;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import dev.reprise.text.Yaml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code params} of each file, with {@code --set} applied, and {@code ${name}} in stages. */
final class Parameters {
  private static final Pattern REFERENCE = Pattern.compile("\\$(\\$?)\\{([^{}]*)}");
  private static final int MOST_SUBSTITUTIONS = 1_000_000;
  private static final int DEEPEST_REFERENCE = 64;

  static final Function<String, Optional<Node>> NO_OTHERS = name -> Optional.empty();

  private final Map<String, Node> overrides = new HashMap<>();
  private final Map<String, String> overrideTexts;
  private final Deque<String> resolving = new ArrayDeque<>();
  private int substitutions;

  Parameters(List<PipelineFile> files, Map<String, String> overrideTexts) {
    this.overrideTexts = overrideTexts;
    Set<String> known = new HashSet<>();
    for (PipelineFile file : files) {
      for (Map.Entry<String, Node> param : file.yaml().entries("params").entrySet()) {
        NameRules.check("a parameter", param.getKey(), param.getValue().keyPlace());
        known.add(NameRules.qualify(file.study(), param.getKey()));
      }
    }
    for (Map.Entry<String, String> override : overrideTexts.entrySet()) {
      String name = override.getKey();
      if (!known.contains(name)) {
        throw new DefinitionException(
            "--set "
                + name
                + ": no file has that name under its top-level params."
                + Suggestions.among(name, known));
      }
      overrides.put(name, parseOverride(name, override.getValue()));
    }
  }

  /** Lists, mappings, numbers and quoted text are YAML; anything else is text as it was typed. */
  private static Node parseOverride(String name, String text) {
    String source = "--set " + name;
    if (text.matches("(?s)[\\[{\"'].*|[-+]?[\\w.]+([-+][0-9]+)?")) {
      return Yaml.parse(source, text);
    }
    return Node.scalar(new Place(source, text, 1, 1), text, text);
  }

  /**
   * The node with references filled in and mappings sorted.
   *
   * @param used receives the overrides that the result depends on
   * @param others the values of names that no file has under its top-level params
   */
  Node resolve(
      Node node,
      PipelineFile file,
      Map<String, String> used,
      Function<String, Optional<Node>> others) {
    if (!resolving.isEmpty() && ++substitutions > MOST_SUBSTITUTIONS) {
      throw node.error(
          "parameters expand past the limit of "
              + MOST_SUBSTITUTIONS
              + " values. Refer to them less often.");
    }
    if (node.isMapping()) {
      Map<String, Node> entries = new TreeMap<>();
      for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
        entries.put(entry.getKey(), resolve(entry.getValue(), file, used, others));
      }
      return Node.mapping(node.place(), entries).underKey(node.keyPlace());
    }
    if (node.isList()) {
      List<Node> items = new ArrayList<>();
      for (Node item : node.items()) {
        items.add(resolve(item, file, used, others));
      }
      return Node.sequence(node.place(), items).underKey(node.keyPlace());
    }
    return node.isString() && node.text().contains("${")
        ? substitute(node, file, used, others).underKey(node.keyPlace())
        : node;
  }

  private Node substitute(
      Node node,
      PipelineFile file,
      Map<String, String> used,
      Function<String, Optional<Node>> others) {
    Matcher whole = REFERENCE.matcher(node.text());
    if (whole.matches() && whole.group(1).isEmpty()) {
      return lookUp(whole.group(2).strip(), node, file, used, others);
    }
    String text =
        whole.replaceAll(
            reference ->
                Matcher.quoteReplacement(
                    reference.group(1).isEmpty()
                        ? lookUp(reference.group(2).strip(), node, file, used, others).text()
                        : reference.group().substring(1)));
    return Node.scalar(node.place(), text, text);
  }

  private Node lookUp(
      String path,
      Node at,
      PipelineFile file,
      Map<String, String> used,
      Function<String, Optional<Node>> others) {
    String[] parts = path.split("\\.", -1);
    Node value = find(parts[0], at, file, used, others);
    for (int i = 1; i < parts.length; i++) {
      Node inner = value.entries().get(parts[i]);
      if (inner == null) {
        throw at.error(
            "'"
                + parts[i - 1]
                + "' has no entry '"
                + parts[i]
                + "'."
                + Suggestions.among(parts[i], value.entries().keySet()));
      }
      value = inner;
    }
    return value;
  }

  /** Looks in the file, then in those that include it, so that a study can pass a root value on. */
  private Node find(
      String name,
      Node at,
      PipelineFile file,
      Map<String, String> used,
      Function<String, Optional<Node>> others) {
    Set<String> known = new HashSet<>();
    for (PipelineFile scope = file; scope != null; scope = scope.parent()) {
      Map<String, Node> params = scope.yaml().entries("params");
      known.addAll(params.keySet());
      Node value = params.get(name);
      String step = scope.name() + ": " + name;
      if (value == null || resolving.contains(step)) {
        continue;
      }
      String qualified = NameRules.qualify(scope.study(), name);
      if (overrideTexts.containsKey(qualified)) {
        used.put(qualified, overrideTexts.get(qualified));
      }
      if (resolving.size() == DEEPEST_REFERENCE) {
        throw at.error(
            "parameters refer to each other deeper than the limit of "
                + DEEPEST_REFERENCE
                + ". Shorten the chain.");
      }
      resolving.addLast(step);
      Node resolved = resolve(overrides.getOrDefault(qualified, value), scope, used, NO_OTHERS);
      resolving.removeLast();
      return resolved;
    }
    if (known.contains(name)) {
      throw at.error(
          "'"
              + name
              + "' is defined by itself: "
              + String.join(" -> ", resolving)
              + " -> "
              + name
              + ". Give one a value.");
    }
    return others
        .apply(name)
        .orElseThrow(
            () ->
                at.error(
                    "there is no parameter '"
                        + name
                        + "' under this file's params."
                        + Suggestions.among(name, known)));
  }
}
