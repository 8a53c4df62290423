package dev.reprise.run.slurm;

import dev.reprise.cache.Cache;
import dev.reprise.files.Disk;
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
  static Path parentIn(Cache cache) {
    return cache.folder().resolve("slurm");
  }

  static SlurmBatch submit(Workspace workspace, List<Job> jobs, List<String> reprise)
      throws IOException, InterruptedException {
    Stage stage = jobs.get(0).stage();
    Resources resources = stage.resources().orElse(Resources.DEFAULT);
    Path folder = parentIn(workspace.cache()).resolve(UUID.randomUUID().toString());
    SlurmBatch batch =
        new SlurmBatch(folder, stage.id(), jobs.stream().map(Job::key).toList(), resources.cpus());
    Disk disk = workspace.cache().disk();
    disk.write(
        folder.resolve("batch"),
        SealedJson.seal(Map.of("stage", batch.stage, "keys", batch.keys, "cpus", batch.cpus)));
    disk.write(batch.ledgerFile(), workspace.ledger().text());
    String command =
        Stream.concat(
                reprise.stream(),
                Stream.of("-C", workspace.project().toString(), "worker", folder.toString()))
            .map(ShellWords::quote)
            .collect(Collectors.joining(" "));
    disk.write(
        folder.resolve("job.sh"), "#!/bin/sh\nexec " + command + " \"$SLURM_ARRAY_TASK_ID\"\n");
    disk.write(
        folder.resolve("id"),
        Slurm.submit(stage.id(), folder, folder.resolve("job.sh"), jobs.size(), resources));
    return batch;
  }

  static Optional<SlurmBatch> read(Path folder) throws IOException {
    Optional<Json.Fields> json = SealedJson.read(folder.resolve("batch"));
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

  boolean wasSubmitted() {
    return Files.exists(folder.resolve("id"));
  }

  String jobId() throws IOException {
    return Files.readString(folder.resolve("id"));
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
