package dev.reprise.survey;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The survey statistics that SQL can call; docs/statistics.md lists them. */
public final class SqlMacros {
  private static final String TEXT = read();

  private SqlMacros() {}

  /** Statements that create every macro. */
  public static String text() {
    return TEXT;
  }

  private static String read() {
    try (InputStream in =
        Objects.requireNonNull(
            SqlMacros.class.getModule().getResourceAsStream("dev/reprise/survey/macros.sql"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
