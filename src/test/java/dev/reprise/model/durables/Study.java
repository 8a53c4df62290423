package dev.reprise.model.durables;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;

/** The shipped study, in a project of its own. */
final class Study {
  private Study() {}

  static TestProject copyTo(Path folder) {
    return new TestProject(folder)
        .copyShipped("stages/surveys", "stages/durables", "raw-data/published/durables")
        .pipeline("include: [stages/*/stages.yaml]\n");
  }
}
