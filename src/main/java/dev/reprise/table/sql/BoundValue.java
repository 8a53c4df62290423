package dev.reprise.table.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A parameter's value as a SQL expression of {@code ?} marks, with the scalars to bind to them, so
 * that no part of it is ever parsed as SQL.
 */
public record BoundValue(String expression, List<Object> arguments) {
  /** From a String, Long, Double or Boolean, or lists and maps of them. */
  public static BoundValue of(Object value) {
    List<Object> arguments = new ArrayList<>();
    return new BoundValue(expression(value, arguments), arguments);
  }

  private static String expression(Object value, List<Object> arguments) {
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      list.forEach(item -> items.add(expression(item, arguments)));
      return items.toString();
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner fields = new StringJoiner(", ", "{", "}").setEmptyValue("MAP {}");
      map.forEach(
          (key, item) ->
              fields.add(Sql.literal(key.toString()) + ": " + expression(item, arguments)));
      return fields.toString();
    }
    arguments.add(value);
    // A small whole number is an INTEGER, as it would be if typed: round(x, $digits) needs that.
    if (value instanceof Long number) {
      return number == number.intValue() ? "?::INTEGER" : "?::BIGINT";
    }
    return value instanceof Double
        ? "?::DOUBLE"
        : value instanceof Boolean ? "?::BOOLEAN" : "?::VARCHAR";
  }
}
