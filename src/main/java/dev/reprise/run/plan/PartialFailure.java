package dev.reprise.run.plan;

import dev.reprise.cache.Result;
import dev.reprise.stage.StageException;

/** A job failed, and shares the files that it had written by then. */
public final class PartialFailure extends StageException {
  private static final long serialVersionUID = 1L;

  private final transient Result written;

  public PartialFailure(String message, Throwable cause, Result written) {
    super(message, cause);
    this.written = written;
  }

  Result written() {
    return written;
  }
}
