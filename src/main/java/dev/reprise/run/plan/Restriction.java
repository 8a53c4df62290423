package dev.reprise.run.plan;

import dev.reprise.pipeline.Calibrate;
import dev.reprise.pipeline.Link;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.StageRecord;
import java.util.Objects;
import java.util.function.Function;

/**
 * Whether one of a stage's tables is restricted. Most are as their stage is, but a calibration's
 * fit repeats its targets, even where the stage says {@code aggregate}.
 */
public record Restriction(Function<Stage, StageRecord> records) {
  boolean covers(Link link) {
    return covers(link.source(), link.table().orElse(""));
  }

  /** {@code table} is the name within the stage. */
  public boolean covers(Stage stage, String table) {
    return records.apply(stage).restricted()
        || (stage.calibrate().isPresent()
            && table.equals(Calibrate.FIT)
            && covers(Objects.requireNonNull(stage.inputs().get(Calibrate.TARGETS))));
  }

  /** {@code path} is that of an output in the project. */
  boolean coversFile(Stage stage, String path) {
    boolean isFit = path.equals(Stage.tablePath(stage.id() + "_" + Calibrate.FIT));
    return covers(stage, isFit ? Calibrate.FIT : "");
  }
}
