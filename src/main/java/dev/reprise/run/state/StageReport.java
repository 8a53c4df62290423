package dev.reprise.run.state;

import java.util.List;

/**
 * What a run did with one stage, or what it would do.
 *
 * @param certain false if it depends on the result of a stage that has not run yet
 * @param origin whether a wait for data or a failure starts at this stage, and not upstream
 */
public record StageReport(
    String id,
    StageOutcome outcome,
    String reason,
    double seconds,
    boolean certain,
    boolean origin,
    List<String> warnings,
    List<String> objections) {
  /** What the next run would report, if nothing changed. */
  public StageReport repeated() {
    return outcome == StageOutcome.RAN || outcome == StageOutcome.RESTORED
        ? new StageReport(id, StageOutcome.CURRENT, "", 0, certain, false, warnings, objections)
        : this;
  }
}
