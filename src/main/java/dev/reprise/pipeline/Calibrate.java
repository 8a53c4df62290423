package dev.reprise.pipeline;

import dev.reprise.stage.kind.StageKind;
import dev.reprise.table.sql.SqlScript;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A stage's {@code calibrate}.
 *
 * @param unknowns in order of name
 * @param moments the query, as it is written
 * @param stageNames what that query may call the stage
 * @param macros the definitions of the built-in macros that it uses
 */
public record Calibrate(
    List<Unknown> unknowns,
    Node moments,
    Set<String> stageNames,
    String macros,
    OptionalInt starts) {
  public static final String KEY = StageKind.CALIBRATE;

  /** The local names of the two inputs that a calibration adds, which its trials do not get. */
  public static final String TARGETS = "(targets)";

  public static final String COVARIANCE = "(covariance)";

  /** The tables that it adds. */
  public static final String ESTIMATES = "estimates";

  public static final String FIT = "fit";
  public static final String SENSITIVITY = "sensitivity";
  public static final List<String> TABLES = List.of(ESTIMATES, FIT, SENSITIVITY);

  static final List<String> KEYS =
      List.of("unknowns", "targets", "moments", "covariance", "starts");

  private static final int MOST_UNKNOWNS = 50;
  private static final int MOST_STARTS = 1000;

  /** {@code start} is the value that the stage's params give it, if any. */
  public record Unknown(String name, double lower, double upper, OptionalDouble start) {}

  static Calibrate read(Node stage, Set<String> stageNames, Collection<StageKind> kinds) {
    Node yaml = stage.get(KEY).allowOnly(KEYS);
    List<Unknown> unknowns = new ArrayList<>();
    yaml.get("unknowns")
        .entries()
        .forEach((name, bounds) -> unknowns.add(unknown(name, bounds, stage)));
    if (unknowns.isEmpty() || unknowns.size() > MOST_UNKNOWNS) {
      throw yaml.get("unknowns")
          .error(
              "list 1 to "
                  + MOST_UNKNOWNS
                  + " unknowns with their bounds, as in {beta: [0.9, 0.99]}.");
    }
    Optional<Node> starts = yaml.find("starts");
    if (starts.filter(count -> count.integer() < 1 || count.integer() > MOST_STARTS).isPresent()) {
      throw starts.get().error("expected 1 to " + MOST_STARTS + " starts.");
    }
    Calibrate calibrate =
        new Calibrate(
            unknowns,
            yaml.get("moments"),
            stageNames,
            kinds.stream()
                .map(kind -> kind.macrosFor(yaml.get("moments").text()))
                .collect(Collectors.joining()),
            starts.map(count -> OptionalInt.of(count.integer())).orElse(OptionalInt.empty()));
    calibrate.checkMoments(stage);
    return calibrate;
  }

  private static Unknown unknown(String name, Node bounds, Node stage) {
    NameRules.check("a parameter", name, bounds.keyPlace());
    if (!bounds.isList() || bounds.items().size() != 2) {
      throw bounds.error("give '" + name + "' a lower and an upper bound, as in [0.9, 0.99].");
    }
    double lower = bounds.items().get(0).number();
    double upper = bounds.items().get(1).number();
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw bounds.error("the bounds must be finite, and the first below the second.");
    }
    if (stage.entries("matrix").containsKey(name)) {
      throw bounds.keyPlace().error("'" + name + "' is both swept and unknown. Keep one.");
    }
    Node start = stage.entries("params").get(name);
    return new Unknown(
        name,
        lower,
        upper,
        start == null ? OptionalDouble.empty() : OptionalDouble.of(start.number()));
  }

  private void checkMoments(Node stage) {
    SqlScript script = SqlScript.parse(moments.text());
    if (script.statements().size() != 1) {
      throw moments.error("expected one SELECT here, with a column 'estimate'.");
    }
    Set<String> known = new TreeSet<>(names());
    known.addAll(stage.entries("params").keySet());
    known.addAll(stage.entries("matrix").keySet());
    for (String name : script.parameters().keySet()) {
      if (!known.contains(name) && stage.find("params_from").isEmpty()) {
        throw moments.error(
            "the SQL uses $"
                + name
                + ", which is not among this stage's params."
                + Suggestions.among(name, known));
      }
    }
  }

  /** The tables that {@code calibrate} names, by their local names. */
  static Map<String, Node> inputs(Node stage) {
    Node yaml = stage.get(KEY);
    Map<String, Node> inputs = new TreeMap<>(Map.of(TARGETS, yaml.get("targets")));
    yaml.find("covariance").ifPresent(name -> inputs.put(COVARIANCE, name));
    return inputs;
  }

  public List<String> names() {
    return unknowns.stream().map(Unknown::name).toList();
  }
}
