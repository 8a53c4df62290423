package dev.reprise.text;

import java.util.regex.Pattern;

/**
 * A position in a text file.
 *
 * @param file the file's name as the user knows it
 * @param content the whole text, from which an error quotes its line
 * @param line counted from 1
 * @param column counted from 1
 */
public record Place(String file, String content, int line, int column) {
  private static final int WIDEST_QUOTE = 160;
  private static final Pattern LOOKALIKE =
      Pattern.compile("[\\u00a0\\u2000-\\u200d\\u202f\\u3000\\uff01-\\uff5e]");

  /** An error that names this place and shows its line with a caret. */
  public DefinitionException error(String message) {
    String quoted = content.lines().skip(line - 1L).findFirst().orElse("").replace('\t', ' ');
    boolean fits = !quoted.isBlank() && quoted.length() <= WIDEST_QUOTE;
    String excerpt = fits ? "\n  " + quoted + "\n  " + " ".repeat(column - 1) + "^" : "";
    String hint =
        LOOKALIKE.matcher(quoted).find()
            ? " The line holds a non-breaking, invisible or full-width character: retype it."
            : "";
    return new DefinitionException(this + ": " + message + hint + excerpt);
  }

  /** A message that names and shows this line, where the column is not known. */
  public String lineError(String message) {
    String quoted = content.lines().skip(line - 1L).findFirst().orElse("").strip();
    boolean fits = !quoted.isEmpty() && quoted.length() <= WIDEST_QUOTE;
    return file + ":" + line + ": " + message + (fits ? "\n  " + quoted : "");
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
