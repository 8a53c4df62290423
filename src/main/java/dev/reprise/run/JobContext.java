package dev.reprise.run;

import dev.reprise.cache.Disk;
import dev.reprise.cache.Result;
import dev.reprise.cache.Store;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.text.Globs;
import dev.reprise.table.Parquet;
import dev.reprise.table.TableDigest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** The temporary folder in which one job works, and what it reports. */
final class JobContext implements Context {
  private final Job job;
  private final Path folder;
  private final Path log;
  private final Workers workers;

  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private final List<String> objections = Collections.synchronizedList(new ArrayList<>());

  JobContext(Job job, Path folder, Path log, Workers workers) {
    this.job = job;
    this.folder = folder;
    this.log = log;
    this.workers = workers;
    log.toFile().delete();
  }

  /** Moves what the task wrote into the store. */
  Result collect(Store store) throws IOException {
    Map<String, Result.StoredTable> tables = new TreeMap<>();
    for (String name : new TreeSet<>(job.stage().tables().values())) {
      TableDigest digest = Parquet.digest(tableFile(name));
      tables.put(name, new Result.StoredTable(store.take(tableFile(name)), digest));
    }
    Map<String, String> stored = new TreeMap<>();
    Path outputs = folder.resolve("files");
    for (Path file : Globs.filesUnder(outputs)) {
      stored.put(Globs.relative(outputs, file), store.take(file));
    }
    return new Result(tables, stored, List.copyOf(warnings), List.copyOf(objections), List.of());
  }

  @Override
  public Map<String, Object> params() {
    return job.params();
  }

  @Override
  public Map<String, Input> inputs() {
    return job.inputs();
  }

  @Override
  public List<RawFile> rawFiles() {
    return job.sources().rawFiles();
  }

  @Override
  public Provenance provenance() {
    return job.provenance();
  }

  @Override
  public Path scratch() {
    Path scratch = folder.resolve("scratch");
    try {
      Disk.makeFolder(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return scratch;
  }

  @Override
  public Path tableFile(String name) {
    return folder.resolve("table-" + name + ".parquet");
  }

  @Override
  public Path outputFile(String relativePath) throws IOException {
    Path outputs = folder.resolve("files");
    Path file = outputs.resolve(relativePath).normalize();
    if (!file.startsWith(outputs)) {
      throw new StageException(
          "The output '"
              + relativePath
              + "' would lie outside the stage's folder. Use a relative path without '..'.");
    }
    Disk.makeFolder(Objects.requireNonNull(file.getParent()));
    return file;
  }

  @Override
  public Path logFile() throws IOException {
    Disk.makeFolder(Objects.requireNonNull(log.getParent()));
    return log;
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void object(String message) {
    objections.add(message);
  }

  @Override
  public <T> List<T> parallel(int count, IntFunction<T> work) {
    return workers.parallel(count, work);
  }

  @Override
  public void progress(String message) {
    workers.progress(message);
  }
}
