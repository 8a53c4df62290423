package dev.reprise.cli;

import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageReport;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One line a finished stage. A terminal also gets a live line; a log, a plain one now and then. */
public final class ProgressDisplay implements RunListener, AutoCloseable {
  private static final long REDRAW_MILLIS = 150;
  private static final long LOG_MILLIS = 10_000;
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintStream err;
  private final boolean terminal;
  private final Map<String, Long> startedAt = new LinkedHashMap<>();
  private final Map<String, String> messages = new ConcurrentHashMap<>();
  private @Nullable Thread ticker;
  private int total;
  private int finished;

  public ProgressDisplay(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  public static String seconds(double seconds) {
    return Math.round(seconds * 10) / 10.0 + " s";
  }

  @Override
  public synchronized void planned(int stages) {
    total = stages;
  }

  @Override
  public synchronized void started(String id) {
    startedAt.putIfAbsent(id, System.nanoTime());
    if (ticker == null) {
      ticker = new Thread(this::tick, "reprise-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  @Override
  public void progress(String id, String message) {
    if (messages.put(id, message) == null) {
      started(id);
    }
  }

  @Override
  public synchronized void finished(StageReport report) {
    finished++;
    startedAt.remove(report.id());
    String head = (report.outcome().label() + " ".repeat(13)).substring(0, 13) + report.id();
    switch (report.outcome()) {
      case RAN -> print(head + " in " + seconds(report.seconds()) + ": " + report.reason());
      case RESTORED, BLOCKED -> print(head + ": " + report.reason().replace('\n', ' '));
      case FAILED -> print(head);
      case CURRENT, NEEDS_DATA -> {
        return;
      }
    }
    report.warnings().forEach(warning -> print("warning: " + report.id() + ": " + warning));
  }

  @Override
  public synchronized void note(String message) {
    print("note: " + message);
  }

  @Override
  public synchronized void close() {
    startedAt.clear();
    if (ticker != null) {
      ticker.interrupt();
      err.print(terminal ? ERASE_LINE : "");
    }
  }

  private void print(String line) {
    err.println(terminal ? ERASE_LINE + line : line);
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(terminal ? REDRAW_MILLIS : LOG_MILLIS);
        showRunning();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void showRunning() {
    StringJoiner running = new StringJoiner("; ");
    startedAt.forEach(
        (id, start) -> {
          String message = messages.getOrDefault(id, "");
          running.add(
              id
                  + " "
                  + (System.nanoTime() - start) / 1_000_000_000
                  + " s"
                  + (message.isEmpty() ? "" : ", " + message));
        });
    if (startedAt.isEmpty()) {
      return;
    }
    String line = "[" + finished + "/" + total + "] " + running;
    if (terminal) {
      err.print(ERASE_LINE + NO_WRAP + line.replaceAll("\\p{Cntrl}", " ") + WRAP);
      err.flush();
    } else {
      err.println("running      " + line);
    }
  }
}
