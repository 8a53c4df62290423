package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.FileStamp;
import dev.reprise.files.Globs;
import dev.reprise.files.Sha256;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * The pipeline that most tests of the cache run: data -> adults -> total, and an unrelated stage.
 */
final class SmallProject {
  static final String PIPELINE =
      """
      params: {min_age: 25}
      stages:
        people:
          kind: ingest
          file: people.csv
        adults:
          kind: sql
          inputs: [people]
          params: {min_age: "${min_age}"}
          sql: adults.sql
        total:
          kind: sql
          inputs: [adults]
          query: SELECT sum(age) AS years FROM adults
        other:
          kind: sql
          query: SELECT 1 AS one
      """;

  private SmallProject() {}

  static TestProject afterFirstRun(Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(PIPELINE)
            .write("raw-data/people.csv", "id,age\n1,20\n2,30\n3,40\n")
            .write("adults.sql", "SELECT * FROM people WHERE age >= $min_age");
    assertThat(project.run().succeeded().ran())
        .containsExactly("people", "adults", "total", "other");
    return project;
  }

  /** Runs, after checking that {@code status} foresaw every outcome of which it was certain. */
  static TestProject.Call statusThenRun(TestProject project, String... arguments) {
    TestProject.Call status = project.status(arguments);
    TestProject.Call run = project.run(arguments);
    status
        .field("certain")
        .forEach(
            (id, certain) -> {
              if (certain.equals("true")) {
                assertThat(run.outcomes())
                    .as("status of " + id)
                    .containsEntry(id, status.outcomes().get(id));
              }
            });
    return run;
  }

  /** Every file below a folder, with its content and times. */
  static Map<Path, String> everyByte(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (Path file : Globs.filesUnder(folder)) {
      files.put(file, Sha256.of(file) + FileStamp.of(file));
    }
    return files;
  }
}
