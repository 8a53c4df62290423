package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandKindTest {
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    Needs.shell();
    project = new TestProject(folder);
  }

  @Test
  void parametersArriveAsVariablesAndStayText() {
    project
        .pipeline(
            """
        stages:
          a:
            kind: command
            params: {label: "x; touch hacked $(id)", list: [1, 2.5]}
            run: printf '%s\\n' "${label}" "$list" > out.txt; ls >> out.txt
            outputs: [out.txt]
        """)
        .run()
        .succeeded();
    assertThat(project.read("derived/a/out.txt"))
        .isEqualTo("x; touch hacked $(id)\n[1, 2.5]\nout.txt\n");
  }

  @Test
  void tablesComeInAsCsvAndParquetAndCommandsHandOverTheirFiles() {
    project
        .write(
            "lib/tool.sh", "cp t.csv fit.csv; test -s t.parquet; mkdir plots; echo p > plots/p.txt")
        .pipeline(
            """
        stages:
          t: {kind: sql, query: "SELECT '007' AS id, 2.5 AS x"}
          a: {kind: command, inputs: [t], files: [lib], run: sh -e lib/tool.sh, outputs: [plots, fit.csv]}
          b: {kind: command, inputs: [a], run: cat plots/p.txt fit.csv > both.txt, outputs: [both.txt]}
        """)
        .run()
        .succeeded();
    assertThat(project.query("FROM a")).containsExactly("id,x", "007,2.5");
    assertThat(project.read("derived/b/both.txt")).isEqualTo("p\nid,x\n007,2.5\n");
    assertThat(project.write("lib/new.sh", "").run().reason("a")).isEqualTo("lib/new.sh added");
  }

  @Test
  void typesComeFromTheWholeOutput() {
    project
        .pipeline(
            """
        stages:
          a: {kind: command, run: '(echo id,x; yes 1,2 | head -50000; echo 007,2.6; echo 8,NA) > a.csv', outputs: [a.csv]}
        """)
        .run()
        .succeeded();
    assertThat(project.query("FROM a WHERE id <> '1'")).containsExactly("id,x", "007,2.6", "8,");
  }

  @Test
  void aToolsVersionAndDeclaredVariablesAreInTheKey() {
    project
        .write("version", "1")
        .pipeline(
            "stages: {a: {kind: command, run: 'true', env: {MODE: fast}, tools: [cat version]}}")
        .run()
        .succeeded();
    assertThat(project.write("version", "2").run().reason("a"))
        .isEqualTo("the output of 'cat version' changed");
    assertThat(project.edit("pipeline.yaml", "fast", "slow").run().reason("a")).contains("MODE");
    assertThat(project.edit("pipeline.yaml", "cat version", "no-such-tool").run().reason("a"))
        .contains("Install the tool");
  }

  @Test
  void aFailureShowsAndKeepsItsLogAndLetsOthersFinish() {
    TestProject.Call run =
        project
            .pipeline(
                """
            stages:
              a: {kind: command, run: "echo going wrong >&2\\nfalse\\ntrue"}
              b: {kind: command, run: 'true', outputs: [absent.txt]}
              c: {kind: command, run: 'true'}
            """)
            .run();
    assertThat(run.reason("a")).contains("exited with 1", "going wrong", "derived/.logs/a.log");
    assertThat(project.read("derived/.logs/a.log")).isEqualTo("going wrong\n");
    assertThat(run.reason("b")).contains("pipeline.yaml:3", "did not write 'absent.txt'");
    assertThat(run.ran()).containsExactly("c");
  }

  @Test
  void independentStagesRunAtOnce() {
    String stage =
        "{kind: command, params: {at: %s}, timeout: 60, run: 'touch \"$at/%s\"; until [ -e \"$at/%s\" ]; do sleep 0.01; done'}";
    String at = Json.quote(project.folder().toString());
    project.pipeline(
        "stages: {a: "
            + stage.formatted(at, "a", "b")
            + ", b: "
            + stage.formatted(at, "b", "a")
            + "}");
    assertThat(project.run("-j", "2").ran()).containsExactly("a", "b");
  }

  @Test
  void lettersAndLongIdentifiersInAnOutputStayText(@TempDir Path home) {
    Needs.shell();
    TestProject made =
        new TestProject(home)
            .write(
                "in.txt",
                "sex,owns,id,ok,big\nF,yes,12345678901234567891,TRUE,1e30\nF,no,12345678901234567892,FALSE,2\n")
            .pipeline(
                "stages: {a: {kind: command, files: [in.txt], run: cp in.txt o.csv, outputs: [o.csv]}}");
    made.run().succeeded();
    assertThat(made.query("SELECT sex, owns, id, typeof(ok) AS ok, typeof(big) AS big FROM a"))
        .containsExactly(
            "sex,owns,id,ok,big",
            "F,yes,12345678901234567891,BOOLEAN,DOUBLE",
            "F,no,12345678901234567892,BOOLEAN,DOUBLE");
  }

  @Test
  void generatedFilesAreNeverAmongACommandsFiles(@TempDir Path home) {
    Needs.shell();
    TestProject made =
        new TestProject(home)
            .pipeline("stages: {a: {kind: command, files: ['*'], run: ls > o, outputs: [o]}}");
    assertThat(made.run().succeeded().ran()).containsExactly("a");
    assertThat(made.run().succeeded().ran()).isEmpty();

    TestProject.Call hidden = made.edit("pipeline.yaml", "'*'", "derived/a/o").run();
    assertThat(hidden.exitCode()).isEqualTo(2);
    assertThat(hidden.err()).contains("no other stage writes 'derived/a/o'");
  }
}
