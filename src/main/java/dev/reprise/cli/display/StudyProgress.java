package dev.reprise.cli.display;

import dev.reprise.run.state.RunListener.Planned;
import dev.reprise.run.state.StageReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How far each study of a run has come. Times are in seconds since the run began. */
final class StudyProgress {
  /** More lines than a small window holds could not be redrawn. */
  private static final int MOST_STUDIES = 10;

  private static final int BAR = 20;
  private static final String NO_STUDY = "project";

  private static final class Study {
    final String name;
    final List<StageReport> finished = new ArrayList<>();

    /** The last message of each stage that is running. */
    final Map<String, String> running = new LinkedHashMap<>();

    int stages;

    Study(String name) {
      this.name = name.isEmpty() ? NO_STUDY : name;
    }

    boolean isDone() {
      return finished.size() == stages;
    }
  }

  private final Map<String, Study> studies = new TreeMap<>();
  private final Map<String, Study> byStage = new HashMap<>();
  private final TimeLeft timeLeft;
  private final String nameFormat;

  StudyProgress(List<Planned> stages, int jobs) {
    for (Planned stage : stages) {
      Study study = studies.computeIfAbsent(stage.study(), Study::new);
      study.stages++;
      byStage.put(stage.id(), study);
    }
    timeLeft = new TimeLeft(stages, jobs);
    int width = studies.values().stream().mapToInt(study -> study.name.length()).max().orElse(1);
    nameFormat = "%-" + width + "s  ";
  }

  void running(String id, String message, double now) {
    studyOf(id).running.put(id, message);
    timeLeft.started(id, now);
  }

  /** The line that closes the stage's study, if this was its last stage and it had work to do. */
  Optional<String> finished(StageReport report, double now) {
    Study study = studyOf(report.id());
    study.running.remove(report.id());
    study.finished.add(report);
    timeLeft.finished(report, now);
    Summary summary = new Summary(study.finished);
    return study.isDone() && !summary.isIdle() && studies.size() > 1 && study.stages > 1
        ? Optional.of(String.format(Locale.ROOT, nameFormat, study.name) + summary.counts())
        : Optional.empty();
  }

  /** A bar for each unfinished study, then the time. */
  List<String> lines(double now) {
    List<Study> open = studies.values().stream().filter(this::hasBar).toList();
    List<String> lines = new ArrayList<>();
    open.stream().limit(MOST_STUDIES).forEach(study -> lines.add(bar(study)));
    if (open.size() > MOST_STUDIES) {
      lines.add("and " + (open.size() - MOST_STUDIES) + " more studies");
    }
    lines.add((long) now + " s so far, " + TimeLeft.words(timeLeft.at(now)) + " left");
    return lines;
  }

  /** Beside studies, what belongs to none is mostly just the index, which waits for them all. */
  private boolean hasBar(Study study) {
    return !study.isDone()
        && (studies.size() == 1 || !study.equals(studies.get("")) || !study.running.isEmpty());
  }

  private String bar(Study study) {
    int filled = BAR * study.finished.size() / study.stages;
    String running =
        study.running.entrySet().stream()
            .map(
                stage ->
                    stage.getKey().substring(stage.getKey().indexOf('.') + 1)
                        + (stage.getValue().isEmpty() ? "" : " (" + stage.getValue() + ")"))
            .collect(Collectors.joining(", "));
    return String.format(
            Locale.ROOT,
            nameFormat + "[%s%s] %7s  %s",
            study.name,
            "#".repeat(filled),
            ".".repeat(BAR - filled),
            study.finished.size() + "/" + study.stages,
            running)
        .stripTrailing();
  }

  private Study studyOf(String id) {
    return Objects.requireNonNull(byStage.get(id));
  }
}
