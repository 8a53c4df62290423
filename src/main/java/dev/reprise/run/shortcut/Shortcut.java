package dev.reprise.run.shortcut;

import dev.reprise.cache.Cache;
import dev.reprise.files.Caller;
import dev.reprise.files.FileStamp;
import dev.reprise.files.Observed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * Answers a call that has nothing to do without reading the pipeline, two to five times sooner.
 *
 * <p>A run that leaves nothing to do saves what the same call would print next, with the stamp of
 * everything that it {@link Observed}. That answer holds while every stamp does. {@link #recall}
 * runs before all else, so it keeps to classes that Java has loaded anyway.
 */
public final class Shortcut {
  private static final String FILE = Cache.FOLDER + "/shortcut";

  private Shortcut() {}

  /**
   * What a run prints, in this order.
   *
   * @param remarks for standard error
   * @param verdicts for standard output
   * @param missing for standard error
   * @param result for standard output
   */
  public record Answer(String remarks, String verdicts, String missing, String result) {
    public void print(PrintStream out, PrintStream err) {
      err.print(remarks);
      out.print(verdicts);
      out.flush();
      err.print(missing);
      out.print(result);
    }
  }

  /** The saved answer, if it still holds. It then counts as a run that moved nothing. */
  public static Optional<Answer> recall(Path project, List<String> arguments) {
    File folder = project.resolve(Cache.FOLDER).toFile();
    File previousLedger = new File(folder, Cache.PREVIOUS_LEDGER);
    try {
      if (!previousLedger.exists()) {
        return read(project, arguments);
      }
      try (FileOutputStream lock = new FileOutputStream(new File(folder, Cache.LOCK), true)) {
        Optional<Answer> answer =
            lock.getChannel().tryLock() == null ? Optional.empty() : read(project, arguments);
        return answer.isPresent() && previousLedger.delete() ? answer : Optional.empty();
      }
    } catch (IOException | InvalidPathException noShortcut) {
      return Optional.empty();
    }
  }

  private static Optional<Answer> read(Path project, List<String> arguments) throws IOException {
    try (InputStream file = new FileInputStream(project.resolve(FILE).toFile())) {
      byte[] bytes = file.readAllBytes();
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      if (in.readLong() != checksum(bytes, Long.BYTES) || !readText(in).equals(call(arguments))) {
        return Optional.empty();
      }
      for (int left = in.readInt(); left > 0; left--) {
        if (valueOf(readText(in)) != in.readLong()) {
          return Optional.empty();
        }
      }
      for (int left = in.readInt(); left > 0; left--) {
        FileStamp now = FileStamp.orAbsent(Path.of(readText(in)));
        if (now.changed() != in.readLong()
            || now.inode() != in.readLong()
            || now.size() != in.readLong()) {
          return Optional.empty();
        }
      }
      return Optional.of(new Answer(readText(in), readText(in), readText(in), readText(in)));
    }
  }

  /** Starts to observe a run, with its own code and where its data folders lead. */
  public static Observed observe(List<Path> dataFolders) {
    Observed observed = Observed.recording();
    dataFolders.forEach(observed::path);
    try {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
        observed.filesUnder(Path.of(entry));
      }
    } catch (IOException | UncheckedIOException e) {
      observed.giveUp();
    }
    return observed;
  }

  /** Saves the answer for the next such call, unless something could not be observed. */
  public static void save(Path project, List<String> arguments, Answer answer, Observed observed)
      throws IOException {
    if (!observed.isComplete()) {
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeText(out, call(arguments));
    out.writeInt(observed.variables().size());
    for (String name : observed.variables()) {
      writeText(out, name);
      out.writeLong(valueOf(name));
    }
    Map<Path, FileStamp> stamps = observed.stamps();
    out.writeInt(stamps.size());
    for (Map.Entry<Path, FileStamp> file : stamps.entrySet()) {
      writeText(out, file.getKey().toString());
      out.writeLong(file.getValue().changed());
      out.writeLong(file.getValue().inode());
      out.writeLong(file.getValue().size());
    }
    for (String text :
        List.of(answer.remarks(), answer.verdicts(), answer.missing(), answer.result())) {
      writeText(out, text);
    }
    byte[] body = bytes.toByteArray();
    // The checksum makes a torn write harmless, so this needs neither the lock nor a rename.
    try (DataOutputStream file =
        new DataOutputStream(new FileOutputStream(project.resolve(FILE).toFile()))) {
      file.writeLong(checksum(body, 0));
      file.write(body);
    } catch (IOException fullDisk) {
      observed.giveUp();
    }
  }

  private static String call(List<String> arguments) {
    return String.join(
        "\0",
        System.getProperty("user.dir"),
        System.getProperty("java.class.path"),
        System.getProperty("java.runtime.version"),
        System.getProperty("reprise.terminal", ""),
        String.join("\0", arguments));
  }

  /** A variable may hold a secret, so only a 64-bit digest of it is stored. */
  private static long valueOf(String variable) {
    String value = Caller.variable(variable);
    return value == null
        ? -1
        : checksum(value.getBytes(StandardCharsets.UTF_8), 0) << 32
            | (value.hashCode() & 0xffffffffL);
  }

  private static long checksum(byte[] bytes, int from) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return crc.getValue();
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
