package dev.reprise.text;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value that knows where it was written, so that every accessor can fail with file, line and
 * a suggestion. It is a mapping, a list, a scalar or empty.
 */
public final class Node {
  private final Place place;
  private final Place keyPlace;
  private final @Nullable Object value;
  private final String written;

  private Node(Place place, Place keyPlace, @Nullable Object value, String written) {
    this.place = place;
    this.keyPlace = keyPlace;
    this.value = value;
    this.written = written;
  }

  private record Entries(Map<String, Node> map) {}

  private record Items(List<Node> list) {}

  /** A scalar: null, or a String, Long, Double or Boolean, with the text that it was written as. */
  public static Node scalar(Place place, @Nullable Object value, String written) {
    return new Node(place, place, value, written);
  }

  public static Node mapping(Place place, Map<String, Node> entries) {
    return new Node(place, place, new Entries(Collections.unmodifiableMap(entries)), "");
  }

  public static Node sequence(Place place, List<Node> items) {
    return new Node(place, place, new Items(List.copyOf(items)), "");
  }

  /** The same value, as the entry of a mapping whose key stands at {@code key}. */
  public Node underKey(Place key) {
    return new Node(place, key, value, written);
  }

  public Place place() {
    return place;
  }

  /** Where this value's key stands, or the value itself if it has none. */
  public Place keyPlace() {
    return keyPlace;
  }

  public DefinitionException error(String message) {
    return place.error(message);
  }

  public boolean isMapping() {
    return value instanceof Entries;
  }

  public boolean isList() {
    return value instanceof Items;
  }

  public boolean isEmpty() {
    return value == null;
  }

  /** True for text, and false for a number or boolean. */
  public boolean isString() {
    return value instanceof String;
  }

  /** The entries of a mapping; an empty value has none. */
  public Map<String, Node> entries() {
    if (value instanceof Entries entries) {
      return entries.map();
    }
    if (value == null) {
      return Map.of();
    }
    throw expected("a mapping such as {name: value}");
  }

  /** The items of a list. Any other value counts as a list of one, and an empty value of none. */
  public List<Node> items() {
    if (value instanceof Items items) {
      return items.list();
    }
    return value == null ? List.of() : List.of(this);
  }

  /** The value under a key, unless the key is absent or its value empty. */
  public Optional<Node> find(String key) {
    Node found = entries().get(key);
    return found == null || found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  public Node get(String key) {
    return find(key).orElseThrow(() -> keyPlace.error("'" + key + "' is missing here. Add it."));
  }

  /** The items under a key; none if the key is absent. */
  public List<Node> items(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  /** The entries under a key; none if the key is absent. */
  public Map<String, Node> entries(String key) {
    return find(key).map(Node::entries).orElse(Map.of());
  }

  /** Refuses any key but these. */
  public Node allowOnly(Collection<String> keys) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      if (!keys.contains(entry.getKey())) {
        boolean isRestOfText = entry.getValue().isEmpty() && entry.getKey().contains(" ");
        throw entry
            .getValue()
            .keyPlace
            .error(
                "unknown key '"
                    + entry.getKey()
                    + "'."
                    + (isRestOfText
                        ? " Inside { }, put text that holds a comma in quotes."
                        : Suggestions.among(entry.getKey(), keys)));
      }
    }
    return this;
  }

  public Node allowOnly(String... keys) {
    return allowOnly(List.of(keys));
  }

  /** Any scalar exactly as written, so that 1.50 keeps its last digit. */
  public String text() {
    if (value == null || isMapping() || isList()) {
      throw expected("text");
    }
    return written;
  }

  public List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  public String choice(Collection<String> choices) {
    if (!choices.contains(text())) {
      throw error("'" + text() + "' is not known here." + Suggestions.among(text(), choices));
    }
    return text();
  }

  public double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  public int integer() {
    if (value instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    throw expected("a whole number");
  }

  public boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw expected("true or false");
  }

  /** The value as String, Long, Double, Boolean, List or Map. No part of it may be empty. */
  public Object plain() {
    if (value == null) {
      throw keyPlace.error("a value is missing here. Give one, or remove the entry.");
    }
    if (isMapping()) {
      Map<String, Object> map = new LinkedHashMap<>();
      entries().forEach((key, entry) -> map.put(key, entry.plain()));
      return map;
    }
    return isList() ? items().stream().map(Node::plain).toList() : value;
  }

  /**
   * One line that is the same for any layout, quoting and comments, and differs for any content.
   */
  public String canonical() {
    StringBuilder out = new StringBuilder();
    appendTo(out);
    return out.toString();
  }

  private void appendTo(StringBuilder out) {
    String separator = "";
    if (isMapping()) {
      out.append('{');
      for (Map.Entry<String, Node> entry : entries().entrySet()) {
        entry
            .getValue()
            .appendTo(out.append(separator).append(Json.quote(entry.getKey())).append(": "));
        separator = ", ";
      }
      out.append('}');
    } else if (isList()) {
      out.append('[');
      for (Node item : items()) {
        item.appendTo(out.append(separator));
        separator = ", ";
      }
      out.append(']');
    } else {
      out.append(value == null ? "null" : isString() ? Json.quote(written) : written);
    }
  }

  private DefinitionException expected(String wanted) {
    String found =
        isMapping()
            ? "a mapping"
            : isList() ? "a list" : value == null ? "nothing" : "'" + written + "'";
    return error("expected " + wanted + ", found " + found + ".");
  }
}
