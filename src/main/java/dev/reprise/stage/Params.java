package dev.reprise.stage;

import dev.reprise.text.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model's parameter values, checked against its {@link ModelSpec}, with defaults filled in. */
public final class Params {
  private final Map<String, Object> values = new HashMap<>();

  Params(ModelSpec spec, Map<String, ?> given) {
    List<String> names = spec.params().stream().map(Param::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new StageException(
            spec.name() + " has no parameter '" + name + "'." + Suggestions.among(name, names));
      }
    }
    for (Param param : spec.params()) {
      Object value =
          given.containsKey(param.name())
              ? given.get(param.name())
              : param.defaultValue().orElse(null);
      if (value == null && param.required()) {
        throw new StageException(
            spec.name()
                + " needs the parameter '"
                + param.name()
                + "' ("
                + param.meaning()
                + "). Add it under params.");
      }
      if (value != null) {
        if (!param.accepts(value)) {
          throw new StageException(
              "'" + param.name() + "' must be " + param.expected() + ", not " + value + ".");
        }
        values.put(param.name(), value);
      }
    }
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public double number(String name) {
    return ((Number) get(name)).doubleValue();
  }

  public int integer(String name) {
    return ((Number) get(name)).intValue();
  }

  public boolean flag(String name) {
    return (Boolean) get(name);
  }

  public String text(String name) {
    return (String) get(name);
  }

  public double[] numbers(String name) {
    return toDoubles(get(name));
  }

  public double[][] matrix(String name) {
    return ((List<?>) get(name)).stream().map(Params::toDoubles).toArray(double[][]::new);
  }

  public List<String> texts(String name) {
    return ((List<?>) get(name)).stream().map(String.class::cast).toList();
  }

  /**
   * Fails the stage with "'name' must be {@code requirement}, not value" unless {@code holds}.
   *
   * @param requirement such as "between 0 and 1"
   */
  public void require(String name, boolean holds, String requirement) {
    if (!holds) {
      throw new StageException(
          "'" + name + "' must be " + requirement + ", not " + get(name) + ".");
    }
  }

  private Object get(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new StageException("The parameter '" + name + "' has no value. Add it under params.");
    }
    return value;
  }

  private static double[] toDoubles(Object list) {
    return ((List<?>) list).stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
  }
}
