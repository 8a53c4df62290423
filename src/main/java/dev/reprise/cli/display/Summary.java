package dev.reprise.cli.display;

import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.text.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is said at the end of {@code run} and {@code status}. */
public record Summary(List<StageReport> reports) {
  private static final int MOST_OBJECTIONS = 40;

  public boolean isIdle() {
    return reports.stream()
        .allMatch(
            report ->
                report.outcome() == StageOutcome.CURRENT
                    || report.outcome() == StageOutcome.NEEDS_DATA);
  }

  /** Of the same run again, if nothing changed. */
  public Summary repeated() {
    return new Summary(reports.stream().map(StageReport::repeated).toList());
  }

  /** Such as "3 ran, 20 current". */
  public String counts() {
    Map<StageOutcome, Integer> counts = new EnumMap<>(StageOutcome.class);
    for (StageReport report : reports) {
      counts.put(report.outcome(), counts.getOrDefault(report.outcome(), 0) + 1);
    }
    StringJoiner text = new StringJoiner(", ").setEmptyValue("No stages");
    for (Map.Entry<StageOutcome, Integer> count : counts.entrySet()) {
      text.add(count.getValue() + " " + count.getKey().label());
    }
    return text.toString();
  }

  /** Each lacking file once, with the stages that read it. */
  public String waiting() {
    Map<String, List<String>> readers = new LinkedHashMap<>();
    for (StageReport report : reports) {
      if (report.outcome() == StageOutcome.NEEDS_DATA && report.origin()) {
        readers.computeIfAbsent(report.reason(), reason -> new ArrayList<>()).add(report.id());
      }
    }
    List<String> lines = new ArrayList<>();
    readers.forEach(
        (reason, ids) -> lines.add("needs-data   " + String.join(", ", ids) + ": " + reason));
    if (!lines.isEmpty()) {
      lines.add(
          "note: --data DIR adds a folder laid out like raw-data/. A stage's 'file' may list other"
              + " names and formats that will do.");
    }
    return lines(lines.stream());
  }

  public String failures() {
    return lines(
        reports.stream()
            .filter(report -> report.outcome() == StageOutcome.FAILED)
            .map(report -> "error: " + report.id() + " failed: " + report.reason()));
  }

  /** What {@code --strict} fails on. */
  public String objections() {
    List<String> all =
        reports.stream()
            .flatMap(
                report ->
                    report.objections().stream()
                        .map(text -> "strict: " + report.id() + ": " + text))
            .toList();
    String more =
        all.size() > MOST_OBJECTIONS
            ? "strict: and " + (all.size() - MOST_OBJECTIONS) + " more.\n"
            : "";
    return lines(all.stream().limit(MOST_OBJECTIONS)) + more;
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }

  public String json(boolean forecast) {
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
    return stages + "\n";
  }
}
