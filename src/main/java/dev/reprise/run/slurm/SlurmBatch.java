package dev.reprise.run.slurm;

import dev.reprise.cache.Cache;
import dev.reprise.files.Disk;
import dev.reprise.files.Observed;
import dev.reprise.files.SealedJson;
import dev.reprise.pipeline.Resources;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.Job;
import dev.reprise.run.state.Workspace;
import dev.reprise.text.Json;
import dev.reprise.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One job array, as a folder that the run and its workers share. It holds all that a worker needs,
 * and all that a later run needs to take the array over.
 *
 * @param keys the key that each task computes
 */
record SlurmBatch(Path folder, String stage, List<String> keys, int cpus) {
  /** NFS may go on denying a new file for 60 s (acdirmax). */
  static final long FILE_DELAY_MILLIS = 90_000;

  static Path parentIn(Cache cache) {
    return cache.folder().resolve("slurm");
  }

  /** {@code reprise} is the command that starts Reprise on a node. */
  static SlurmBatch write(Workspace workspace, List<Job> jobs, List<String> reprise)
      throws IOException {
    Stage stage = jobs.get(0).stage();
    int cpus = stage.resources().orElse(Resources.DEFAULT).cpus();
    Path folder = parentIn(workspace.cache()).resolve(UUID.randomUUID().toString());
    SlurmBatch batch =
        new SlurmBatch(folder, stage.id(), jobs.stream().map(Job::key).toList(), cpus);
    Disk disk = workspace.cache().disk();
    disk.write(batch.ledgerFile(), workspace.ledger().text());
    disk.write(
        batch.definitionFile(),
        Json.write(
            Json.object(
                "seen",
                stage.observed().answers(),
                "combinations",
                jobs.stream().map(Job::combination).toList())));
    String command =
        Stream.concat(
                reprise.stream(),
                Stream.of("-C", workspace.project().toString(), "worker", folder.toString()))
            .map(ShellWords::quote)
            .collect(Collectors.joining(" "));
    disk.write(batch.script(), "#!/bin/sh\nexec " + command + " \"$SLURM_ARRAY_TASK_ID\"\n");
    disk.write(
        mainFile(folder),
        SealedJson.seal(Map.of("stage", batch.stage, "keys", batch.keys, "cpus", batch.cpus)));
    return batch;
  }

  static Optional<SlurmBatch> read(Path folder) throws IOException {
    Optional<Json.Fields> json = SealedJson.read(mainFile(folder));
    if (json.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SlurmBatch(
            folder,
            json.get().text("stage"),
            json.get().texts("keys"),
            (int) json.get().number("cpus")));
  }

  /**
   * The project as it was submitted, so that later edits to other stages do not matter.
   *
   * @param combination the parameters of one task
   */
  record Submitted(Observed project, Map<String, Object> combination) {}

  Submitted submitted(int task) throws IOException {
    Json.Fields json = Json.read(Files.readString(definitionFile()));
    return new Submitted(
        Observed.replaying(json.textMap("seen")), json.objects("combinations").get(task).values());
  }

  /** Empty until sbatch has answered. */
  Optional<JobId> id() throws IOException {
    Path file = folder.resolve("id");
    return Files.exists(file) ? Optional.of(JobId.parse(Files.readString(file))) : Optional.empty();
  }

  void saveId(JobId id, Disk disk) throws IOException {
    disk.write(folder.resolve("id"), id.parsable());
  }

  /** The files in the folder. A listing is one request, and makes NFS look again. */
  Set<Path> files() {
    String[] names = folder.toFile().list();
    return names == null
        ? Set.of()
        : Stream.of(names).map(folder::resolve).collect(Collectors.toSet());
  }

  /** A worker that is just exiting may hold its log open. The stage's next run then tidies up. */
  boolean delete() {
    try {
      Disk.deleteTree(folder);
      return true;
    } catch (IOException stillInUse) {
      return false;
    }
  }

  static Path mainFile(Path folder) {
    return folder.resolve("batch");
  }

  Path definitionFile() {
    return folder.resolve("definition");
  }

  Path script() {
    return folder.resolve("job.sh");
  }

  Path ledgerFile() {
    return folder.resolve("ledger");
  }

  Path doneFile(int task) {
    return folder.resolve(task + ".done");
  }

  Path errorFile(int task) {
    return folder.resolve(task + ".error");
  }

  Path logFile(int task) {
    return folder.resolve(task + ".log");
  }
}
