package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.run.state.Workspace;
import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command's work is neither lost nor done twice. */
class CommandWorkTest {
  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    Needs.shell();
    project = new TestProject(folder);
  }

  private String home() {
    return Json.quote(project.folder().toString());
  }

  @Test
  void aFailedCommandsFolderIsKeptUntilItsNextRun() {
    project.pipeline(
        "stages: {a: {kind: command, run: echo hours > draws.rds; exit 3, outputs: [draws.rds]}}");

    assertThat(project.run().reason("a")).contains("It wrote draws.rds", "derived/.logs/a.failed/");
    project.call("gc").succeeded();
    assertThat(project.read("derived/.logs/a.failed/draws.rds")).isEqualTo("hours\n");
    project.edit("pipeline.yaml", "exit 3", "exit 0").run().succeeded();
    assertThat(project.path("derived/.logs/a.failed")).doesNotExist();
  }

  @Test
  void outputsComeBackAsTheyWereWritten() throws IOException {
    project
        .pipeline(
            """
        stages:
          a:
            kind: command
            run: mkdir -p o/empty; echo true > o/plain; cp o/plain o/tool; chmod +x o/tool; echo x > o/.RData; ln -s plain o/alias
            outputs: [o]
          b: {kind: command, inputs: [a], run: 'o/tool; test ! -x o/plain; test -d o/empty; test -s o/.RData; cmp o/alias o/plain'}
        """)
        .run()
        .succeeded();
    Files.delete(project.path("derived/a/o/tool"));

    assertThat(project.run().with("restored")).containsExactly("a");
    assertThat(project.path("derived/a/o/tool")).isExecutable();
    assertThat(Files.isExecutable(project.path("derived/a/o/plain"))).isFalse();
    assertThat(project.path("derived/a/o/empty")).isEmptyDirectory();
  }

  @Test
  void aUsersFileThatAnOutputLinksToStaysTheirs() {
    project
        .write("own/t.txt", "mine")
        .pipeline(
            "stages: {a: {kind: command, params: {home: %s}, run: 'ln -s \"$home/own\" o', outputs: [o]}}"
                .formatted(home()))
        .run()
        .succeeded();
    assertThat(project.read("own/t.txt") + project.read("derived/a/o/t.txt")).isEqualTo("minemine");
  }

  @Test
  void gcKeepsWhatAFailedSweepFinished() {
    project.pipeline(
        "stages: {s: {kind: command, params: {home: %s}, matrix: {k: [1, 2, 3]}, run: 'test $k != 2 || test -e \"$home/mended\"'}}"
            .formatted(home()));
    for (int attempt = 0; attempt < 3; attempt++) {
      assertThat(project.run().with("failed")).containsExactly("s");
    }
    project.call("gc").succeeded();
    assertThat(project.write("mended", "").run().reason("s")).contains("computed 1 of 3");
  }

  @Test
  void savingAScriptUnchangedWhileItRunsCostsNothing() {
    project
        .write(
            "code/a.sh",
            "cp code/a.sh \"$home/code/a.sh\"; echo >> \"$home/calls\"; touch \"$home/code/.a.sh.swp\"")
        .pipeline(
            "stages: {a: {kind: command, params: {home: %s}, files: [code], run: sh code/a.sh}}"
                .formatted(home()))
        .run()
        .succeeded();
    project.run().succeeded();
    assertThat(project.read("calls")).isEqualTo("\n");
  }

  @Test
  void renamingCostsNothingButTwinsAreEachComputed() {
    project.pipeline(
        """
        stages:
          first: {kind: command, run: echo $$ > o, outputs: [o]}
          twin: {kind: command, run: echo $$ > o, outputs: [o]}
          reader: {kind: command, inputs: [first], run: cp o p, outputs: [p]}
        """);
    assertThat(project.run("-j", "1").ran()).hasSize(3);
    String result = project.read("derived/first/o");

    assertThat(project.edit("pipeline.yaml", "first", "renamed").run().succeeded().ran()).isEmpty();
    assertThat(project.read("derived/renamed/o"))
        .isEqualTo(result)
        .isNotEqualTo(project.read("derived/twin/o"));
  }

  @Test
  void aPartialCommandSharesWhatItWroteBeforeItFailed() throws Exception {
    project
        .write("pkg/out/old.tex", "old")
        .write("pkg/go.sh", "echo new > out/t.tex; echo > stray.log; exit 1")
        .pipeline(
            "stages: {a: {kind: command, folder: pkg, files: [.], run: sh go.sh, outputs: [out, never.csv], partial: true}}");

    assertThat(project.run().exitCode()).isEqualTo(1);
    assertThat(Workspace.open(project.folder()).ledger().get("a").result().files())
        .containsOnlyKeys("out/t.tex", "written-elsewhere.txt", "taken-as-given.txt");
    assertThat(project.path("derived/a")).doesNotExist();
    assertThat(project.edit("pkg/go.sh", "exit 1", "").run().succeeded().err())
        .contains("did not write never.csv");
    assertThat(project.read("derived/a/written-elsewhere.txt")).isEqualTo("stray.log\n");
  }

  @Test
  void aCommandGetsTheCallersLocale() throws Exception {
    project.pipeline(
        "stages: {a: {kind: command, env: [LC_ALL], run: 'echo ${LC_ALL-none} ${REPRISE_CALLER_LC_ALL-} > o', outputs: [o]}}");
    for (String locale : List.of("", "POSIX")) {
      List<String> command =
          new ArrayList<>(List.of("env", "LC_ALL=C.UTF-8", "REPRISE_CALLER_LC_ALL=" + locale));
      command.addAll(RealProcess.command(project.folder(), List.of(), "run"));
      assertThat(RealProcess.start(command, project.path("log")).waitFor()).isZero();
      assertThat(project.read("derived/a/o").strip()).isEqualTo(locale.isEmpty() ? "none" : locale);
    }
  }

  @Test
  void aParameterThatNoShellCanNameGetsAnotherName() {
    project.pipeline(
        "stages: {a: {kind: command, params: {risk-aversion: 2, PPID: 3, OPTIND: x}, run: 'echo $risk_aversion $_PPID $_OPTIND > o', outputs: [o]}}");
    assertThat(project.run().succeeded().err()).contains("Read it as risk_aversion");
    assertThat(project.read("derived/a/o")).isEqualTo("2 3 x\n");
  }

  @Test
  void dashAndBashGiveTheSameVariables() throws Exception {
    Map<String, String> variables = new TreeMap<>();
    for (String name :
        "RANDOM SECONDS LINENO IFS PS1 PS4 PWD UID EUID GROUPS TMOUT SHLVL HISTCMD BASH BASH_ENV line"
            .split(" ")) {
      variables.put(name, "7");
    }
    String line =
        variables.keySet().stream()
            .map(name -> "echo " + name + " \"$" + name + "\"; printenv " + name + "; ")
            .collect(Collectors.joining());
    for (String shell : List.of("dash", "bash")) {
      Needs.program(shell);
      ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(true);
      builder.command(
          shell,
          "-o",
          shell.equals("bash") ? "posix" : "errexit",
          "-ec",
          Variables.carry(variables, builder.environment()) + line + "true");
      assertThat(
              new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .as(shell)
          .isEqualTo(
              variables.keySet().stream()
                  .map(name -> name + " 7\n7\n")
                  .collect(Collectors.joining()));
    }
  }

  @Test
  void aStataInputIsReadAlikeByPandasAndByIngest() throws IOException {
    Needs.succeeds("/usr/bin/python3", "-c", "import pandas");
    project
        .write(
            "read.py",
            "import pandas\nd = pandas.read_stata('t.dta')\nd['essay'] = d.essay.str.len()\nd.to_csv('o.txt', index=False)")
        .pipeline(
            """
        stages:
          t:
            kind: sql
            query: |
              FROM (VALUES (-1, 3000000000, 9007199254740993, 0.1::DOUBLE, true, 'é', repeat('x', 3000), DATE '1959-12-31', TIMESTAMP '2020-01-02 03:04:05'),
                           (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL))
                v("int", big, id, "a b", a_b, word, essay, day, time)
          a: {kind: command, inputs: [t], input_format: stata, files: [read.py], outputs: [o.txt, copy.dta],
              run: 'test "$(echo t.*)" = t.dta; cp t.dta copy.dta; /usr/bin/python3 read.py'}
        """);

    assertThat(project.run().succeeded().err())
        .contains("'a b' is named a_b_2", "'id' has integers too long");
    assertThat(project.read("derived/a/o.txt").lines())
        .containsExactly(
            "v_int,big,id,a_b_2,a_b,word,essay,day,time",
            "-1.0,3000000000.0,9007199254740993,0.1,1.0,é,3000,1959-12-31,2020-01-02 03:04:05",
            ",,,,,,0,,");
    Files.copy(
        project.path("derived/a/copy.dta"),
        Files.createDirectory(project.path("raw-data")).resolve("t.dta"));
    project.pipeline("stages: {t: {kind: ingest, file: t.dta}}").run().succeeded();
    assertThat(project.query("SELECT v_int, length(essay) AS n, day FROM t LIMIT 1"))
        .containsExactly("v_int,n,day", "-1,3000,1959-12-31");
  }
}
