package dev.reprise.cli.display;

import dev.reprise.adopt.judge.Reproduction;
import dev.reprise.claims.ExhibitsFile;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.MainClaims;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.report.document.Inlines;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Each study's main claims, with which the end of a run opens. */
public final class MainVerdicts {
  private static final Set<StageOutcome> DONE =
      Set.of(StageOutcome.RAN, StageOutcome.RESTORED, StageOutcome.CURRENT);
  private static final String LINE = "  %-12s %s\n";

  private final Map<Stage, List<JudgedExhibit>> exhibits = new LinkedHashMap<>();
  private final Path project;

  /** Only of the stages that this run brought up to date, so no old verdict is shown. */
  public MainVerdicts(Path project, Pipeline pipeline, List<StageReport> reports) {
    this.project = project;
    Set<String> done =
        reports.stream()
            .filter(report -> DONE.contains(report.outcome()))
            .map(StageReport::id)
            .collect(Collectors.toSet());
    for (Stage stage : pipeline.stages()) {
      if (done.contains(stage.id())) {
        exhibits.put(stage, read(project.resolve(stage.filesFolder())));
      }
    }
  }

  /** All of them, main or not. */
  public List<JudgedClaim> claims() {
    return exhibits.values().stream()
        .flatMap(each -> JudgedExhibit.claimsOf(each).stream())
        .toList();
  }

  /** If {@code brief}, the claims of several studies get one line each, without their numbers. */
  public String text(boolean brief) {
    long studies =
        exhibits.values().stream().filter(each -> !MainClaims.of(each).claims().isEmpty()).count();
    StringBuilder text = new StringBuilder();
    exhibits.forEach(
        (stage, judged) -> {
          if (stage.filesFolder().startsWith("reports")) {
            text.append(reproduction(project.resolve(stage.filesFolder())));
          }
          MainClaims main = MainClaims.of(judged);
          if (!main.claims().isEmpty()) {
            text.append(stage.study().isEmpty() ? "" : stage.study() + ": ")
                .append(main.summary())
                .append('\n');
            main.claims()
                .forEach(
                    claim -> text.append(brief && studies > 1 ? oneLine(claim) : lines(claim)));
            text.append('\n');
          }
        });
    return text.toString();
  }

  /** What became of each exhibit of an adopted package. */
  private static String reproduction(Path folder) {
    try {
      return Files.readString(folder.resolve(Reproduction.SUMMARY)) + "\n";
    } catch (IOException e) {
      return "";
    }
  }

  private static List<JudgedExhibit> read(Path folder) {
    Path file = folder.resolve(ExhibitsFile.NAME);
    try {
      return Files.isRegularFile(file) ? ExhibitsFile.read(file) : List.of();
    } catch (IOException e) {
      // A command may write a file of its own under that name.
      return List.of();
    }
  }

  private static String oneLine(JudgedClaim claim) {
    String tags = claim.tags().isEmpty() ? "" : " [" + String.join("; ", claim.tags()) + "]";
    return line(claim.verdict().words(), plain(claim.says()) + tags);
  }

  private static String lines(JudgedClaim claim) {
    List<String> values = new ArrayList<>();
    String printed = claim.isStatement() ? plain(claim.role().paper()) : claim.printed();
    if (!printed.isEmpty()) {
      values.add("printed " + printed);
    }
    if (claim.hasMeasure()) {
      values.add(
          "ours "
              + claim.ours().orElseThrow().text()
              + claim.error().map(error -> " ± " + error).orElse(""));
    }
    List<String> details = new ArrayList<>(claim.tags());
    details.add(
        0,
        values.isEmpty() ? claim.evidence().replaceFirst("\\.$", "") : String.join(", ", values));
    details.removeIf(String::isEmpty);
    return line(claim.verdict().words(), plain(claim.says()))
        + (details.isEmpty() ? "" : line("", String.join("; ", details)));
  }

  private static String line(String verdict, String text) {
    return String.format(Locale.ROOT, LINE, verdict, text.replaceAll("[\\s\\p{Cc}]+", " "));
  }

  private static String plain(String label) {
    return Inlines.label(label).plain();
  }
}
