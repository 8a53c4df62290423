package dev.reprise.stage.kind;

import dev.reprise.stage.StageException;

/**
 * The stage waits for data. The message says which file, where to get it and where to put it. It
 * appears in reports, so it holds no absolute path.
 */
public final class NeedsDataException extends StageException {
  private static final long serialVersionUID = 1L;

  private final boolean dangling;

  public NeedsDataException(String message) {
    this(message, false);
  }

  private NeedsDataException(String message, boolean dangling) {
    super(message);
    this.dangling = dangling;
  }

  public static NeedsDataException danglingLink(String name) {
    return new NeedsDataException(
        "The file "
            + name
            + " is absent. It is a link that leads nowhere: restore what it points to, or remove it.",
        true);
  }

  /**
   * Whether the user has shown that a file should be there, so that a stage must not go on without
   * it.
   */
  public boolean isDanglingLink() {
    return dangling;
  }
}
