package dev.reprise.pipeline;

import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A stage's {@code matrix}: the values of each swept parameter, and their combinations. */
public final class Matrix {
  private Matrix() {}

  static Map<String, List<Object>> read(Node yaml) {
    Map<String, List<Object>> matrix = new TreeMap<>();
    long combinations = 1;
    for (Map.Entry<String, Node> entry : yaml.entries("matrix").entrySet()) {
      Node axis = entry.getValue();
      NameRules.check("a parameter", entry.getKey(), axis.keyPlace());
      if (axis.items().isEmpty()) {
        throw axis.keyPlace().error("this matrix entry has no values. List some, as in [2, 4, 8].");
      }
      Set<Object> values = new LinkedHashSet<>();
      for (Node item : axis.items()) {
        if (!values.add(item.plain())) {
          throw item.error("this value is in the matrix twice. Remove one.");
        }
      }
      combinations *= values.size();
      if (combinations > Stage.MOST_COMBINATIONS) {
        throw axis.error(
            "the matrix passes the limit of "
                + Stage.MOST_COMBINATIONS
                + " combinations. Use fewer values.");
      }
      matrix.put(entry.getKey(), List.copyOf(values));
    }
    return matrix;
  }

  /** Each of {@code rows} with each combination of the axes' values, the last axis fastest. */
  public static List<Map<String, Object>> crossed(
      List<Map<String, Object>> rows, Map<String, List<Object>> axes) {
    List<Map<String, Object>> combinations = rows;
    for (Map.Entry<String, List<Object>> axis : axes.entrySet()) {
      List<Map<String, Object>> longer = new ArrayList<>();
      for (Map<String, Object> combination : combinations) {
        for (Object value : axis.getValue()) {
          longer.add(new LinkedHashMap<>(combination));
          longer.get(longer.size() - 1).put(axis.getKey(), value);
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
