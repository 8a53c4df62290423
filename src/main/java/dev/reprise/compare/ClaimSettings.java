package dev.reprise.compare;

import dev.reprise.claims.Basis;
import dev.reprise.claims.Conditions;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Role;
import dev.reprise.text.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How claims are computed and judged. An exhibit's settings hold until a cell or claim overrides
 * them.
 */
record ClaimSettings(Map<String, Node> values) {
  static final ClaimSettings NONE = new ClaimSettings(Map.of());

  private static final List<String> KEYS =
      List.of(
          "ours",
          "beside",
          "scale",
          "transpose",
          "basis",
          "note",
          "if_differs",
          "tolerance",
          "input",
          "needs",
          "not_computed",
          "main",
          "says",
          "evidence",
          "finding",
          "from",
          "simulated",
          "seeds",
          "paper");
  private static final List<String> BASES = Stream.of(Basis.values()).map(Basis::toString).toList();

  /** These settings under those of {@code yaml}, which may also hold {@code otherKeys}. */
  ClaimSettings overriddenBy(Node yaml, String... otherKeys) {
    yaml.allowOnly(Stream.concat(KEYS.stream(), Stream.of(otherKeys)).toList());
    Map<String, Node> merged = new HashMap<>(values);
    if (yaml.find("ours").isPresent() || yaml.find("test").isPresent()) {
      merged.remove("not_computed");
    }
    for (String key : KEYS) {
      Node value = yaml.entries().get(key);
      if (value != null && value.isEmpty()) {
        merged.remove(key);
      } else if (value != null) {
        check(key, value);
        merged.put(key, value);
      }
    }
    return new ClaimSettings(merged);
  }

  private static void check(String key, Node value) {
    switch (key) {
      case "basis" -> checkBasis(value);
      case "scale" -> value.number();
      case "transpose", "input", "simulated", "seeds" -> value.flag();
      case "main" -> rank(value);
      case "evidence" -> checkEvidence(value);
      case "from" -> checkFrom(value);
      case "needs" -> value.items().forEach(Node::texts);
      case "ours" -> FileValues.check(value);
      case "beside" -> value.entries().values().forEach(FileValues::check);
      case "tolerance" -> tolerance(value, 1);
      default -> value.text();
    }
  }

  private static void checkBasis(Node value) {
    if (value.isMapping()) {
      value.allowOnly(BASES).entries().values().forEach(Node::text);
    } else {
      value.choice(BASES);
    }
  }

  private static void checkEvidence(Node value) {
    if (!value.isString()) {
      value.flag();
    } else if (!Conditions.isQuery(value.text())) {
      throw value.error("expected true, false or a query. Give the reason as 'note'.");
    }
  }

  private static void checkFrom(Node value) {
    if (value.isMapping()) {
      value.allowOnly("row", "column").entries().values().forEach(Node::text);
    } else {
      value.text();
    }
  }

  /** Its place among the main claims, or 0. */
  int rank() {
    return find("main").map(ClaimSettings::rank).orElse(0);
  }

  private static int rank(Node main) {
    if (main.plain() instanceof Boolean flag) {
      return flag ? Role.UNRANKED : 0;
    }
    if (main.plain() instanceof Long && main.integer() > 0) {
      return main.integer();
    }
    throw main.error(
        "expected true, false or a position from 1. Give the paper's words as 'says'.");
  }

  /** Whether it is no evidence whatever the results are. */
  boolean isNeverEvidence() {
    return flag("input")
        || find("evidence").filter(given -> !given.isString() && !given.flag()).isPresent();
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  String text(String key) {
    return find(key).map(Node::text).orElse("").strip();
  }

  boolean flag(String key) {
    return find(key).map(Node::flag).orElse(false);
  }

  /** The basis that is named or, of a map from bases to queries, the first whose query holds. */
  Basis basis(Predicate<Node> holds) {
    Node given = values.get("basis");
    if (given != null && !given.isMapping()) {
      return Basis.named(given.text());
    }
    return find("basis").map(Node::entries).orElse(Map.of()).entrySet().stream()
        .filter(entry -> holds.test(entry.getValue()))
        .map(entry -> Basis.named(entry.getKey()))
        .findFirst()
        .orElse(Basis.STATED);
  }

  double scale() {
    return find("scale").map(Node::number).orElse(1.0);
  }

  /** In printed units, for a level or a change of this size. */
  OptionalDouble tolerance(double printed) {
    Node given = values.get("tolerance");
    return given == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance(given, printed));
  }

  private static double tolerance(Node given, double printed) {
    Printed size =
        Printed.parse(given.text())
            .filter(parsed -> parsed.value() >= 0)
            .orElseThrow(() -> given.error("expected a tolerance such as 0.002 or 1%."));
    return size.after().startsWith("%") ? size.value() / 100 * Math.abs(printed) : size.value();
  }
}
