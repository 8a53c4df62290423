package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command runs under a guard that ends its processes, and must not be able to tell. */
class ShellTest {
  private Path folder;
  private Path log;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    Needs.program("bash");
    folder = Files.createDirectory(temporary.toRealPath().resolve("it's $a \"folder\"\n"));
    log = folder.resolve("log");
  }

  private int run(String line, Map<String, String> variables) throws Exception {
    Files.deleteIfExists(log);
    return Shell.run(line, folder, variables, log, Optional.of(Duration.ofMinutes(2)))
        .orElseThrow();
  }

  private String output(String line) throws Exception {
    assertThat(run(line, Map.of())).as(line).isZero();
    return Files.readString(log);
  }

  @Test
  void aLineDoesWhatItWouldInAShellOfItsOwn() throws Exception {
    for (String line :
        List.of(
            "pwd",
            "echo -e a",
            "exit 3",
            "exec true",
            "false",
            "cat",
            "if",
            "while true",
            "echo 'open",
            "cat <<END",
            "A=1 printenv A",
            "basename  a/b.c   .c \n",
            "no-such-program 1",
            "ls absent",
            "sh -c 'kill -9 $$'",
            "trap 'echo bye' EXIT; echo hi",
            "false; echo on",
            "echo $0 $#",
            "printenv PWD",
            "sh -c 'kill -INT $$; echo ignored'",
            "sleep 0.01 & wait",
            "ls /dev/fd")) {
      Process alone =
          new ProcessBuilder("/bin/sh", "-e", "-c", line, "sh").directory(folder.toFile()).start();
      alone.getOutputStream().close();
      String expected = new String(alone.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(run(line, Map.of())).as(line).isEqualTo(alone.waitFor());
      if (alone.exitValue() == 0) {
        assertThat(Files.readString(log)).as(line).isEqualTo(expected);
      }
    }
  }

  @Test
  void nothingCarriesOverToTheNext() throws Exception {
    String state = "umask; env | sort";
    String before = output(state);
    for (String line : List.of("umask 077", "export LEFT=1", "cd /", "set -u", "ls", "kill 0")) {
      run(line, Map.of("GIVEN", "1", "not a name", "2"));
    }
    assertThat(output(state)).isEqualTo(before);
  }

  @Test
  void anyValueArrivesAsItIs() throws Exception {
    SplittableRandom random = new SplittableRandom(5);
    List<String> pieces =
        List.of(
            "'", "\"", "\\", "\n", "$(touch x)", "`", " ", ";", "}", "é", "ā", "\t", "#", "*", "a");
    for (int round = 0; round < 40; round++) {
      StringBuilder value = new StringBuilder();
      random.ints(8, 0, pieces.size()).forEach(i -> value.append(pieces.get(i)));
      String line = round % 2 == 0 ? "printenv v" : "printf '%s\\n' \"$v\"";
      assertThat(run(line, Map.of("v", value.toString()))).isZero();
      assertThat(Files.readString(log)).isEqualTo(value + "\n");
    }
    assertThat(folder.resolve("x")).doesNotExist();
    assertThatThrownBy(() -> run("true", Map.of("v", "a\0b"))).hasMessageContaining("NUL");
  }

  @Test
  void whatACommandLeavesRunningIsEnded() throws Exception {
    for (String trap : List.of("", "trap '' TERM HUP INT; ")) {
      long orphan = Long.parseLong(output(trap + "sleep 300 & echo $!").strip());
      RealProcess.await(
          "its end", () -> ProcessHandle.of(orphan).flatMap(p -> p.info().command()).isEmpty());
    }
  }

  @Test
  void aTimeoutEndsAChildThatLeftTheGroup() throws Exception {
    String line = "bash -c 'set -m; sleep 300 & echo $!; wait'";
    assertThat(Shell.run(line, folder, Map.of(), log, Optional.of(Duration.ofSeconds(1))))
        .isEmpty();
    long child = Long.parseLong(Files.readAllLines(log).get(0));
    RealProcess.await(
        "its end", () -> ProcessHandle.of(child).flatMap(p -> p.info().command()).isEmpty());
  }

  @Test
  void aCommandThatKillsItsGroupFailsAlone() throws Exception {
    assertThat(run("kill -9 0", Map.of())).isEqualTo(137);
    assertThat(run("kill -9 $PPID; sleep 300", Map.of())).isEqualTo(137);
    assertThat(output("echo next")).isEqualTo("next\n");
  }
}
