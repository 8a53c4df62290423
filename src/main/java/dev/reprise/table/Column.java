package dev.reprise.table;

/** A column's name and type. Any column may hold nulls. */
public record Column(String name, Type type) {
  public static Column bool(String name) {
    return new Column(name, Type.BOOLEAN);
  }

  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }
}
