package dev.reprise.run.plan;

import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.StageReport;
import java.util.Optional;

/**
 * What to do with a stage, and why.
 *
 * @param outcome RAN means that it must run
 * @param origin whether a wait for data or a failure starts at this stage
 * @param record where the stage will stand, unless it must run
 * @param job present unless its inputs or data are lacking
 */
public record Decision(
    StageOutcome outcome, String reason, boolean origin, StageRecord record, Optional<Job> job) {
  public StageReport report(double seconds, boolean certain) {
    return new StageReport(
        record.id(),
        outcome,
        reason,
        seconds,
        certain,
        origin,
        record.result().warnings(),
        record.result().objections());
  }
}
