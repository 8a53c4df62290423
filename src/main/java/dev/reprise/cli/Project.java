package dev.reprise.cli;

import dev.reprise.files.Observed;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The project that a command acts on. */
public record Project(Path folder, Console console) {
  public Pipeline load(Map<String, String> overrides) {
    return load(overrides, Observed.unrecorded());
  }

  public Pipeline load(Map<String, String> overrides, Observed observed) {
    return Pipeline.load(folder, Kinds.of(folder), overrides, observed);
  }

  /** For the commands that act on the last run. */
  public Workspace lastRun() throws IOException {
    Workspace workspace = Workspace.open(folder);
    if (workspace.ledger().records().isEmpty()) {
      load(Map.of());
      throw new StageException(
          "Nothing has been run in this project yet. Run 'reprise run' first.");
    }
    return workspace;
  }
}
