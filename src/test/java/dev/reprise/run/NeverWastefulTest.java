package dev.reprise.run;

import static dev.reprise.run.SmallProject.statusThenRun;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cache.Cache;
import dev.reprise.files.Disk;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Globs;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.table.sql.TableDigest;
import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeverWastefulTest {
  @TempDir Path folder;

  @Test
  void touchingReformattingReorderingAndOtherThreadsRerunNothing() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder);
    for (Path file : Globs.filesUnder(folder)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    }
    project.pipeline(
        """
        # The same stages, written another way.
        stages:
          other: {query: 'SELECT 1 AS one', kind: sql, description: Now described}
          total: {inputs: {adults: adults}, kind: "sql", query: SELECT sum(age) AS years FROM adults}
          adults: {sql: adults.sql, params: {min_age: 25}, inputs: people, kind: sql}
          people: {file: people.csv, kind: ingest}
        """
            .replace("\n", "\r\n"));
    assertThat(statusThenRun(project, "-j", "7").with("current")).hasSize(4);
  }

  @Test
  void aCopiedOrMovedProjectIsCurrentAndItsCatalogFollows() throws IOException {
    Path first = SmallProject.afterFirstRun(folder.resolve("first")).folder();
    TestProject copy = new TestProject(folder.resolve("it's a [copy] a=1"));
    for (Path file : Globs.filesUnder(first)) {
      Path target = copy.folder().resolve(first.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
    Disk.deleteTree(first);

    assertThat(statusThenRun(copy).with("current")).hasSize(4);
    try (Database database = Database.inMemory()) {
      database.execute(
          "ATTACH " + Sql.literal(copy.path("derived/catalog.duckdb")) + " AS c (READ_ONLY)");
      assertThat(database.query("FROM c.total").integers("years")).containsExactly(70);
    }
    assertThat(copy.run("--force").succeeded().ran()).hasSize(4);
  }

  @Test
  void anIdenticalResultStopsTheRerun() {
    TestProject project = SmallProject.afterFirstRun(folder);
    assertThat(project.status("--set", "min_age=26").reason("total"))
        .isEqualTo("if adults gives a new result");
    assertThat(statusThenRun(project, "--set", "min_age=26").ran()).containsExactly("adults");
    assertThat(project.query("FROM total")).containsExactly("years", "70");
  }

  @Test
  void aReaderOfOneTableIgnoresItsSibling() {
    Needs.shell();
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            params: {b: 1}
            stages:
              two: {kind: command, params: {b: "${b}"}, run: 'printf "x\\n1\\n" > a.csv; printf "x\\n$b\\n" > b.csv', outputs: [a.csv, b.csv]}
              reads_a: {kind: sql, inputs: [two], query: FROM two}
              reads_b: {kind: sql, inputs: [two_b], query: FROM two_b}
            """);
    project.run().succeeded();
    assertThat(statusThenRun(project, "--set", "b=2").ran()).containsExactly("two", "reads_b");
  }

  @Test
  void goingBackRestores() {
    TestProject project = SmallProject.afterFirstRun(folder);
    project.run("--set", "min_age=35");
    TestProject.Call back = statusThenRun(project);
    assertThat(back.ran()).isEmpty();
    assertThat(back.with("restored")).containsExactly("adults", "total");
    assertThat(project.table("total").integers("years")).containsExactly(70);
  }

  @Test
  void anUnchangedLargeFileIsNotReadAgain() throws Exception {
    Path large = Files.write(folder.resolve("large"), new byte[1 << 20]);
    Needs.that(
        FileStamp.of(large).changed() % 1_000_000_000 != 0,
        "this file system has no fine change times");
    Thread.sleep(50);
    Cache first = Cache.of(folder);
    String hash = first.hashes().of(large);
    first.saveMemos();

    Cache second = Cache.of(folder);

    assertThat(second.hashes().of(large)).isEqualTo(hash);
    assertThat(first.hashes().bytesRead()).isEqualTo(1 << 20);
    assertThat(second.hashes().bytesRead()).isZero();
  }

  @Test
  void aRunWithNothingToDoDoesNotLoadDuckDb() throws Exception {
    Path project = SmallProject.afterFirstRun(folder.resolve("project")).folder();
    Path log = folder.resolve("log");
    assertThat(
            RealProcess.start(RealProcess.command(project, List.of("-verbose:class"), "run"), log)
                .waitFor())
        .isZero();
    assertThat(Files.readString(log))
        .contains("4 current", "dev.reprise.run.plan.Planner")
        .doesNotContain("org.duckdb", "org.apache.poi");
  }

  @Test
  void unorderedSqlGivesTheSameTableOnAnyNumberOfThreads() throws IOException {
    Set<TableDigest> digests = new HashSet<>();
    for (String threads : List.of("1", "8")) {
      TestProject project =
          new TestProject(folder.resolve(threads))
              .pipeline(
                  """
              stages:
                rows: {kind: sql, query: "SELECT i % 1000 AS g, random() / (i + 1) AS x FROM range(300000) t(i)"}
                sums: {kind: sql, inputs: [rows], query: "SELECT g, sum(x) AS s FROM rows GROUP BY g ORDER BY g % 3"}
              """);
      project.run("-j", threads).succeeded();
      digests.add(ParquetTables.digest(project.path("derived/sums.parquet")));
    }
    assertThat(digests).hasSize(1);
  }
}
