package dev.reprise.run.plan;

import dev.reprise.stage.StageException;
import java.util.Map;

/**
 * The tasks of some jobs failed, and not the disk or the cluster under them. A search may therefore
 * go on without those jobs. The message is that of the first.
 */
public class TaskFailure extends StageException {
  private static final long serialVersionUID = 1L;

  private final transient Map<String, String> byKey;

  public TaskFailure(Map<String, String> byKey) {
    super(byKey.values().iterator().next());
    this.byKey = byKey;
  }

  public TaskFailure(Map<String, String> byKey, Throwable cause) {
    this(byKey);
    initCause(cause);
  }

  /** Each failed job's message, in the order of the jobs. */
  public Map<String, String> byKey() {
    return byKey;
  }
}
