package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.StageRecord;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeverLostTest {
  private static final int CHAIN = 30;

  @TempDir Path folder;

  /** Each stage adds a line to its source's file, and notes in a journal that it ran. */
  private TestProject chain(String name) {
    Needs.shell();
    TestProject project = new TestProject(folder.resolve(name));
    StringBuilder yaml = new StringBuilder("params: {word: one}\nstages:\n");
    for (int i = 0; i < CHAIN; i++) {
      String copy = i == 0 ? "" : "cat s" + (i - 1) + ".txt; ";
      yaml.append(
          "  s%d: {kind: command, inputs: [%s], params: {word: \"${word}\", journal: %s}, run: '(%secho $word) > s%d.txt; echo $word %d >> \"$journal\"', outputs: [s%d.txt]}\n"
              .formatted(
                  i,
                  i == 0 ? "" : "s" + (i - 1),
                  Json.quote(project.path("journal").toString()),
                  copy,
                  i,
                  i,
                  i));
    }
    return project.pipeline(yaml.toString()).write("journal", "");
  }

  private Process start(TestProject project, String... arguments) throws IOException {
    return RealProcess.start(
        RealProcess.command(project.folder(), List.of(), arguments),
        Files.createTempFile(folder, "log", ""));
  }

  @Test
  void aRunKilledAtAnyMomentIsCarriedOn() throws Exception {
    TestProject project = chain("project");
    SplittableRandom random = new SplittableRandom(7);
    for (int round = 0; round < 12; round++) {
      String word = "w" + round;
      String awaited = word + " " + random.nextInt(CHAIN) + "\n";
      Process process = start(project, "run", "--set", "word=" + word);
      RealProcess.await(awaited, () -> project.read("journal").contains(awaited));
      TimeUnit.MICROSECONDS.sleep(random.nextInt(8_000));
      process.destroyForcibly().waitFor();

      for (Path file : Globs.filesUnder(project.path("derived"))) {
        if (file.toString().matches(".*derived/s\\d+/.*")) {
          int stage = Integer.parseInt(file.getParent().getFileName().toString().substring(1));
          assertThat(Files.readAllLines(file)).as("no half-written file").hasSize(stage + 1);
        }
      }
      project.run("--set", "word=" + word).succeeded();
      assertThat(project.read("derived/s29/s29.txt")).isEqualTo((word + "\n").repeat(CHAIN));
      assertThat(
              project.read("journal").lines().filter(line -> line.startsWith(word + " ")).count())
          .as("at most the interrupted stage ran twice")
          .isBetween((long) CHAIN, CHAIN + 1L);
      assertThat(project.path("derived/.displaced")).doesNotExist();
    }
  }

  @Test
  void noChildOutlivesAnInterruptAKillOrATimeout() throws Exception {
    Needs.program("bash");
    for (String ending : List.of("interrupt", "kill", "timeout")) {
      TestProject project = new TestProject(folder.resolve(ending)).write("pid", "");
      project.pipeline(
          """
          stages:
            slow:
              kind: command
              params: {pid: %s}
              run: (sleep 300 & echo $! > "$pid"); sleep 300
              timeout: %s
          """
              .formatted(
                  Json.quote(project.path("pid").toString()),
                  ending.equals("timeout") ? "1s" : "5m"));
      Process process = start(project, "run");
      RealProcess.await("the child", () -> project.read("pid").endsWith("\n"));
      switch (ending) {
        case "interrupt" -> process.destroy();
        case "kill" -> process.destroyForcibly();
        default -> assertThat(process.waitFor()).isEqualTo(1);
      }
      long orphan = Long.parseLong(project.read("pid").strip());
      RealProcess.await(
          "its end after " + ending,
          () -> ProcessHandle.of(orphan).flatMap(p -> p.info().command()).isEmpty());
      process.waitFor();
      assertThat(project.status().ran()).containsExactly("slow");
    }
  }

  @Test
  void afterAKillQueryRefusesWhatTheRunHadNotReached() throws Exception {
    Needs.shell();
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            params: {n: 0}
            stages:
              first: {kind: command, params: {n: "${n}", mark: %s}, run: 'touch "$mark$n"; sleep $n; printf "n\\n$n\\n" > n.csv', outputs: [n.csv]}
              second: {kind: sql, inputs: [first], query: FROM first}
            """
                    .formatted(Json.quote(folder.resolve("mark").toString())));
    project.run().succeeded();
    Process process = start(project, "run", "--set", "n=300");
    RealProcess.await("the stage", () -> Files.exists(folder.resolve("mark300")));
    process.destroyForcibly().waitFor();

    assertThat(project.call("query", "FROM second").err()).contains("second has no current result");
    assertThat(project.run().ran()).isEmpty();
    assertThat(project.query("FROM second")).containsExactly("n", "0");
  }

  @Test
  void twoRunsAtOnceComputeEachStageOnce() throws Exception {
    TestProject project = chain("project");
    Process first = start(project, "run");
    Process second = start(project, "run");
    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
    assertThat(project.read("journal").lines()).hasSize(CHAIN);
    assertThat(project.run().with("current")).hasSize(CHAIN);
  }

  @Test
  void aFullDiskFailsClearlyAndTheNextRunCarriesOn() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    Needs.succeeds("unshare", "-m", "mount", "-t", "tmpfs", "none", disk.toString());
    Files.writeString(
        folder.resolve("pipeline.yaml"),
        """
        stages:
          small: {kind: command, run: echo 1 > a.txt, outputs: [a.txt]}
          large: {kind: command, inputs: [small], run: head -c 700000 /dev/zero > b.bin, outputs: [b.bin]}
        """);
    String script =
        "mount -t tmpfs -o size=1m none \"$0\"; cp \"$0/../pipeline.yaml\" \"$0\"; \"$@\"; mount -o remount,size=9m \"$0\"; \"$@\"";
    List<String> command =
        new ArrayList<>(List.of("unshare", "-m", "sh", "-c", script, disk.toString()));
    command.addAll(RealProcess.command(disk, List.of(), "run"));

    assertThat(RealProcess.start(command, folder.resolve("log")).waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("log")))
        .contains("The disk is full", "1 current, 1 restored")
        .doesNotContain("\tat ");
  }

  @Test
  void aLedgerCutAtAnyLengthStillOpensAndLosesNoResult() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder);
    Path ledger = project.path("derived/.cache/ledger");
    byte[] whole = Files.readAllBytes(ledger);
    List<StageRecord> records = Ledger.read(ledger).records();
    for (int length = 0; length < whole.length; length++) {
      Files.write(ledger, Arrays.copyOf(whole, length));
      assertThat(Ledger.read(ledger).records()).isSubsetOf(records);
      if (length % 400 == 0) {
        assertThat(project.run().succeeded().ran()).isEmpty();
      }
    }
  }

  @Test
  void anOpenCatalogDoesNotBreakARunAndAUsersTablesAreKept() {
    TestProject project = SmallProject.afterFirstRun(folder);
    try (Database other = Database.inMemory()) {
      other.execute("ATTACH " + Sql.literal(project.path("derived/catalog.duckdb")) + " AS c");
      other.execute("CREATE TABLE c.mine AS SELECT 1 AS x; CHECKPOINT c");
      project.edit("pipeline.yaml", "AS one", "AS uno").run().succeeded();
    }
    try (Database later = Database.inMemory()) {
      later.execute("ATTACH " + Sql.literal(project.path("derived/catalog.duckdb")) + " AS c");
      assertThat(later.query("FROM c.other").integers("uno")).containsExactly(1);
    }
    assertThat(project.path("derived/.displaced/derived/catalog.duckdb")).exists();
  }

  @Test
  void readOnlyCommandsChangeNoByte() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder);
    Map<Path, String> before = SmallProject.everyByte(folder);
    for (String line :
        List.of(
            "status",
            "status --set min_age=1 --force",
            "query TABLE\ttotal",
            "graph",
            "diff",
            "verify")) {
      project.call(line.split(" ")).succeeded();
    }
    assertThat(SmallProject.everyByte(folder)).isEqualTo(before);
  }

  @Test
  void aUsersFileBesideTheOutputsSurvives() {
    Needs.shell();
    TestProject project =
        new TestProject(folder)
            .pipeline("stages: {a: {kind: command, run: echo 1 > a.txt, outputs: [a.txt]}}");
    project.run();
    project.write("derived/a/notes.txt", "mine").pipeline("stages: {}").run().succeeded();
    project.call("gc").succeeded();
    assertThat(project.path("derived/a/a.txt")).doesNotExist();
    assertThat(project.read("derived/a/notes.txt")).isEqualTo("mine");
  }

  @Test
  void aLaterFormatIsRefusedUntouched() throws IOException {
    TestProject project = SmallProject.afterFirstRun(folder).write("derived/.cache/format", "99\n");
    Map<Path, String> before = SmallProject.everyByte(folder);
    assertThat(project.call("run").err()).contains("format 99", "Upgrade");
    assertThat(SmallProject.everyByte(folder)).isEqualTo(before);
  }
}
