package dev.reprise.cli;

import dev.reprise.run.Outcome;
import dev.reprise.run.StageReport;
import dev.reprise.stage.text.Json;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What is said at the end of {@code run} and {@code status}. */
record Summary(List<StageReport> reports) {
  private static final int MOST_OBJECTIONS = 40;

  boolean anyFailed() {
    return reports.stream().anyMatch(report -> report.outcome() == Outcome.FAILED);
  }

  /** Such as "3 ran, 20 current". */
  String counts() {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (StageReport report : reports) {
      counts.put(report.outcome(), counts.getOrDefault(report.outcome(), 0) + 1);
    }
    StringJoiner text = new StringJoiner(", ").setEmptyValue("No stages");
    for (Map.Entry<Outcome, Integer> count : counts.entrySet()) {
      text.add(count.getValue() + " " + count.getKey().label());
    }
    return text.toString();
  }

  /** Each lacking file once, at the stage that reads it. */
  void printWaiting(PrintStream out) {
    for (StageReport report : reports) {
      if (report.outcome() == Outcome.NEEDS_DATA && report.origin()) {
        out.println("needs-data   " + report.id() + ": " + report.reason());
      }
    }
  }

  void printFailures(PrintStream out) {
    for (StageReport report : reports) {
      if (report.outcome() == Outcome.FAILED) {
        out.println("error: " + report.id() + " failed: " + report.reason());
      }
    }
  }

  /** Returns whether there were any to print, which is only with {@code --strict}. */
  boolean printObjections(PrintStream out, boolean strict) {
    if (!strict) {
      return false;
    }
    List<String> lines = new ArrayList<>();
    reports.forEach(
        report ->
            report.objections().forEach(objection -> lines.add(report.id() + ": " + objection)));
    lines.stream().limit(MOST_OBJECTIONS).forEach(line -> out.println("strict: " + line));
    if (lines.size() > MOST_OBJECTIONS) {
      out.println("strict: and " + (lines.size() - MOST_OBJECTIONS) + " more.");
    }
    return !lines.isEmpty();
  }

  String json(boolean forecast) {
    StringJoiner stages =
        new StringJoiner(",\n  ", "{\"stages\": [\n  ", "\n]}").setEmptyValue("{\"stages\": []}");
    for (StageReport report : reports) {
      Map<String, Object> stage = new LinkedHashMap<>();
      stage.put("id", report.id());
      stage.put("outcome", report.outcome().label());
      stage.put("reason", report.reason());
      stage.put("seconds", report.seconds());
      if (forecast) {
        stage.put("certain", report.certain());
      }
      stages.add(Json.write(stage));
    }
    return stages.toString();
  }
}
