package dev.reprise.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** A table or query cannot be used as asked. The message is written for the user. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Pattern ABSENT_TABLE =
      Pattern.compile("Table with name \"?([^\\s\"]+)\"? does not exist");

  public TableException(String message) {
    super(message);
  }

  public TableException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The name of the table that a query could not find, if that is why it failed. */
  public Optional<String> absentTable() {
    return ABSENT_TABLE
        .matcher(String.valueOf(getMessage()))
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }
}
