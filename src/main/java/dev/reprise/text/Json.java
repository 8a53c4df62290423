package dev.reprise.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** JSON to and from maps, lists, String, Long, Double and Boolean. */
public final class Json {
  /** Most names here are paths and hashes, which a table of known names would only slow down. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private Json() {}

  /** An object to write, from names and values in turn. It keeps their order. */
  public static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  public static String quote(String text) {
    return appendQuoted(new StringBuilder(text.length() + 2), text).toString();
  }

  /** One line. JSON has no infinity, so that is written as a number too large to hold. */
  public static String write(@Nullable Object value) {
    return append(new StringBuilder(), value).toString();
  }

  private static StringBuilder append(StringBuilder out, @Nullable Object value) {
    String separator = "";
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        appendQuoted(out.append(separator), String.valueOf(entry.getKey()));
        append(out.append(": "), entry.getValue());
        separator = ", ";
      }
      return out.append('}');
    }
    if (value instanceof Collection<?> list) {
      out.append('[');
      for (Object item : list) {
        append(out.append(separator), item);
        separator = ", ";
      }
      return out.append(']');
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return out.append(number.isNaN() ? "null" : number > 0 ? "1e999" : "-1e999");
    }
    boolean bare = value == null || value instanceof Number || value instanceof Boolean;
    return bare ? out.append(value) : appendQuoted(out, String.valueOf(value));
  }

  private static StringBuilder appendQuoted(StringBuilder out, String text) {
    // The encoder appends one character at a time, and most texts need no escape.
    for (byte letter : text.getBytes(StandardCharsets.ISO_8859_1)) {
      if (letter == '"' || letter == '\\' || (letter & 0xff) < ' ') {
        JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
        return out.append('"');
      }
    }
    return out.append('"').append(text).append('"');
  }

  /** Reads one object. Its nulls are left out. */
  public static Fields read(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "expected an object");
      }
      return new Fields(readObject(parser));
    }
  }

  private static Map<String, Object> readObject(JsonParser parser) throws IOException {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        map.put(name, value(parser));
      }
    }
    return map;
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject(parser);
      case START_ARRAY -> {
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser));
        }
        yield list;
      }
      case VALUE_NUMBER_INT -> Long.valueOf(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
      case VALUE_STRING -> parser.getText();
      default -> throw new JsonParseException(parser, "expected a value");
    };
  }

  /** Typed access to an object that was read. A field that is absent or mistyped is damage. */
  public record Fields(Map<String, Object> values) {
    public boolean has(String name) {
      return values.containsKey(name);
    }

    public String text(String name) throws IOException {
      return cast(name, values.get(name), String.class);
    }

    public double number(String name) throws IOException {
      return cast(name, values.get(name), Number.class).doubleValue();
    }

    public boolean flag(String name) throws IOException {
      return cast(name, values.get(name), Boolean.class);
    }

    public Fields object(String name) throws IOException {
      return fields(name, values.get(name));
    }

    public List<String> texts(String name) throws IOException {
      List<String> texts = new ArrayList<>();
      for (Object item : cast(name, values.get(name), List.class)) {
        texts.add(cast(name, item, String.class));
      }
      return texts;
    }

    public List<Fields> objects(String name) throws IOException {
      List<Fields> objects = new ArrayList<>();
      for (Object item : cast(name, values.get(name), List.class)) {
        objects.add(fields(name, item));
      }
      return objects;
    }

    public Map<String, String> textMap(String name) throws IOException {
      Map<String, String> texts = new TreeMap<>();
      for (Map.Entry<String, Object> entry : object(name).values().entrySet()) {
        texts.put(entry.getKey(), cast(name, entry.getValue(), String.class));
      }
      return texts;
    }

    @SuppressWarnings("unchecked") // The reader makes no other kind of map.
    private static Fields fields(String name, @Nullable Object value) throws IOException {
      return new Fields((Map<String, Object>) cast(name, value, Map.class));
    }

    private static <T> T cast(String name, @Nullable Object value, Class<T> type)
        throws IOException {
      if (value == null || !type.isInstance(value)) {
        throw new IOException("the field '" + name + "' is absent or of the wrong type");
      }
      return type.cast(value);
    }
  }
}
