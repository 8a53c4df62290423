package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows and files that differ between the combinations of a sweep. */
class SweptInputsTest {
  @TempDir Path folder;

  @Test
  void matchingGivesEachCombinationItsOwnRows() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            params: {rhos: [0, 0.3]}
            stages:
              chain:
                kind: sql
                matrix: {rho: "${rhos}", cap: [none, 3]}
                query: SELECT $rho::DOUBLE + i AS level FROM range(2) t(i)
              solved:
                kind: sql
                inputs: {income: {table: chain, matching: [rho, cap]}}
                matrix: {rho: "${rhos}", cap: [3], mu: [1, 10]}
                query: SELECT $mu * sum(level) AS total FROM income
            """);
    project.run().succeeded();
    assertThat(project.query("SELECT rho, mu, total FROM solved"))
        .containsExactly("rho,mu,total", "0.0,1,1.0", "0.3,1,1.6", "0.0,10,10.0", "0.3,10,16.0");
    assertThat(project.run("--set", "rhos=[0, 0.3, 0.6]").reason("solved"))
        .contains("computed 2 of 6");
    project.call("verify").succeeded();

    project.edit("pipeline.yaml", "cap: [3]", "cap: [4]");
    assertThat(project.run().reason("solved")).contains("chain has no rows with {\"cap\": 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix: {spec: [a, b]}", "params_from: specs"})
  void aSweptValueNamesACommandsFile(String sweep) {
    Needs.shell();
    TestProject project =
        new TestProject(folder)
            .write("specs/a.txt", "1\n")
            .write("specs/b.txt", "2\n")
            .pipeline(
                """
            stages:
              specs: {kind: sql, query: "SELECT unnest(['a', 'b']) AS spec"}
              fit:
                kind: command
                %s
                run: (echo v; cat specs/*) > fit.csv
                files: ["specs/${spec}.txt"]
                outputs: [fit.csv]
            """
                    .formatted(sweep));
    project.run().succeeded();
    assertThat(project.query("FROM fit")).containsExactly("spec,v", "a,1", "b,2");
    assertThat(project.write("specs/b.txt", "3\n").run().reason("fit"))
        .contains("specs/b.txt changed", "computed 1 of 2");
    assertThat(project.query("FROM fit")).containsExactly("spec,v", "a,1", "b,3");
  }

  @Test
  void aSweptValueNamesARawFileOrAQuery() {
    TestProject project =
        new TestProject(folder)
            .write("raw-data/wave01.csv", "v\n1\n")
            .write("low.sql", "SELECT min(v) AS v FROM waves")
            .write("high.sql", "SELECT max(v) AS v FROM waves")
            .pipeline(
                """
            stages:
              waves: {kind: ingest, file: "wave${year}.csv", matrix: {year: [01, 02]}}
              ends: {kind: sql, inputs: [waves], sql: "${side}.sql", matrix: {side: [low, high]}}
              top: {like: ends, params: {side: high}}
            """);
    assertThat(project.run().outcomes()).containsEntry("waves", "needs-data");
    project.write("raw-data/wave02.csv", "v\n5\n").run().succeeded();
    assertThat(project.query("FROM ends")).containsExactly("side,v", "low,1", "high,5");
    assertThat(project.write("raw-data/wave02.csv", "v\n6\n").run().reason("waves"))
        .contains("computed 1 of 2");
    assertThat(project.query("FROM top")).containsExactly("v", "6");
  }

  @Test
  void aTopLevelParameterOfTheSameNameKeepsItsMeaning() {
    TestProject project =
        new TestProject(folder)
            .write("a.sql", "SELECT 1 AS v")
            .pipeline(
                """
            params: {spec: a}
            stages: {s: {kind: sql, sql: "${spec}.sql", matrix: {spec: [a, b]}}}
            """);
    project.run().succeeded();
    assertThat(project.query("FROM s")).containsExactly("spec,v", "a,1", "b,1");
  }
}
