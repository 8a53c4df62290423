package dev.reprise.cache;

import dev.reprise.files.Sha256;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a stage's result depends on, by label. The key is their hash, and two sets of
 * them explain a rerun.
 */
public record Ingredients(Map<String, String> values) {
  public static final Ingredients NONE = new Ingredients(Map.of());

  private static final int LONGEST_SHOWN = 60;
  private static final int MOST_CAUSES = 4;

  /** What an ingredient is; its label starts with this letter. */
  public enum Part {
    PARAM('a'),
    SETTING('b'),
    FILE('c'),
    FACT('d'),
    INPUT('e'),
    CODE('f'),
    HISTORY('g'),
    /** An input whose name the stage never sees, so that only its content is in the key. */
    NAMELESS_INPUT('h');

    private final char letter;

    Part(char letter) {
      this.letter = letter;
    }

    public String label(String name) {
      return letter + ":" + name;
    }

    public boolean labels(String label) {
      return label.charAt(0) == letter;
    }
  }

  /** A short value as it is, so that an explanation can show it, and a long one as its hash. */
  public static String shortened(String value) {
    return value.length() <= LONGEST_SHOWN ? value : Sha256.of(value);
  }

  public static boolean isInput(String label) {
    return Part.INPUT.labels(label) || Part.NAMELESS_INPUT.labels(label);
  }

  public String key() {
    Map<String, String> named = new TreeMap<>();
    values.forEach(
        (label, value) ->
            named.put(
                Part.NAMELESS_INPUT.labels(label) ? Part.NAMELESS_INPUT.label(value) : label,
                value));
    return Sha256.of(named);
  }

  /** Without those whose label passes the test. */
  public Ingredients without(Predicate<String> labels) {
    Map<String, String> kept = new TreeMap<>(values);
    kept.keySet().removeIf(labels);
    return new Ingredients(kept);
  }

  /** Such as "gamma: 4.78 -> 5; targets.sql changed". Empty if nothing differs. */
  public String changesSince(Ingredients before) {
    Set<String> labels = new TreeSet<>(values.keySet());
    labels.addAll(before.values.keySet());
    List<String> causes = new ArrayList<>();
    for (String label : labels) {
      String old = before.values.get(label);
      String now = values.get(label);
      if (!Objects.equals(old, now) && (causes.isEmpty() || !Part.HISTORY.labels(label))) {
        causes.add(describe(label, old, now));
      }
    }
    int more = causes.size() - MOST_CAUSES;
    return more > 0
        ? String.join("; ", causes.subList(0, MOST_CAUSES)) + "; and " + more + " more"
        : String.join("; ", causes);
  }

  private static String describe(String label, @Nullable String old, @Nullable String now) {
    String name = (isInput(label) ? "input " : "") + label.substring(2);
    if (old == null || now == null) {
      return name + (old == null ? " added" : " removed");
    }
    boolean shown =
        (Part.PARAM.labels(label) || Part.SETTING.labels(label))
            && Math.max(old.length(), now.length()) <= LONGEST_SHOWN;
    return shown ? name + ": " + old + " -> " + now : name + " changed";
  }
}
