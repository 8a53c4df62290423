package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedWorkspaceTest {
  @TempDir Path folder;

  @Test
  void aWorkspaceBesideAnAggregateIsNeitherPackagedNorShared() throws IOException {
    Needs.shell();
    TestProject project =
        new TestProject(folder.resolve("project"))
            .write("raw-data/people.csv", "name\nSECRET\n")
            .pipeline(
                "stages: {a: {kind: command, files: [raw-data/people.csv], outputs: [out], aggregate: true,"
                    + " run: 'mkdir out; echo mean 3 > out/m.txt; tail -n 1 raw-data/people.csv > out/.RData'}}");
    Path open = folder.resolve("open");

    project.call("run", "--cache", open.resolve("cache").toString()).succeeded();
    assertThat(project.call("publish", "--archive", "all.zip").succeeded().err())
        .contains("derived/a/out/.RData is left out");

    new TestProject(open).unzip(project.path("all.zip"));
    assertThat(project.read("derived/a/out/.RData")).contains("SECRET");
    assertThat(Globs.filesUnder(open)).anyMatch(file -> file.endsWith("m.txt"));
    for (Path file : Globs.filesUnder(open)) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("SECRET");
    }
  }
}
