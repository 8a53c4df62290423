package dev.reprise.run;

import static dev.reprise.run.SmallProject.statusThenRun;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.table.sql.Sql;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeverStaleTest {
  @TempDir Path folder;

  @Test
  void dataEditedWithItsSizeAndTimePreservedIsNoticed() throws Exception {
    TestProject project = SmallProject.afterFirstRun(folder);
    Path data = project.path("raw-data/people.csv");
    project.write("raw-data/people.csv", "id,age\n" + "1,30\n".repeat(10_000));
    Thread.sleep(50);
    project.run();
    FileTime time = Files.getLastModifiedTime(data);
    project.write("raw-data/people.csv", "id,age\n" + "1,31\n".repeat(10_000));
    Files.setLastModifiedTime(data, time);

    TestProject.Call run = statusThenRun(project);

    assertThat(run.ran()).containsExactly("people", "adults", "total");
    assertThat(run.reason("people")).isEqualTo("people.csv changed");
    assertThat(project.query("FROM total")).containsExactly("years", "310000");
  }

  @Test
  void aParameterChangedAddedOrRemovedRerunsItsStage() {
    TestProject project = SmallProject.afterFirstRun(folder);
    TestProject.Call changed = statusThenRun(project, "--set", "min_age=35");
    assertThat(changed.ran()).containsExactly("adults", "total");
    assertThat(changed.reason("adults")).isEqualTo("min_age: 25 -> 35");

    project.edit("pipeline.yaml", "query: SELECT 1", "params: {a: 1, b: 2}\n    query: SELECT 1");
    assertThat(statusThenRun(project).reason("other")).isEqualTo("a added; b added");
    project.edit("pipeline.yaml", ", b: 2", "");
    TestProject.Call removed = statusThenRun(project);
    assertThat(removed.ran()).containsExactly("other");
    assertThat(removed.reason("other")).isEqualTo("b removed");
  }

  @Test
  void editedSqlIsNamedAsTheCause() {
    TestProject project = SmallProject.afterFirstRun(folder).edit("adults.sql", ">=", "<");
    assertThat(project.status().reason("adults")).isEqualTo("adults.sql changed");
    assertThat(project.call("query", "FROM total").err())
        .contains("has changed since", "adults.sql changed");
    assertThat(statusThenRun(project).ran()).containsExactly("adults", "total");
  }

  @Test
  void aFailureWithdrawsOldResultsAndIsTriedAgain() {
    TestProject project =
        SmallProject.afterFirstRun(folder).edit("adults.sql", "age >=", "\n  aeg >=");

    TestProject.Call run = project.run();

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("adults.sql:2", "aeg").doesNotContain("\tat ");
    assertThat(run.outcomes())
        .containsEntry("adults", "failed")
        .containsEntry("total", "blocked")
        .containsEntry("other", "current");
    assertThat(project.path("derived/total.parquet")).doesNotExist();
    assertThat(project.call("query", "FROM total").err())
        .contains("total has no current result", "adults failed");
    assertThat(project.run().outcomes()).containsEntry("adults", "failed");
    project.edit("adults.sql", "\n  aeg >=", "age >=");
    assertThat(statusThenRun(project).succeeded().with("restored"))
        .containsExactly("adults", "total");
  }

  @Test
  void removedDataWithdrawsWhatWasMadeFromIt() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder);
    Files.delete(project.path("raw-data/people.csv"));
    assertThat(statusThenRun(project).succeeded().with("needs-data"))
        .containsExactly("people", "adults", "total");
    assertThat(project.call("query", "FROM total").err()).contains("needs data", "people.csv");
  }

  @Test
  void aRunOfOneTargetWithdrawsWhatItOutdates() {
    TestProject project = SmallProject.afterFirstRun(folder);
    TestProject.Call run = project.run("adults", "--set", "min_age=35");
    assertThat(run.err()).contains("withdrawn", "total");
    assertThat(project.call("query", "FROM total").exitCode()).isEqualTo(1);
    assertThat(project.query("FROM other")).containsExactly("one", "1");
  }

  @Test
  void aStageRemovedFromThePipelineLosesItsTable() {
    TestProject project =
        SmallProject.afterFirstRun(folder).edit("pipeline.yaml", "other:", "another:");
    project.run();
    assertThat(project.path("derived/other.parquet")).doesNotExist();
    assertThat(project.call("query", "FROM other").err()).contains("no table 'other'");
  }

  @Test
  void editedAndDeletedOutputsAreRestoredAndTheEditIsKept() throws IOException {
    TestProject project =
        SmallProject.afterFirstRun(folder).write("derived/total.parquet", "my edit");
    Files.delete(project.path("derived/other.parquet"));

    TestProject.Call run = statusThenRun(project);

    assertThat(run.with("restored")).containsExactly("total", "other");
    assertThat(run.reason("total")).isEqualTo("derived/total.parquet was edited");
    assertThat(project.table("total").integers("years")).containsExactly(70);
    assertThat(project.read("derived/.displaced/derived/total.parquet")).isEqualTo("my edit");
  }

  @Test
  void damagedObjectsAreHealedOrRecomputed() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder);
    for (Path object : Globs.filesUnder(project.path("derived/.cache/objects"))) {
      Files.writeString(object, "rot");
    }
    Files.delete(project.path("derived/adults.parquet"));

    TestProject.Call run = statusThenRun(project);

    assertThat(run.ran()).containsExactly("adults");
    assertThat(project.query("FROM total")).containsExactly("years", "70");
    assertThat(project.run().with("current")).hasSize(4);
  }

  @Test
  void sqlReadsNothingThatItDidNotDeclare() {
    TestProject project = SmallProject.afterFirstRun(folder);
    String csv = Sql.literal(project.path("raw-data/people.csv"));
    List<String> attempts =
        List.of(
            "FROM people",
            "FROM read_csv(" + csv + ")",
            "FROM " + Sql.literal(project.path("derived/people.parquet")),
            "SET enable_external_access = true; FROM read_csv(" + csv + ")",
            "COPY (SELECT 1) TO " + csv + "; SELECT 1");
    for (String sql : attempts) {
      project.pipeline(SmallProject.PIPELINE.replace("SELECT 1 AS one", Json.quote(sql)));
      assertThat(project.run().with("failed")).as(sql).containsExactly("other");
    }
    assertThat(project.read("raw-data/people.csv")).startsWith("id,age");
  }

  @Test
  void aFileEditedWhileItsStageRunsLeavesNoResult() {
    Needs.shell();
    TestProject project = new TestProject(folder).write("in.txt", "a\n").write("meddle", "");
    project.pipeline(
        """
        stages:
          copy:
            kind: command
            files: [in.txt]
            params: {home: %s}
            run: |
              if [ -e "$home/meddle" ]; then echo b > "$home/in.txt"; rm "$home/meddle"; fi
              cp in.txt out.txt
            outputs: [out.txt]
        """
            .formatted(Json.quote(folder.toString())));

    assertThat(project.run().reason("copy")).contains("changed while the stage ran");
    assertThat(project.path("derived/copy/out.txt")).doesNotExist();
    assertThat(project.run().ran()).containsExactly("copy");
  }

  @Test
  void statusIsUnsureOfWhatFollowsAMendedStage() {
    TestProject project = SmallProject.afterFirstRun(folder).edit("adults.sql", "age >=", "aeg >=");
    project.run();
    project.edit("adults.sql", "aeg >=", "(age) >=");
    TestProject.Call run = statusThenRun(project).succeeded();
    assertThat(run.ran()).containsExactly("adults");
    assertThat(run.with("restored")).containsExactly("total");
  }

  @Test
  void anOverrideThatNothingUsesIsPointedOut() {
    TestProject project =
        SmallProject.afterFirstRun(folder)
            .edit("pipeline.yaml", "{min_age: 25}", "{min_age: 25, spare: 1}");
    TestProject.Call run = project.run("--set", "spare=2", "--set", "min_age=25");
    assertThat(run.ran()).isEmpty();
    assertThat(run.err()).contains("--set spare changes nothing").doesNotContain("min_age");
  }
}
