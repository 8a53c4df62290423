package dev.reprise.script;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a line in the system's shell, and leaves no process of it behind. */
final class Shell {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final @Nullable String SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> new File(path).canExecute())
          .findFirst()
          .orElse(null);

  /**
   * Runs the line beside a watcher that reads our end of a pipe. When that closes, because the line
   * ended or Reprise died in any way, the watcher kills the whole process group.
   */
  private static final String WATCHED =
      "exec 3<&0 </dev/null; ( (read -r _ <&3; kill -9 0) >/dev/null 2>&1 & ); exec 3<&-; set -e; eval \"shift; $1\"";

  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Shell::stop)));
  }

  private Shell() {}

  /** The exit code, or empty if the time ran out. Output and errors both go to {@code log}. */
  static OptionalInt run(
      String line, Path folder, Map<String, String> variables, Path log, Optional<Duration> timeout)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command(line)).directory(folder.toFile());
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    RUNNING.add(process);
    try {
      if (SETSID == null) {
        process.getOutputStream().close();
      }
      if (timeout.isPresent()
          && !process.waitFor(timeout.get().toMillis(), TimeUnit.MILLISECONDS)) {
        return OptionalInt.empty();
      }
      return OptionalInt.of(process.waitFor());
    } finally {
      RUNNING.remove(process);
      stop(process);
    }
  }

  private static void stop(Process process) {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    try {
      process.getOutputStream().close();
      // The watcher goes first: it alone can reach children whose parent has gone.
      process.waitFor(SETSID == null ? 0 : 1, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static List<String> command(String line) {
    if (WINDOWS) {
      return List.of("cmd", "/c", String.join(" && ", line.strip().lines().toList()));
    }
    return SETSID == null
        ? List.of("/bin/sh", "-e", "-c", line)
        : List.of(SETSID, "/bin/sh", "-c", WATCHED, "sh", line);
  }
}
