package dev.reprise.stage.kind;

import dev.reprise.stage.StageException;

/**
 * The stage waits for data. The message says which file, where to get it and where to put it. It
 * appears in reports, so it holds no absolute path.
 */
public final class NeedsDataException extends StageException {
  private static final long serialVersionUID = 1L;

  public NeedsDataException(String message) {
    super(message);
  }
}
