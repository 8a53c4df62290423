package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command copies a folder outside the project, which changes before {@code verify} runs. */
class VerifyTest {
  @TempDir Path folder;
  private TestProject project;
  private TestProject unzipped;

  private TestProject outside() {
    return new TestProject(folder.resolve("outside"));
  }

  private void publish(String outputs, String otherStages) throws IOException {
    Needs.shell();
    project = new TestProject(folder.resolve("project"));
    project.write(
        "claims.yaml",
        "- {id: t, exhibit: T, claims: [{label: One, printed: 1, ours: SELECT 1, note: Mine.}]}");
    project.pipeline(
        "stages:\n  c: {kind: command, run: \"cp -R '%s/.' .\", outputs: [%s]}\n%s"
            .formatted(outside().folder(), outputs, otherStages));
    project.run().succeeded();
    project.call("publish", "--archive", "../package.zip").succeeded();
    unzipped = new TestProject(folder.resolve("unzipped")).unzip(folder.resolve("package.zip"));
  }

  private void assertBothSay(int exitCode, String... words) {
    for (TestProject each : List.of(project, unzipped)) {
      TestProject.Call verify = each.call("verify");
      assertThat(verify.out()).contains(words);
      assertThat(verify.exitCode()).as(verify.out()).isEqualTo(exitCode);
    }
  }

  @Test
  void everyFileCountsButItsDatesDoNot() throws IOException {
    outside().write("out/t.tex", "% Mon, Jan 05, 2026 - 10:11:12\nSlope & 0.512 \\\\\n");
    outside().write("out/deep/t.csv", "b\n0.25\n").write("t.csv", "b,at\n1,2026-01-05 10:11:12\n");
    publish("out, t.csv", "");
    assertBothSay(0, "1 identical");

    outside().edit("out/t.tex", "Mon, Jan 05, 2026 - 10:11:12", "Tue, Feb 03, 2026 - 08:00:01");
    outside().edit("t.csv", "10:11:12", "11:00:00");
    assertBothSay(0, "1 equivalent");

    outside().edit("out/t.tex", "0.512", "0.513").edit("out/deep/t.csv", "0.25", "0.5");
    outside().edit("t.csv", "1,2026", "2,2026");
    assertBothSay(1, "out/t.tex differs: line 2 had 0.512", "out/deep/t.csv differs", "b 1 -> 2");

    Files.delete(outside().path("out/t.tex"));
    assertBothSay(1, "out/t.tex is no longer written");
  }

  @Test
  void whatCannotBeComparedIsListedAndIsNotEnough() throws IOException {
    outside().write("out/fit.rds", "\0\1\2").write("out/n.txt", "5\n");
    publish("out", "");
    outside().write("out/fit.rds", "\0\1\3");
    assertBothSay(0, "partly checked    c: not compared: out/fit.rds");

    Files.delete(outside().path("out/n.txt"));
    folder = Files.createDirectory(folder.resolve("again"));
    outside().write("fit.rds", "\0\1\2");
    publish("fit.rds", "  verdicts: {kind: compare, claims: claims.yaml}");
    outside().write("fit.rds", "\0\1\3");
    assertBothSay(1, "not compared: fit.rds", "nothing compared");
  }

  @Test
  void aPackageMayLackNewerColumnsAndHaveOtherNotesButNoOtherVerdicts() throws IOException {
    outside().write("n.txt", "5\n");
    publish("n.txt", "  verdicts: {kind: compare, claims: claims.yaml}");
    unzipped.write("SHA256SUMS", "").write("results/verdicts/exhibits.json", "another layout");
    rewriteVerdicts("* EXCLUDE (main, exhibit) REPLACE ('Other words.' AS note)");
    assertThat(unzipped.call("verify").succeeded().out()).contains("1 identical, 1 equivalent");
    rewriteVerdicts("* REPLACE ('differs' AS verdict)");
    assertThat(unzipped.call("verify").out()).contains("verdict differs -> match");
  }

  private void rewriteVerdicts(String columns) throws IOException {
    Path table = unzipped.path("results/verdicts.parquet");
    try (Database database = Database.inMemory()) {
      database.save("SELECT " + columns + " FROM " + Sql.scan(table), folder.resolve("new"));
    }
    Files.move(folder.resolve("new"), table, StandardCopyOption.REPLACE_EXISTING);
  }
}
