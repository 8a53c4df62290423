package dev.reprise.stage.text;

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

  /** An error that names this place and shows its line with a caret. */
  public DefinitionException error(String message) {
    String quoted = content.lines().skip(line - 1L).findFirst().orElse("").replace('\t', ' ');
    boolean fits = !quoted.isBlank() && quoted.length() <= WIDEST_QUOTE;
    String excerpt = fits ? "\n  " + quoted + "\n  " + " ".repeat(column - 1) + "^" : "";
    return new DefinitionException(this + ": " + message + excerpt);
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
