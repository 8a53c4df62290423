package dev.reprise.survey;

/** The survey statistics that SQL can call; docs/statistics.md lists them. */
public final class SqlMacros {
  private SqlMacros() {}

  /** Statements that create every macro. */
  public static String text() {
    return Resources.text("macros.sql");
  }
}
