package dev.reprise.regression;

import dev.reprise.survey.Columns;
import dev.reprise.survey.Replication;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A regression as its stage describes it.
 *
 * @param endogenous the names, in lower case, of the regressors that have instruments
 * @param instruments those that are not regressors themselves
 * @param categorical names in lower case
 * @param absorb each set of effects, as the columns whose combinations form its groups
 */
record Specification(
    Node outcome,
    List<Node> regressors,
    Set<String> endogenous,
    List<Node> instruments,
    Set<String> categorical,
    List<List<Node>> absorb,
    Optional<Node> cluster,
    boolean classical,
    Optional<Node> weight,
    Optional<Node> implicate,
    Optional<Replication> replication) {
  static final String CONSTANT = "constant";

  static Specification parse(Node yaml, Optional<Replication> replication) {
    Node outcome = yaml.get("outcome");
    Map<String, Node> regressors = new LinkedHashMap<>();
    for (Node column : yaml.get("regressors").items()) {
      if (regressors.put(key(column), column) != null) {
        throw column.error("'" + column.text() + "' is listed twice. Remove one.");
      }
    }
    Set<String> endogenous = new TreeSet<>();
    Map<String, Node> instruments = new LinkedHashMap<>();
    yaml.entries("instruments")
        .forEach(
            (name, own) -> {
              if (!regressors.containsKey(Columns.lower(name))) {
                throw own.keyPlace()
                    .error(
                        "'"
                            + name
                            + "' has instruments, so list it under 'regressors' too."
                            + Suggestions.among(name, regressors.keySet()));
              }
              endogenous.add(Columns.lower(name));
              own.items().forEach(column -> instruments.putIfAbsent(key(column), column));
            });
    for (Node column : instruments.values()) {
      if (endogenous.contains(key(column))) {
        throw column.error("'" + column.text() + "' has instruments, so it cannot be one.");
      }
    }
    instruments.keySet().removeAll(regressors.keySet());
    Set<String> categorical = new TreeSet<>();
    for (Node column : yaml.items("categorical")) {
      categorical.add(key(column));
      if (!instruments.containsKey(key(column))) {
        regressors.putIfAbsent(key(column), column);
      }
    }
    for (Node column :
        Stream.concat(regressors.values().stream(), instruments.values().stream()).toList()) {
      if (key(column).equals(key(outcome))) {
        throw column.error("'" + column.text() + "' is the outcome. Remove it here.");
      }
      if (key(column).equals(CONSTANT)) {
        throw column.error(
            "'constant' is the intercept, which is always there. Remove it, or rename the column.");
      }
    }
    checkErrors(yaml, replication.isPresent());
    return new Specification(
        outcome,
        List.copyOf(regressors.values()),
        endogenous,
        List.copyOf(instruments.values()),
        categorical,
        yaml.items("absorb").stream().map(Specification::effect).toList(),
        yaml.items("cluster").stream().findFirst(),
        isClassical(yaml),
        replication.isPresent() ? Optional.of(yaml.get("weight")) : yaml.find("weight"),
        yaml.find("implicate"),
        replication);
  }

  /** How the standard errors are found, as the summary names it. */
  String errors() {
    if (replication.isPresent()) {
      return "replicate weights";
    }
    return cluster.isPresent() ? "clustered" : classical ? "classical" : "robust";
  }

  static String key(Node column) {
    return Columns.lower(column.text());
  }

  static String nameOf(List<Node> effect) {
    return effect.stream().map(Node::text).collect(Collectors.joining(" × "));
  }

  private static List<Node> effect(Node written) {
    if (written.items().isEmpty()) {
      throw written.error("expected a column, or a list of columns such as [state, year].");
    }
    return written.items();
  }

  private static boolean isClassical(Node yaml) {
    return yaml.find("errors")
        .map(node -> node.choice(List.of("robust", "classical")).equals("classical"))
        .orElse(false);
  }

  private static void checkErrors(Node yaml, boolean replicated) {
    List<Node> clusters = yaml.items("cluster");
    if (clusters.size() > 1) {
      throw yaml.get("cluster")
          .error(
              "errors are clustered by one column. To cluster by a combination, make it a column in"
                  + " a sql stage.");
    }
    if (replicated && !clusters.isEmpty()) {
      throw yaml.get("cluster")
          .error(
              "replicate weights already allow for the survey's clusters. Remove one of the two.");
    }
    if (isClassical(yaml) && (replicated || !clusters.isEmpty())) {
      throw yaml.get("errors")
          .error("classical errors allow for no clusters or replicate weights. Remove 'errors'.");
    }
  }
}
