package dev.reprise.cli;

import dev.reprise.adopt.judge.Reproduction;
import dev.reprise.claims.ExhibitsFile;
import dev.reprise.claims.JudgedClaim;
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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Each study's main claims, with which the end of a run opens. */
public final class MainVerdicts {
  private static final Set<StageOutcome> DONE =
      Set.of(StageOutcome.RAN, StageOutcome.RESTORED, StageOutcome.CURRENT);
  private static final String LINE = "  %-12s %s\n";

  private MainVerdicts() {}

  /** Only of the stages that this run brought up to date, so no old verdict is shown. */
  public static String of(Path project, Pipeline pipeline, List<StageReport> reports) {
    Set<String> done =
        reports.stream()
            .filter(report -> DONE.contains(report.outcome()))
            .map(StageReport::id)
            .collect(Collectors.toSet());
    StringBuilder text = new StringBuilder();
    for (Stage stage : pipeline.stages()) {
      MainClaims main =
          done.contains(stage.id())
              ? read(project.resolve(stage.filesFolder()))
              : new MainClaims(List.of());
      if (done.contains(stage.id()) && stage.filesFolder().startsWith("reports")) {
        text.append(reproduction(project.resolve(stage.filesFolder())));
      }
      if (!main.claims().isEmpty()) {
        text.append(stage.study().isEmpty() ? "" : stage.study() + ": ")
            .append(main.summary())
            .append('\n');
        main.claims().forEach(claim -> text.append(lines(claim)));
        text.append('\n');
      }
    }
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

  private static MainClaims read(Path folder) {
    Path file = folder.resolve(ExhibitsFile.NAME);
    try {
      return MainClaims.of(Files.isRegularFile(file) ? ExhibitsFile.read(file) : List.of());
    } catch (IOException e) {
      // A command may write a file of its own under that name.
      return new MainClaims(List.of());
    }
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
