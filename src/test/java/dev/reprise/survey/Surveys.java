package dev.reprise.survey;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;

/** A project with the shipped surveys and nothing else. */
final class Surveys {
  private Surveys() {}

  static TestProject in(Path folder, String stages) {
    return new TestProject(folder)
        .copyShipped("stages/surveys")
        .pipeline("include: [stages/*/stages.yaml]\n" + stages);
  }

  static TestProject in(Path folder) {
    return in(folder, "");
  }
}
