package dev.reprise.script;

import dev.reprise.stage.StageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Runs a line in the system's shell, and leaves no process of it behind. */
final class Shell {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Shell::stopAll));
  }

  private Shell() {}

  /** The exit code, or empty if the time ran out. Output and errors both go to {@code log}. */
  static OptionalInt run(
      String line, Path folder, Map<String, String> variables, Path log, Optional<Duration> timeout)
      throws IOException, InterruptedException {
    if (line.indexOf('\0') >= 0 || variables.toString().indexOf('\0') >= 0) {
      throw new StageException(
          "A command and its variables cannot hold a NUL character. Remove it.");
    }
    long millis = timeout.isPresent() ? timeout.get().toMillis() : Long.MAX_VALUE;
    if (!Supervisor.isAvailable()) {
      return runAlone(line, folder, variables, log, millis);
    }
    Supervisor supervisor = Supervisor.take();
    RUNNING.add(supervisor.process());
    OptionalInt exit = OptionalInt.empty();
    try {
      exit = supervisor.run(line, folder, variables, log, millis);
      return exit;
    } finally {
      RUNNING.remove(supervisor.process());
      if (exit.orElse(-1) == 0) {
        supervisor.release();
      } else {
        stop(supervisor.process());
      }
    }
  }

  private static OptionalInt runAlone(
      String line, Path folder, Map<String, String> variables, Path log, long millis)
      throws IOException, InterruptedException {
    List<String> command =
        WINDOWS
            ? List.of("cmd", "/c", String.join(" && ", line.strip().lines().toList()))
            : List.of("/bin/sh", "-e", "-c", line);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    RUNNING.add(process);
    try {
      process.getOutputStream().close();
      return process.waitFor(millis, TimeUnit.MILLISECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } finally {
      RUNNING.remove(process);
      stop(process);
    }
  }

  private static void stopAll() {
    Supervisor.dismissIdle();
    RUNNING.forEach(Shell::stop);
  }

  static void stop(Process process) {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    try {
      process.getOutputStream().close();
      // A supervisor goes first: it alone can reach children whose parent has gone.
      process.waitFor(Supervisor.isAvailable() ? 1 : 0, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
