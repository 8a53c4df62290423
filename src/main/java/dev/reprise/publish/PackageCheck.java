package dev.reprise.publish;

import dev.reprise.inspect.TableDiff;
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
import dev.reprise.table.sql.ParquetTables;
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
import java.util.function.Function;

/**
 * Reruns an unzipped replication package from nothing, in a copy, and compares with what it
 * published.
 */
public final class PackageCheck {
  private static final int DIFFERENCES_SHOWN = 3;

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
      Stage stage, StageReport report, Path rerun, double tolerance, boolean onOtherData) {
    if (report.outcome() == StageOutcome.FAILED || report.outcome() == StageOutcome.BLOCKED) {
      return new Check(stage.id(), Finding.NOT_REPRODUCIBLE, report.reason());
    }
    if (report.outcome() == StageOutcome.NEEDS_DATA) {
      return new Check(stage.id(), Finding.NOT_CHECKED, "it needs data");
    }
    List<String> published =
        stage.tables().keySet().stream().filter(manifest.tables()::contains).toList();
    if (published.isEmpty()) {
      return new Check(
          stage.id(), Finding.NOT_CHECKED, "it ran, and the package holds no table of it");
    }
    boolean identical = true;
    List<String> differences = new ArrayList<>();
    for (String table : published) {
      Path before = folder.resolve(PackageFiles.tablePath(table));
      Path after = rerun.resolve(Workspace.tablePath(table));
      if (!ParquetTables.digest(before).equals(ParquetTables.digest(after))) {
        identical = false;
        TableDiff.between(
                ParquetTables.read(before), ParquetTables.read(after), tolerance, DIFFERENCES_SHOWN)
            .lines()
            .forEach(line -> differences.add(table + ", " + line));
      }
    }
    if (differences.isEmpty()) {
      return new Check(stage.id(), identical ? Finding.IDENTICAL : Finding.WITHIN_TOLERANCE, "");
    }
    return onOtherData
        ? new Check(
            stage.id(),
            Finding.NOT_CHECKED,
            "the data that is here is not the data that it was published with")
        : new Check(stage.id(), Finding.NOT_REPRODUCIBLE, String.join("; ", differences));
  }
}
