package dev.reprise.files;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The environment in which the user started Reprise. */
public final class Caller {
  /** The launcher sets this, to the caller's value or to nothing, whenever it overrides LC_ALL. */
  private static final String SAVED_LOCALE = "REPRISE_CALLER_LC_ALL";

  private Caller() {}

  /** Undoes in a copy of this process's environment what the launcher changed for Java's sake. */
  public static void restore(Map<String, String> environment) {
    String locale = environment.remove(SAVED_LOCALE);
    if (locale != null) {
      environment.compute("LC_ALL", (name, forJava) -> locale.isEmpty() ? null : locale);
    }
  }

  /** As {@link System#getenv(String)}. */
  public static @Nullable String variable(String name) {
    String locale = name.equals("LC_ALL") ? System.getenv(SAVED_LOCALE) : null;
    if (locale == null) {
      return System.getenv(name);
    }
    return locale.isEmpty() ? null : locale;
  }
}
