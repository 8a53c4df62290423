package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @TempDir Path folder;

  @Test
  void aMatrixStacksItsTablesAndOneMoreValueComputesOnlyThat() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "stages: {s: {kind: sql, matrix: {a: [1, 2], b: [x, y]}, query: SELECT $b || $a AS v}}");
    project.run().succeeded();
    assertThat(project.query("FROM s"))
        .containsExactly("a,b,v", "1,x,x1", "1,y,y1", "2,x,x2", "2,y,y2");

    project.call("gc");
    assertThat(project.edit("pipeline.yaml", "[1, 2]", "[1, 3, 2]").run().reason("s"))
        .contains("computed 2 of 6");
  }

  @Test
  void paramsFromRunsOnceARowAndKeepsLists() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            params: {rows: 2}
            stages:
              targets: {kind: sql, params: {rows: "${rows}"}, query: "SELECT i AS k, [0.5, i] AS pair FROM range($rows) t(i)"}
              s: {kind: sql, params_from: targets, query: "SELECT $k AS k, list_sum($pair) AS v"}
            """);
    project.run().succeeded();
    assertThat(project.query("SELECT k, v FROM s")).containsExactly("k,v", "0,0.5", "1,1.5");
    assertThat(project.run("--set", "rows=3").reason("s")).contains("computed 1 of 3");
    assertThat(project.run("--set", "rows=0").reason("s")).contains("targets has no rows");
  }

  @Test
  void aFailingCombinationIsNamedAndTheOthersAreKept() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "stages: {s: {kind: sql, matrix: {a: [1, 2, 3]}, query: \"SELECT if($a = 2, error('no'), 1) AS v\"}}");
    assertThat(project.run().reason("s")).contains("At {\"a\": 2}");
    assertThat(project.edit("pipeline.yaml", "1, 2, 3", "1, 3").run().reason("s"))
        .contains("computed 0 of 2");
  }

  @Test
  void aParameterNeverHidesAColumn() {
    TestProject project =
        new TestProject(folder)
            .pipeline("stages: {s: {kind: sql, matrix: {a: [1, 2]}, query: SELECT 1 AS a}}");
    assertThat(project.run().reason("s")).contains("would replace a column");
  }

  @Test
  void aThousandCombinationsWork() {
    Needs.shell();
    String ten = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "stages: {s: {kind: command, matrix: {a: %s, b: %s, c: %s}, run: echo $a$b$c > v.txt, outputs: [v.txt]}}"
                    .formatted(ten, ten, ten));
    assertThat(project.run().reason("s")).contains("computed 1000 of 1000");
    assertThat(project.read("derived/s/a=4,b=0,c=7/v.txt")).isEqualTo("407\n");
  }

  @Test
  void valuesOfSeveralTypesAreStackedAsText(@TempDir Path home) {
    TestProject mixed =
        new TestProject(home)
            .pipeline(
                "stages: {a: {kind: sql, matrix: {cap: [none, 3], g: [0.5, 2]}, query: SELECT $g * 2 AS v}}");
    assertThat(mixed.run().succeeded().ran()).containsExactly("a");
    assertThat(mixed.query("SELECT cap, g + v AS sum FROM a"))
        .containsExactly("cap,sum", "none,1.5", "none,6.0", "3,1.5", "3,6.0");
  }
}
