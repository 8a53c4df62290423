package dev.reprise.model.portfolio;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;

/** The shipped study, in a project of its own. */
final class Study {
  private Study() {}

  static TestProject copyTo(Path folder) {
    return new TestProject(folder)
        .copyShipped("stages/surveys", "stages/portfolio", "raw-data/published")
        .pipeline("include: [stages/*/stages.yaml]\n");
  }
}
