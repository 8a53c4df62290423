package dev.reprise.script;

import static dev.reprise.text.ShellWords.quote;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A shell that stays open and starts one command after another, in a process group of its own.
 * Setting up such a group takes four processes, which cost more than a short command does.
 */
final class Supervisor {
  private static final @Nullable String SETSID = findSetsid();

  /**
   * {@code cat} passes our requests on. When its input closes, because we gave up or Reprise died
   * in any way, the whole group is killed; so too if the shell that takes the requests ends.
   */
  private static final String GROUP =
      "trap '' TERM IO; { cat; kill -9 0; } | { (trap - TERM IO; exec /bin/sh); kill -9 0; }";

  /** Ends what a command left running. Few programs that survive TERM have a handler for IO. */
  private static final String REPORT = "; set -- $?; kill -s TERM 0; kill -s IO 0; cd /; echo $1\n";

  /** Words in which the shell would expand nothing, the first of them no assignment. */
  private static final Pattern PLAIN_WORDS = Pattern.compile("\\w[\\w.+-]*( [ \\w.+/=:,@%-]*)?\n?");

  private static final Pattern SHELL_NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final int KILLED = 128 + 9;
  private static final Queue<Supervisor> IDLE = new ConcurrentLinkedQueue<>();

  private final Process process;
  private final BlockingQueue<Integer> exitCodes = new LinkedBlockingQueue<>();
  private volatile boolean ended;

  private Supervisor() throws IOException {
    process =
        new ProcessBuilder(SETSID, "/bin/sh", "-c", GROUP)
            .directory(new File("/"))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Thread listener = new Thread(this::listen, "reprise-shell");
    listener.setDaemon(true);
    listener.start();
    send("trap : TERM IO\n");
  }

  static boolean isAvailable() {
    return SETSID != null;
  }

  /** An idle one, or else a new one. */
  static Supervisor take() throws IOException {
    Supervisor idle = IDLE.poll();
    return idle == null ? new Supervisor() : idle.ended ? take() : idle;
  }

  /** Java would put off its exit by 0.3 s for the threads that wait on them. */
  static void dismissIdle() {
    for (Supervisor idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      try {
        idle.process.getOutputStream().close();
      } catch (IOException e) {
        idle.process.destroyForcibly();
      }
    }
  }

  /** The root of the command's processes. Closing its input kills them all. */
  Process process() {
    return process;
  }

  /** The exit code, or empty if the time ran out. */
  OptionalInt run(String line, Path folder, Map<String, String> variables, Path log, long millis)
      throws IOException, InterruptedException {
    send(
        "{ cd -P "
            + quote(folder.toAbsolutePath().toString())
            + " && "
            + start(line, assignments(variables))
            + "; } </dev/null >"
            + quote(log.toAbsolutePath().toString())
            + " 2>&1"
            + REPORT);
    Integer exitCode = exitCodes.poll(millis, TimeUnit.MILLISECONDS);
    return exitCode == null ? OptionalInt.empty() : OptionalInt.of(exitCode);
  }

  /** Offers it to the next command. */
  void release() {
    IDLE.add(this);
  }

  /**
   * As in make, a program with plain arguments needs no shell of its own, unless it is built in.
   */
  private static String start(String line, String assignments) {
    String inShell = assignments + "/bin/sh -e -c " + quote(line) + " sh";
    if (!PLAIN_WORDS.matcher(line).matches()) {
      return inShell;
    }
    String words = line.strip();
    int space = words.indexOf(' ');
    String program = space < 0 ? words : words.substring(0, space);
    // The backslash keeps a word such as "if" from being parsed.
    return "if PATH=/dev/null command -v "
        + program
        + " >/dev/null; then "
        + inShell
        + "; else "
        + assignments
        + "\\"
        + words
        + "; fi";
  }

  private static String assignments(Map<String, String> variables) {
    StringBuilder known = new StringBuilder();
    StringBuilder odd = new StringBuilder();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (SHELL_NAME.matcher(variable.getKey()).matches()) {
        known.append(variable.getKey()).append('=').append(quote(variable.getValue())).append(' ');
      } else {
        odd.append(quote(variable.getKey() + "=" + variable.getValue())).append(' ');
      }
    }
    return known + (odd.isEmpty() ? "" : "/usr/bin/env -- " + odd);
  }

  private void send(String request) throws IOException {
    process.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  private void listen() {
    try (BufferedReader answers = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = answers.readLine(); line != null; line = answers.readLine()) {
        exitCodes.add(Integer.valueOf(line));
      }
    } catch (IOException | NumberFormatException e) {
      Shell.stop(process);
    } finally {
      ended = true;
      exitCodes.add(KILLED);
    }
  }

  private static @Nullable String findSetsid() {
    for (String path : List.of("/usr/bin/setsid", "/bin/setsid")) {
      if (new File(path).canExecute()) {
        return path;
      }
    }
    return null;
  }
}
