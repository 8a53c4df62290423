package dev.reprise.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The declaration of one parameter of a model. It is required unless it has a default. */
public final class Param {
  private enum Shape {
    NUMBER("a number"),
    INTEGER("a whole number"),
    FLAG("true or false"),
    TEXT("text"),
    NUMBERS("a list of numbers"),
    MATRIX("a list of equally long lists of numbers"),
    TEXTS("a list of texts");

    private final String description;

    Shape(String description) {
      this.description = description;
    }
  }

  private final String name;
  private final String meaning;
  private final Shape shape;
  private final List<String> choices;
  private final boolean required;
  private final @Nullable Object fallback;

  private Param(
      String name,
      String meaning,
      Shape shape,
      List<String> choices,
      boolean required,
      @Nullable Object fallback) {
    this.name = name;
    this.meaning = meaning;
    this.shape = shape;
    this.choices = choices;
    this.required = required;
    this.fallback = fallback;
  }

  private static Param of(String name, String meaning, Shape shape, String... choices) {
    return new Param(name, meaning, shape, List.of(choices), true, null);
  }

  public static Param number(String name, String meaning) {
    return of(name, meaning, Shape.NUMBER);
  }

  public static Param integer(String name, String meaning) {
    return of(name, meaning, Shape.INTEGER);
  }

  public static Param flag(String name, String meaning) {
    return of(name, meaning, Shape.FLAG);
  }

  /** Any text, or one of {@code choices} if some are given. */
  public static Param text(String name, String meaning, String... choices) {
    return of(name, meaning, Shape.TEXT, choices);
  }

  public static Param numbers(String name, String meaning) {
    return of(name, meaning, Shape.NUMBERS);
  }

  public static Param matrix(String name, String meaning) {
    return of(name, meaning, Shape.MATRIX);
  }

  /** A list of texts, each one of {@code choices} if some are given. */
  public static Param texts(String name, String meaning, String... choices) {
    return of(name, meaning, Shape.TEXTS, choices);
  }

  /** With a default, as numerical settings have and economic parameters do not. */
  public Param orElse(Object value) {
    return new Param(name, meaning, shape, choices, false, value);
  }

  /** May be left out; ask {@link Params#has}. */
  public Param optional() {
    return new Param(name, meaning, shape, choices, false, null);
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  public boolean required() {
    return required;
  }

  public Optional<Object> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** What a value must be, in words. */
  public String expected() {
    if (choices.isEmpty()) {
      return shape.description;
    }
    return (shape == Shape.TEXT ? "one of " : "a list from ") + String.join(", ", choices);
  }

  public boolean accepts(Object value) {
    return switch (shape) {
      case NUMBER -> isNumber(value);
      case INTEGER -> value instanceof Number n && n.doubleValue() == n.intValue();
      case FLAG -> value instanceof Boolean;
      case TEXT -> isChoice(value);
      case NUMBERS -> isListOf(value, Param::isNumber);
      case TEXTS -> isListOf(value, this::isChoice);
      case MATRIX ->
          isListOf(value, row -> isListOf(row, Param::isNumber))
              && ((List<?>) value).stream().map(row -> ((List<?>) row).size()).distinct().count()
                  <= 1;
    };
  }

  private boolean isChoice(Object value) {
    return value instanceof String && (choices.isEmpty() || choices.contains(value));
  }

  private static boolean isNumber(Object value) {
    return value instanceof Number number && !Double.isNaN(number.doubleValue());
  }

  private static boolean isListOf(Object value, Predicate<Object> test) {
    return value instanceof List<?> list && list.stream().allMatch(test);
  }
}
