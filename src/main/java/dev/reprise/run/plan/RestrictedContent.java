package dev.reprise.run.plan;

import dev.reprise.files.FileHashes;
import dev.reprise.files.FileRoles;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Globs;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.RestrictedList;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.RawData;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a file that the project tracks holds restricted data. It does if it lies in a
 * data folder, of this run or an earlier one, or has the content of a file there or of a restricted
 * result.
 */
public final class RestrictedContent {
  /** Smaller files, such as an empty one or "ok", are equal by chance. */
  private static final int SMALLEST_COPY = 8;

  private final Pipeline pipeline;
  private final FileHashes hashes;
  private final Surroundings surroundings;
  private final RestrictedList list;
  private final RawData rawData;

  /** Whether the list had each content that it was asked about. */
  private final Map<String, Boolean> consulted = new HashMap<>();

  private @Nullable DataIndex index;
  private @Nullable Map<String, Boolean> declaredPublic;

  public RestrictedContent(Pipeline pipeline, Workspace workspace, RunOptions options)
      throws IOException {
    this.pipeline = pipeline;
    this.hashes = workspace.cache().hashes();
    this.surroundings = options.surroundings(pipeline, false, message -> {});
    list = new RestrictedList(workspace);
    surroundings.dataFolders().forEach(list::addFolder);
    rawData = new RawData(pipeline.folder(), list.folders());
  }

  /** Whether the stage is given a restricted file under its own {@code files}. */
  boolean isReadBy(Stage stage) throws IOException {
    boolean found = false;
    for (Path file : stage.withholdsRestrictedRows() ? List.<Path>of() : stage.trackedFiles()) {
      found |= reason(file).isPresent();
    }
    return found;
  }

  /** Whether a job is given restricted data, in an input or in a file. */
  public boolean reaches(Job job) throws IOException {
    return job.inputs().values().stream().anyMatch(Input::restricted)
        || job.sources().rawFiles().stream().anyMatch(raw -> !raw.isPublic())
        || isReadBy(job.stage());
  }

  /** A stage that shows its files, as a compare stage does a printed table, must have none. */
  void checkShown(Stage stage) throws IOException {
    for (Path file : stage.withholdsRestrictedRows() ? stage.trackedFiles() : List.<Path>of()) {
      // The kind itself decides what it takes from raw-data/.
      Optional<String> reason = isInRawData(file) ? Optional.empty() : reason(file);
      if (reason.isPresent()) {
        throw refusal(file, reason.get(), "a report would show it");
      }
    }
  }

  /** By its path, and outside raw-data/published/. A project runs without such a file. */
  public boolean isInRawData(Path file) {
    Path folder = pipeline.folder().resolve("raw-data");
    return file.startsWith(folder) && !file.startsWith(folder.resolve("published"));
  }

  public StageException refusal(Path file, String reason, String consequence) {
    return new StageException(
        "%s is restricted data, since %s, and %s. If it is public, move it to raw-data/published/, or take it out of %s."
            .formatted(nameOf(file), reason, consequence, RestrictedList.FILE));
  }

  /** Why the file is restricted, as a clause, if it is. */
  public synchronized Optional<String> reason(Path file) throws IOException {
    String hash = hashes.of(file);
    boolean telling = Files.size(file) >= SMALLEST_COPY;
    if (rawData.restricts(file)) {
      if (telling && !FileRoles.isSource(file)) {
        list.addRaw(hash, nameOf(file));
      }
      return Optional.of("it lies in a folder that has been a data folder");
    }
    if (file.startsWith(pipeline.folder().resolve("raw-data/published"))) {
      // Moving a file there makes it public, unless a stage still reads it as restricted.
      return list.origin(hash).filter(origin -> isDeclared(hash, false)).map(this::isCopyOf);
    }
    Optional<String> reason = index().sameFile(file).map(other -> "it is " + nameOf(other));
    if (reason.isEmpty() && telling) {
      consulted.putIfAbsent(hash, list.origin(hash).isPresent());
      reason = list.origin(hash).map(this::isCopyOf);
      if (reason.isEmpty()) {
        reason = index().sameContent(file, hash).map(this::nameOf).map(this::isCopyOf);
      }
    }
    return reason.filter(unused -> !isDeclared(hash, true));
  }

  /** Whether a stage's output is a restricted raw file over again. */
  public synchronized boolean isRawFile(Path output, String hash) throws IOException {
    return list.isRaw(hash) && Files.size(output) >= SMALLEST_COPY && !isDeclared(hash, true);
  }

  /**
   * Stores what the run has met so far.
   *
   * @return false if that overturns one of its decisions, as when a command read a copy of a table
   *     before the stage that makes the table had run
   */
  public synchronized boolean save() throws IOException {
    list.learnFromLedger();
    list.save();
    return consulted.entrySet().stream()
        .allMatch(seen -> seen.getValue() == list.origin(seen.getKey()).isPresent());
  }

  /** The same at the end of a run, after which an edit of the list ends the shortcut. */
  public boolean finish() throws IOException {
    boolean sound = save();
    pipeline.observed().stamped(list.file(), FileStamp.orAbsent(list.file()));
    if (!sound) {
      pipeline.observed().giveUp();
    }
    return sound;
  }

  private String isCopyOf(String origin) {
    return "it has the content of " + origin;
  }

  private String nameOf(Path file) {
    Path project = pipeline.folder();
    return file.startsWith(project) ? Globs.relative(project, file) : file.toString();
  }

  private DataIndex index() throws IOException {
    if (index == null) {
      index = new DataIndex(pipeline.folder(), list.folders(), hashes);
    }
    return index;
  }

  /**
   * What today's stages say of a raw file with this content. If they disagree, it is not public.
   */
  private boolean isDeclared(String hash, boolean isPublic) {
    if (declaredPublic == null) {
      declaredPublic = new HashMap<>();
      for (Stage stage : pipeline.stages()) {
        // A command declares no raw file, and locating it would run its probes.
        if (!stage.seesOnlyFiles()) {
          addDeclarations(stage, declaredPublic);
        }
      }
    }
    return Boolean.valueOf(isPublic).equals(declaredPublic.get(hash));
  }

  private void addDeclarations(Stage stage, Map<String, Boolean> declared) {
    try {
      for (RawFile raw : stage.task().locate(surroundings).rawFiles()) {
        declared.merge(hashes.of(raw.path()), raw.isPublic(), Boolean::logicalAnd);
      }
    } catch (IOException | StageException itsFileIsNotThere) {
      // The stage itself reports that.
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }
}
