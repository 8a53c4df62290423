package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that look at a project: query, diff, verify, graph and gc. */
class InspectionTest {
  private TestProject project;

  @BeforeEach
  void run(@TempDir Path folder) {
    project =
        new TestProject(folder)
            .pipeline(
                """
            params: {rate: 0.5}
            stages:
              rates: {kind: sql, params: {rate: "${rate}"}, query: "FROM (VALUES ('safe', 0.25), ('a,\\"b\\"', $rate)) t(asset, rate)"}
              mean: {kind: sql, inputs: [rates], query: SELECT avg(rate) AS mean FROM rates}
            """);
    project.run().succeeded();
  }

  @Test
  void queryPrintsEachFormat() {
    assertThat(project.query("FROM rates"))
        .containsExactly("asset,rate", "safe,0.25", "\"a,\"\"b\"\"\",0.5");
    assertThat(project.call("query", "FROM mean").out()).isEqualTo(" mean\n-----\n0.375\n");
    assertThat(project.call("query", "FROM mean", "--format", "json").out())
        .isEqualToIgnoringWhitespace("[{\"mean\": 0.375}]");
    assertThat(project.call("query", "FROM rate").err()).contains("Did you mean 'rates'?");
    assertThat(project.query("SELECT sum(1) AS n FROM rates")).containsExactly("n", "2");
    assertThat(project.query("SHOW TABLES")).containsExactly("name", "mean", "rates");
  }

  @Test
  void diffListsWhatMoved() {
    project.run("--set", "rate=0.75");
    assertThat(project.call("diff").out())
        .contains("a,\"b\": rate 0.5 -> 0.75", "mean 0.375 -> 0.5")
        .doesNotContain("safe");
    project.run("--set", "rate=0.75");
    assertThat(project.call("diff").out()).contains("Nothing moved");
  }

  @Test
  void verifyNamesOnlyTheStageThatIsNotReproducible() {
    assertThat(project.call("verify").succeeded().out()).contains("2 identical");
    project.edit("pipeline.yaml", "$rate))", "epoch_us(now()) * 1e-15))");
    assertThat(project.call("verify").out()).contains("out of date");
    project.run();

    TestProject.Call verify = project.call("verify");

    assertThat(verify.exitCode()).isEqualTo(1);
    assertThat(verify.out()).contains("not reproducible  rates", "1 identical, 1 not reproducible");
    assertThat(project.call("verify", "--tolerance", "1e-3").succeeded().out())
        .contains("1 within tolerance");
  }

  @Test
  void verifyComparesACsvFileThatIsNoTable() {
    Needs.shell();
    project
        .pipeline(
"""
stages:
  a: {kind: command, run: 'echo x > a.csv; mkdir more; pwd > more/b.csv', outputs: [a.csv, more]}
""")
        .run()
        .succeeded();
    assertThat(project.call("verify").out()).contains("the file more/b.csv differs");
  }

  @Test
  void graphPrintsBothDialects() {
    assertThat(project.call("graph").out()).startsWith("digraph").contains("\"rates\" -> \"mean\"");
    assertThat(project.call("graph", "--format", "mermaid").out())
        .startsWith("flowchart")
        .contains("s0 --> s1");
  }

  @Test
  void gcKeepsTheLastTwoRuns() {
    project.run("--set", "rate=1");
    project.run("--set", "rate=2");
    assertThat(project.call("gc").out()).startsWith("Freed 2 objects");
    assertThat(project.run("--set", "rate=1").with("restored")).hasSize(2);
    assertThat(project.run().ran()).hasSize(2);
  }

  @Test
  void aWrongCallExitsWithTwoAndASuggestion() {
    Map<String, String> calls =
        Map.of(
            "rn",
            "run",
            "run maen",
            "Did you mean 'mean'?",
            "run --set rat=1",
            "Did you mean 'rate'?",
            "run -j 0",
            "between 1",
            "run --data nowhere",
            "not a folder");
    calls.forEach(
        (line, message) -> {
          TestProject.Call call = project.call(line.split(" "));
          assertThat(call.exitCode()).as(line).isEqualTo(2);
          assertThat(call.err()).contains(message);
        });
  }
}
