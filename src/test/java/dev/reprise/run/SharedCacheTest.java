package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.files.SealedJson;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Co-authors' clones of one project, whose commands also read a library outside it. */
class SharedCacheTest {
  @TempDir Path folder;
  private TestProject home;
  private int clones;

  @BeforeEach
  void start() {
    Needs.shell();
    home = new TestProject(folder).write("library", "echo old");
  }

  private TestProject fresh() {
    return new TestProject(folder.resolve("clone" + clones++))
        .pipeline(
            """
            stages:
              one: {kind: command, run: "sh '%s' > a.txt", outputs: [a.txt]}
              sweep: {kind: command, inputs: [one], matrix: {g: [1, 2]}, run: (cat a.txt; echo $g) > b.txt, outputs: [b.txt]}
            """
                .formatted(home.path("library")));
  }

  private static TestProject.Call share(TestProject project) {
    return project.run("--cache", "../shared").succeeded();
  }

  private List<Path> files(String pattern) throws IOException {
    return Globs.find(home.path("shared"), pattern);
  }

  @Test
  void currentResultsAreAddedAndACloneRestoresThem() throws IOException {
    TestProject first = fresh();
    first.run().succeeded();
    assertThat(share(first).with("current")).hasSize(2);

    TestProject second = fresh();
    assertThat(second.status("--cache", "../shared").with("restored")).hasSize(2);
    assertThat(second.path("derived")).doesNotExist();
    assertThat(share(second).with("restored")).hasSize(2);
    assertThat(second.read("derived/sweep/g=2/b.txt")).isEqualTo("old\n2\n");
    assertThat(share(fresh().edit("pipeline.yaml", "[1, 2]", "[1, 2, 3]")).reason("sweep"))
        .contains("computed 1 of 3");

    List<Path> before = files("*");
    second.pipeline("stages: {}").run();
    second.run();
    second.call("gc").succeeded();
    assertThat(files("*")).isEqualTo(before);
  }

  @Test
  void damageCostsOnlyTimeAndIsRepaired() throws IOException {
    share(fresh());
    for (String pattern : List.of("*.object", "*.result1")) {
      for (int damage = 0; damage < 3; damage++) {
        for (Path file : files(pattern)) {
          String text = Files.readString(file);
          switch (damage) {
            case 0 -> Files.writeString(file, text.substring(0, text.length() / 2));
            case 1 -> Files.writeString(file, text.replace('o', 'x'));
            default -> Files.delete(file);
          }
        }
        TestProject clone = fresh();
        assertThat(share(clone).ran()).hasSize(2);
        assertThat(clone.read("derived/sweep/g=1/b.txt")).isEqualTo("old\n1\n");
        assertThat(share(fresh()).ran()).isEmpty();
      }
    }
  }

  @Test
  void aFolderThatCannotBeUsedIsNoted() {
    TestProject.Call run = fresh().run("--cache", "../library/below").succeeded();
    assertThat(run.ran()).hasSize(2);
    assertThat(run.err()).containsOnlyOnce("shared cache");
  }

  @Test
  void aResultCannotPlaceFilesOutsideItsFolder() throws IOException {
    share(fresh());
    for (Path file : files("*.result1")) {
      String json = Files.readString(file).substring(9).replace("a.txt", "../../a.txt");
      Files.writeString(file, SealedJson.seal(Json.read(json).values()));
    }
    TestProject clone = fresh();
    assertThat(share(clone).ran()).containsExactly("one");
    assertThat(clone.path("a.txt")).doesNotExist();
  }

  @Test
  void twoMayWriteAtOnce() throws IOException {
    List<CompletableFuture<TestProject.Call>> runs =
        List.of(fresh(), fresh(), fresh()).stream()
            .map(p -> CompletableFuture.supplyAsync(() -> share(p), job -> new Thread(job).start()))
            .toList();
    runs.forEach(run -> assertThat(run.join().err()).doesNotContain("shared cache"));
    assertThat(share(fresh()).ran()).isEmpty();
    assertThat(home.path("shared").toFile().list()).noneMatch(name -> name.endsWith(".partial"));
  }

  @Test
  void forceNeverReadsItAndWhatWasForcedDoesNotComeBack() {
    share(fresh());
    home.write("library", "false");
    TestProject clone = fresh();
    assertThat(clone.run("sweep", "--force", "--cache", "../shared").with("failed"))
        .containsExactly("one");
    clone.run("--force");
    clone.call("gc").succeeded();
    assertThat(clone.run("--cache", "../shared").with("failed")).containsExactly("one");

    home.write("library", "echo new");
    clone.run("--force", "--cache", "../shared").succeeded();
    TestProject later = fresh();
    assertThat(share(later).ran()).isEmpty();
    assertThat(later.read("derived/one/a.txt")).isEqualTo("new\n");
  }

  @Test
  void aggregatesAreSharedButNeedTheirData() throws IOException {
    String stages =
        """
        stages:
          hh: {kind: ingest, file: hh.csv}
          n: {kind: sql, inputs: [hh], query: SELECT count(*) FROM hh, aggregate: true}
        """;
    share(fresh().pipeline(stages).write("raw-data/hh.csv", "income\n987654321\n"));
    assertThat(files("*.result1")).hasSize(1);
    TestProject clone = fresh().pipeline(stages);
    assertThat(share(clone).with("needs-data")).containsExactly("hh", "n");
    assertThat(share(clone.write("raw-data/hh.csv", "income\n987654321\n")).outcomes())
        .containsEntry("hh", "ran")
        .containsEntry("n", "restored");
  }
}
