package dev.reprise.stage;

/** A stage cannot do its work. The message gives the user the cause and the cure. */
public class StageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StageException(String message) {
    super(message);
  }

  public StageException(String message, Throwable cause) {
    super(message, cause);
  }
}
