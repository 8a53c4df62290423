package dev.reprise.cli.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.run.state.RunListener.Planned;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyProgressTest {
  private static final List<Planned> STAGES =
      List.of(
          new Planned("a.solve", "a", List.of(), 100),
          new Planned("a.report", "a", List.of("a.solve"), 20),
          new Planned("long.solve", "long", List.of(), 60));

  private static StageReport report(String id, StageOutcome outcome) {
    return new StageReport(id, outcome, "", 0, true, false, List.of(), List.of());
  }

  @Test
  void eachUnfinishedStudyHasABar() {
    StudyProgress progress = new StudyProgress(STAGES, 2);
    progress.running("a.solve", "", 0);
    progress.running("long.solve", "3 of 8", 0);
    assertThat(progress.lines(40))
        .containsExactly(
            "a     [....................]     0/2  solve",
            "long  [....................]     0/1  solve (3 of 8)",
            "40 s so far, about 80 s left");

    assertThat(progress.finished(report("long.solve", StageOutcome.RAN), 60)).isEmpty();
    assertThat(progress.finished(report("a.solve", StageOutcome.RAN), 100)).isEmpty();
    assertThat(progress.lines(100))
        .containsExactly("a     [##########..........]     1/2", "100 s so far, about 20 s left");
    assertThat(progress.finished(report("a.report", StageOutcome.RAN), 120))
        .contains("a     2 ran");
  }

  @Test
  void theEstimateIsTheLongestChainOrTheSharedWork() {
    assertThat(new TimeLeft(STAGES, 8).at(0)).isEqualTo(120);
    assertThat(new TimeLeft(STAGES, 1).at(0)).isEqualTo(180);
  }

  @Test
  void aSlowMachineLengthensTheEstimate() {
    TimeLeft time = new TimeLeft(STAGES, 1);
    time.started("a.solve", 0);
    assertThat(time.at(299)).as("an overdue stage still counts").isGreaterThan(100);
    time.finished(report("a.solve", StageOutcome.RAN), 300);
    assertThat(time.at(300)).isCloseTo(3 * 80, within(10.0));
  }
}
