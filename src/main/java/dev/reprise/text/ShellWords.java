package dev.reprise.text;

/** Text as one word of a POSIX shell. */
public final class ShellWords {
  private ShellWords() {}

  /** Between single quotes the shell treats no character specially. */
  public static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
