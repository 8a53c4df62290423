package dev.reprise.cli.display;

import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A terminal gets a live bar for each study. A log gets a line for each finished stage, and now and
 * then one on those that are running. Warnings and failures go to both.
 */
public final class ProgressDisplay implements RunListener, AutoCloseable {
  private static final long REDRAW_MILLIS = 250;
  private static final long LOG_MILLIS = 10_000;
  private static final String NO_WRAP = "\u001b[?7l";
  private static final String WRAP = "\u001b[?7h";
  private static final String ERASE_BELOW = "\r\u001b[J";
  private static final String LINE_UP = "\u001b[A";

  private final PrintStream err;
  private final boolean terminal;
  private final boolean everyStage;
  private final long begun = System.nanoTime();
  private final Map<String, Double> startedAt = new LinkedHashMap<>();
  private final Map<String, String> messages = new HashMap<>();
  private StudyProgress studies = new StudyProgress(List.of(), 1);
  private @Nullable Thread ticker;
  private List<String> drawn = List.of();
  private int total;
  private int finished;
  private boolean printed;
  private boolean closed;

  /** With {@code everyStage}, a terminal also gets the log's line for each stage. */
  public ProgressDisplay(PrintStream err, boolean terminal, boolean everyStage) {
    this.err = err;
    this.terminal = terminal;
    this.everyStage = everyStage;
  }

  public static String seconds(double seconds) {
    return Math.round(seconds * 10) / 10.0 + " s";
  }

  @Override
  public synchronized void planned(List<Planned> stages, int jobs) {
    total = stages.size();
    studies = new StudyProgress(stages, jobs);
  }

  @Override
  public void started(String id) {
    progress(id, "");
  }

  @Override
  public synchronized void progress(String id, String message) {
    startedAt.putIfAbsent(id, now());
    messages.put(id, message);
    studies.running(id, message, now());
    if (ticker == null) {
      ticker = new Thread(this::tick, "reprise-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  @Override
  public synchronized void finished(StageReport report) {
    finished++;
    startedAt.remove(report.id());
    StageOutcome outcome = report.outcome();
    if (outcome != StageOutcome.CURRENT && outcome != StageOutcome.NEEDS_DATA) {
      if (everyStage || outcome == StageOutcome.FAILED) {
        print(line(report));
      }
      report.warnings().forEach(warning -> print("warning: " + report.id() + ": " + warning));
    }
    studies.finished(report, now()).filter(unused -> !everyStage).ifPresent(this::print);
  }

  private static String line(StageReport report) {
    String head = (report.outcome().label() + " ".repeat(13)).substring(0, 13) + report.id();
    return switch (report.outcome()) {
      case RAN -> head + " in " + seconds(report.seconds()) + ": " + report.reason();
      case RESTORED, BLOCKED -> head + ": " + report.reason().replace('\n', ' ');
      case FAILED, CURRENT, NEEDS_DATA -> head;
    };
  }

  @Override
  public synchronized void note(String message) {
    print("note: " + message);
  }

  @Override
  public synchronized void interrupted() {
    close();
    note("Interrupted. Finished stages are kept, and the next run carries on.");
  }

  @Override
  public synchronized void close() {
    // On a terminal, an empty line sets the results apart from what was said on the way.
    draw(terminal && printed && !closed ? System.lineSeparator() : "", List.of());
    closed = true;
    if (ticker != null) {
      ticker.interrupt();
    }
  }

  private void print(String line) {
    printed = true;
    draw(line + System.lineSeparator(), drawn);
  }

  /** Replaces the live lines with text that stays and new live lines, in one write. */
  private void draw(String text, List<String> live) {
    String erase = drawn.isEmpty() ? "" : LINE_UP.repeat(drawn.size() - 1) + ERASE_BELOW;
    err.print(erase + text + (live.isEmpty() ? "" : NO_WRAP + String.join("\n", live) + WRAP));
    err.flush();
    drawn = live;
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(terminal ? REDRAW_MILLIS : LOG_MILLIS);
        showRunning();
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void showRunning() {
    if (closed) {
      return;
    }
    if (terminal) {
      draw("", studies.lines(now()).stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList());
    } else if (!startedAt.isEmpty()) {
      StringJoiner running = new StringJoiner("; ");
      startedAt.forEach(
          (id, start) -> {
            String message = messages.getOrDefault(id, "");
            running.add(
                id
                    + " "
                    + (long) (now() - start)
                    + " s"
                    + (message.isEmpty() ? "" : ", " + message));
          });
      print("running      [" + finished + "/" + total + "] " + running);
    }
  }

  private double now() {
    return (System.nanoTime() - begun) / 1e9;
  }
}
