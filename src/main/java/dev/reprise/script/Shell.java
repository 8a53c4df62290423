package dev.reprise.script;

import dev.reprise.files.Caller;
import dev.reprise.files.Host;
import dev.reprise.stage.StageException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a line in the system's shell, and leaves no process of it behind. */
final class Shell {
  /**
   * Runs its arguments as a job, in a process group of their own, and kills that group when the job
   * ends or standard input closes. Input closes however Reprise dies, even by {@code kill -9}. Java
   * cannot make a group, and bash is the one program on both Linux and macOS that can. The script
   * sets no variable before the job starts, since that might be one of the command's.
   */
  private static final String GUARD =
      """
      set -m
      # Reading from the terminal, for a password say, must fail rather than hang.
      (trap '' TTIN TTOU; exec "$@") </dev/null 2>&1 &
      set -- $!
      # Some children, such as those of timeout(1), leave the group.
      below() { for child in $(pgrep -P "$1"); do below "$child"; echo "$child"; done; }
      (read -r; kill -STOP -- "-$1"; kill -9 -- $(below "$1") "-$1") <&0 &
      set +m
      # Ctrl-C is for Reprise to handle, and is no failure of the command.
      trap '' INT HUP TERM QUIT
      wait "$1"
      set -- "$1" $?
      kill -9 -- "-$1" $!
      wait
      exit "$2"
      """;

  private static final Optional<String> BASH =
      Stream.of("/bin/bash", "/usr/local/bin/bash", "/run/current-system/sw/bin/bash")
          .filter(path -> new File(path).canExecute())
          .findFirst();

  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Shell::stop)));
  }

  private Shell() {}

  /**
   * The exit code, or empty if the time ran out. Output and errors are both added to {@code log}.
   */
  static OptionalInt run(
      String line, Path folder, Map<String, String> variables, Path log, Optional<Duration> timeout)
      throws IOException, InterruptedException {
    if (line.indexOf('\0') >= 0 || variables.toString().indexOf('\0') >= 0) {
      throw new StageException(
          "A command and its variables cannot hold a NUL character. Remove it.");
    }
    ProcessBuilder builder = new ProcessBuilder().directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    Caller.restore(environment);
    // A git hook sets these, and they would lead git to the real project.
    List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE").forEach(environment::remove);
    builder.command(
        Host.CURRENT == Host.WINDOWS
            ? WindowsCommand.words(line, variables, environment)
            : words(Variables.carry(variables, environment) + line));
    builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    // The guard's own notices about its jobs are no part of the log.
    builder.redirectError(ProcessBuilder.Redirect.DISCARD).redirectErrorStream(BASH.isEmpty());
    Process process = builder.start();
    RUNNING.add(process);
    try {
      if (BASH.isEmpty()) {
        process.getOutputStream().close();
      }
      long millis = timeout.map(Duration::toMillis).orElse(Long.MAX_VALUE);
      return process.waitFor(millis, TimeUnit.MILLISECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } finally {
      RUNNING.remove(process);
      stop(process);
    }
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    // With these flags bash reads no start-up file, and takes no options from the environment.
    BASH.ifPresent(bash -> words.addAll(List.of(bash, "--norc", "-p", "-c", GUARD, "reprise")));
    words.addAll(List.of("/bin/sh", "-e", "-c", line, "sh"));
    return words;
  }

  private static void stop(Process process) {
    // These include children that have left the command's group.
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    try {
      process.getOutputStream().close();
      // The guard goes first: it alone can reach children whose parent has gone.
      if (BASH.isPresent() && process.isAlive()) {
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
