package dev.reprise.publish;

import dev.reprise.files.Globs;
import dev.reprise.inspect.OutputCheck;
import dev.reprise.inspect.Verifier;
import dev.reprise.inspect.Verifier.Check;
import dev.reprise.inspect.Verifier.Finding;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.Runner;
import dev.reprise.run.exec.Scratch;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.RunListener;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.run.state.Workspace;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Reruns an unzipped replication package from nothing, in a copy, and compares with what it
 * published.
 */
public final class PackageCheck {
  private final Path folder;
  private final Manifest manifest;

  public PackageCheck(Path folder) {
    this.folder = folder;
    this.manifest = Manifest.read(folder);
  }

  public static boolean isPackage(Path folder) {
    return Files.exists(folder.resolve(Manifest.FILE));
  }

  /** The tolerance that the package states. */
  public double tolerance() {
    return manifest.tolerance();
  }

  /** {@code load} reads the pipeline in a folder. */
  public List<Check> verify(
      Function<Path, Pipeline> load, RunOptions options, double tolerance, RunListener listener)
      throws IOException, InterruptedException {
    List<Check> checks = new ArrayList<>();
    Checksums.altered(folder)
        .forEach(
            name ->
                checks.add(
                    new Check(
                        name, Finding.NOT_REPRODUCIBLE, "the file is not as it was published")));
    if (!checks.isEmpty()) {
      return checks;
    }
    try (Scratch scratch = Scratch.create()) {
      Pipeline pipeline = load.apply(copySources(scratch.folder()));
      Map<String, StageReport> reports = new HashMap<>();
      Runner.run(pipeline, options.searchingFirst(folder.resolve("raw-data")), listener)
          .forEach(report -> reports.put(report.id(), report));
      Set<Stage> onOtherData = new HashSet<>();
      for (Stage stage : Pipeline.withUpstream(pipeline.named(options.targets()))) {
        StageReport report = Objects.requireNonNull(reports.get(stage.id()));
        boolean lacksData = report.outcome() == StageOutcome.NEEDS_DATA;
        if (lacksData == manifest.computed().contains(stage.id())
            || stage.sources().stream().anyMatch(onOtherData::contains)) {
          onOtherData.add(stage);
        }
        checks.add(check(stage, report, scratch.folder(), tolerance, onOtherData.contains(stage)));
      }
      checks.addAll(Verifier.ifNothingWasCompared(pipeline, checks));
    }
    return checks;
  }

  private Path copySources(Path copy) throws IOException {
    for (String name : manifest.sources()) {
      Path target = copy.resolve(name).normalize();
      if (!target.startsWith(copy)) {
        throw new DefinitionException(
            Manifest.FILE
                + " lists '"
                + name
                + "', which lies outside the package. Get a sound copy.");
      }
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Files.copy(folder.resolve(name), target);
    }
    return copy;
  }

  private Check check(
      Stage stage, StageReport report, Path rerun, double tolerance, boolean onOtherData)
      throws IOException {
    if (report.outcome() == StageOutcome.FAILED || report.outcome() == StageOutcome.BLOCKED) {
      return new Check(stage.id(), Finding.NOT_REPRODUCIBLE, report.reason());
    }
    if (report.outcome() == StageOutcome.NEEDS_DATA) {
      return new Check(stage.id(), Finding.NOT_CHECKED, "it needs data");
    }
    Map<String, Path> before = new TreeMap<>();
    Map<String, Path> after = new TreeMap<>();
    for (String table : stage.tables().keySet()) {
      if (manifest.tables().contains(table)) {
        before.put(table, folder.resolve(PackageFiles.tablePath(table)));
        after.put(table, rerun.resolve(Workspace.tablePath(table)));
      }
    }
    Map<String, Path> published = filesIn(folder, PackageFiles.resultPath(stage.filesFolder()));
    if (before.isEmpty() && published.isEmpty()) {
      return new Check(
          stage.id(), Finding.NOT_CHECKED, "it ran, and the package holds no output of it");
    }
    Check check =
        OutputCheck.ofPackage(
            stage,
            new OutputCheck.Made(before, published),
            new OutputCheck.Made(after, filesIn(rerun, stage.filesFolder())),
            tolerance);
    return onOtherData && check.finding() == Finding.NOT_REPRODUCIBLE
        ? new Check(
            stage.id(),
            Finding.NOT_CHECKED,
            "the data that is here is not the data that it was published with")
        : check;
  }

  private static Map<String, Path> filesIn(Path project, String name) throws IOException {
    Path parent = project.resolve(name);
    Map<String, Path> files = new TreeMap<>();
    Globs.filesUnder(parent).forEach(file -> files.put(Globs.relative(parent, file), file));
    return files;
  }
}
