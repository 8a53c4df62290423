package dev.reprise.cache;

import dev.reprise.files.Disk;
import dev.reprise.files.FileHashes;
import dev.reprise.files.Memo;
import dev.reprise.files.TemporaryFolder;
import dev.reprise.text.DefinitionException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder in which Reprise keeps what it has computed. Opening it writes nothing. */
public final class Cache {
  /**
   * The version of everything that is stored under derived/. Version 2 added compressed tables and
   * the modes of files. Version 1 is read as it is, so migrating only renumbers it.
   */
  public static final int FORMAT = 2;

  public static final String FOLDER = "derived/.cache";
  public static final String LOCK = "lock";
  public static final String PREVIOUS_LEDGER = "ledger-before";
  private static final long LOCK_POLL_MILLIS = 100;

  private final Path folder;
  private final Disk disk;
  private final Memo memo;
  private final FileHashes hashes;
  private final Store store;
  private final CodeFingerprints code;

  public Cache(Path project, Path folder, Path temporaries) throws IOException {
    this.folder = folder;
    checkFormat(formatFile());
    disk = new Disk(temporaries);
    memo = new Memo(folder.resolve("file-hashes"));
    hashes = new FileHashes(project, memo);
    store = new Store(folder, disk, hashes);
    code = new CodeFingerprints(folder.resolve("code-hashes"));
  }

  public static Cache of(Path project) throws IOException {
    return of(project, project.resolve(FOLDER).resolve("tmp"));
  }

  public static Cache of(Path project, Path temporaries) throws IOException {
    return new Cache(project, project.resolve(FOLDER), temporaries);
  }

  /** 0 if the file is absent or damaged. */
  private static int formatIn(Path file) throws IOException {
    String found =
        Files.isRegularFile(file)
            ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip()
            : "";
    return found.matches("[0-9]{1,6}") ? Integer.parseInt(found) : 0;
  }

  private static void checkFormat(Path file) throws IOException {
    if (formatIn(file) > FORMAT) {
      throw new DefinitionException(
          "derived/ is in format "
              + formatIn(file)
              + ", which a later Reprise wrote; this one reads format "
              + FORMAT
              + ". Upgrade Reprise, or move derived/ away to compute afresh.");
    }
  }

  /**
   * Takes the right to write, waiting for any other holder. The operating system frees the lock
   * when its process ends, however it ends.
   */
  public Closeable lock(Runnable onWait) throws IOException, InterruptedException {
    Disk.makeFolder(folder);
    FileChannel channel =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      for (int attempt = 0; !tryLock(channel); attempt++) {
        if (attempt == 0) {
          onWait.run();
        }
        Thread.sleep(LOCK_POLL_MILLIS);
      }
      clearTemporaries();
      if (formatIn(formatFile()) < FORMAT) {
        disk.write(formatFile(), FORMAT + "\n");
      }
      return channel;
    } catch (IOException | InterruptedException e) {
      channel.close();
      throw e;
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Returns false if something, such as a child of a killed run, is still writing there. */
  public boolean clearTemporaries() {
    try {
      removeSandboxes();
      Disk.deleteTree(folder.resolve("tmp"));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Removes the folders outside the project in which this run's or a killed run's commands worked.
   */
  public void removeSandboxes() throws IOException {
    TemporaryFolder.removeNoted(folder.resolve("tmp"));
  }

  /** Keeps the hashes that were worked out, for the next run. */
  public void saveMemos() throws IOException {
    memo.save(disk);
    code.save(disk);
  }

  public Path folder() {
    return folder;
  }

  public Path formatFile() {
    return folder.resolve("format");
  }

  public Path ledgerFile() {
    return folder.resolve("ledger");
  }

  /** The ledger as the last run found it; absent if that run moved nothing. */
  public Path previousLedgerFile() {
    return folder.resolve(PREVIOUS_LEDGER);
  }

  public Disk disk() {
    return disk;
  }

  public FileHashes hashes() {
    return hashes;
  }

  public Store store() {
    return store;
  }

  public CodeFingerprints code() {
    return code;
  }
}
