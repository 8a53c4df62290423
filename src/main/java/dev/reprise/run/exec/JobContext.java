package dev.reprise.run.exec;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Result;
import dev.reprise.cache.Store;
import dev.reprise.files.Disk;
import dev.reprise.files.Globs;
import dev.reprise.files.Modes;
import dev.reprise.run.plan.Job;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Sandbox;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.TableDigest;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The temporary files with which one job works, and what it reports. Folders are made only on
 * demand, since each costs as much as a small command's output does. Closing removes them.
 */
final class JobContext implements Context, Closeable {
  private final Job job;
  private final Cache cache;
  private final Path stem;
  private final Path log;
  private final Workers workers;
  private final Machine.Allocation allocation;
  private final Watch watch;
  private @Nullable JobSandbox sandbox;
  private final Map<String, Path> temporaries = new ConcurrentHashMap<>();
  private final Map<String, String> storedFiles = new ConcurrentHashMap<>();
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private final List<String> objections = Collections.synchronizedList(new ArrayList<>());

  JobContext(Job job, Cache cache, Path log, Workers workers, Machine.Allocation allocation)
      throws IOException {
    this.job = job;
    this.cache = cache;
    this.stem = cache.disk().temporary();
    this.log = log;
    this.workers = workers;
    this.allocation = allocation;
    this.watch = new Watch(job, cache.hashes());
    log.toFile().delete();
    Disk.deleteTree(keptFolder(log));
  }

  /** Where the sandbox of a failed job is kept. */
  static Path keptFolder(Path log) {
    return log.resolveSibling(log.getFileName().toString().replaceFirst("log$", "failed"));
  }

  Watch watch() {
    return watch;
  }

  /** After a failure: the files that the task chose to share all the same. */
  Optional<Result> shared() throws IOException {
    if (sandbox == null || !sandbox.sharesOutputs()) {
      return Optional.empty();
    }
    Modes modes = sandbox.collect(storedFiles, false);
    return Optional.of(
        new Result(Map.of(), new TreeMap<>(storedFiles), List.of(), List.of(), List.of(), modes));
  }

  /** After a failure: keeps the sandbox, if there is one, and says where. */
  Optional<Path> keepSandbox() throws IOException {
    if (sandbox == null) {
      return Optional.empty();
    }
    sandbox.keepAs(keptFolder(log));
    return Optional.of(keptFolder(log));
  }

  /** Moves what the task wrote into the store. */
  Result collect() throws IOException {
    Store store = cache.store();
    Map<String, Result.StoredTable> tables = new TreeMap<>();
    for (String name : job.stage().taskTables()) {
      TableDigest digest = ParquetTables.digest(tableFile(name));
      tables.put(name, new Result.StoredTable(store.take(tableFile(name)), digest));
    }
    Path outputs = temporaries.get("files");
    if (outputs != null) {
      for (Path file : Globs.filesUnder(outputs)) {
        storedFiles.put(Globs.relative(outputs, file), store.take(file));
      }
    }
    Modes modes = sandbox == null ? Modes.NONE : sandbox.collect(storedFiles, true);
    return new Result(
        tables,
        new TreeMap<>(storedFiles),
        List.copyOf(warnings),
        List.copyOf(objections),
        List.of(),
        modes);
  }

  @Override
  public void close() throws IOException {
    if (sandbox != null) {
      sandbox.close();
    }
    for (Path path : temporaries.values()) {
      Disk.deleteTree(path);
    }
  }

  private Path temporary(String name) {
    return temporaries.computeIfAbsent(
        name, unused -> stem.resolveSibling(stem.getFileName() + "-" + name));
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
    Path scratch = temporary("scratch");
    try {
      Disk.makeFolder(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return scratch;
  }

  @Override
  public Database database() {
    try {
      // DuckDB's limit covers its buffers alone, so its own default also leaves a fifth.
      long bytes = allocation.memory() / 5 * 4;
      Database database = Database.spillingTo(scratch());
      database.execute(
          "SET memory_limit = '" + bytes + "B'; SET threads = " + job.stage().threads());
      return database;
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  @Override
  public Path tableFile(String name) {
    return temporary("table-" + name + ".parquet");
  }

  @Override
  public Path outputFile(String relativePath) throws IOException {
    Path file = outputPath(relativePath);
    Disk.makeFolder(Objects.requireNonNull(file.getParent()));
    return file;
  }

  @Override
  public void writeOutput(String relativePath, byte[] content) throws IOException {
    String name = Globs.relative(temporary("files"), outputPath(relativePath));
    storedFiles.put(name, cache.store().take(content));
  }

  private Path outputPath(String relativePath) {
    Path outputs = temporary("files");
    Path file = outputs.resolve(relativePath).normalize();
    if (!file.startsWith(outputs)) {
      throw new StageException(
          "The output '"
              + relativePath
              + "' would lie outside the stage's folder. Use a relative path without '..'.");
    }
    return file;
  }

  @Override
  public Sandbox sandbox() throws IOException {
    if (sandbox == null) {
      sandbox = new JobSandbox(job, cache, watch);
    }
    return sandbox;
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
