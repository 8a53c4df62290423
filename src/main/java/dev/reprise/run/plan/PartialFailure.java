package dev.reprise.run.plan;

import dev.reprise.cache.Result;
import java.util.Map;

/** A job failed, and shares the files that it had written by then. */
public final class PartialFailure extends TaskFailure {
  private static final long serialVersionUID = 1L;

  private final transient Result written;

  public PartialFailure(Map<String, String> byKey, Throwable cause, Result written) {
    super(byKey, cause);
    this.written = written;
  }

  Result written() {
    return written;
  }
}
