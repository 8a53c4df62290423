package dev.reprise.cache;

import dev.reprise.stage.text.Globs;
import dev.reprise.stage.text.Observed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Answers a call that has nothing to do without reading the pipeline, five to ten times sooner.
 *
 * <p>A run that found nothing to do saves what it printed, with the stamp of everything that it
 * {@link Observed}. The same call gets the same answer while every stamp holds. This class runs
 * before all else, so it keeps to classes that Java has loaded anyway.
 */
public final class Shortcut {
  private static final String FILE = "derived/.cache/shortcut";
  private static final int MOST_DATA_ENTRIES = 5_000;
  private static final FileStamp ABSENT = new FileStamp(0, 0, 0, 0);

  private Shortcut() {}

  /** What a run printed. */
  public record Answer(String out, String err) {}

  /** The saved answer, if it still holds. */
  public static Optional<Answer> recall(Path project, String[] arguments) {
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
        FileStamp now = stampOf(Path.of(readText(in)));
        if (now.changed() != in.readLong()
            || now.inode() != in.readLong()
            || now.size() != in.readLong()) {
          return Optional.empty();
        }
      }
      return Optional.of(new Answer(readText(in), readText(in)));
    } catch (IOException | InvalidPathException noShortcut) {
      return Optional.empty();
    }
  }

  /**
   * Saves an answer, unless something changed after {@code startMillis}, when the run began to
   * look: so never after a run that did any work. Returns whether it did.
   */
  public static boolean save(
      Path project, String[] arguments, List<Path> dataFolders, long startMillis, Answer answer) {
    try {
      observeSurroundings(dataFolders);
      if (!Observed.isComplete()) {
        return false;
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      writeText(out, call(arguments));
      out.writeInt(Observed.variables().size());
      for (String name : Observed.variables()) {
        writeText(out, name);
        out.writeLong(valueOf(name));
      }
      List<Path> paths = Observed.paths();
      out.writeInt(paths.size());
      for (Path path : paths) {
        FileStamp stamp = stampOf(path);
        if (!(stamp == ABSENT ? nearestExisting(path) : stamp).wasSettledAt(startMillis)) {
          return false;
        }
        writeText(out, path.toString());
        out.writeLong(stamp.changed());
        out.writeLong(stamp.inode());
        out.writeLong(stamp.size());
      }
      writeText(out, answer.out());
      writeText(out, answer.err());
      byte[] body = bytes.toByteArray();
      // The checksum makes a torn write harmless, so this needs neither the lock nor a rename.
      Files.write(
          project.resolve(FILE),
          ByteBuffer.allocate(Long.BYTES + body.length)
              .putLong(checksum(body, 0))
              .put(body)
              .array());
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** The code that runs, and every name in the data folders, however a stage searches them. */
  private static void observeSurroundings(List<Path> dataFolders) throws IOException {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Globs.filesUnder(Path.of(entry));
    }
    for (Path folder : dataFolders) {
      if (Files.isDirectory(Observed.path(folder))) {
        try (Stream<Path> entries = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
          List<Path> found = entries.limit(MOST_DATA_ENTRIES).toList();
          found.forEach(Observed::path);
          if (found.size() == MOST_DATA_ENTRIES) {
            Observed.giveUp();
          }
        }
      }
    }
  }

  /** A path that was removed during the run shows only in the folder that held it. */
  private static FileStamp nearestExisting(Path absent) throws IOException {
    Path folder = absent.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    return folder == null ? ABSENT : FileStamp.of(folder);
  }

  private static FileStamp stampOf(Path path) throws IOException {
    try {
      return FileStamp.of(path);
    } catch (NoSuchFileException e) {
      return ABSENT;
    }
  }

  private static String call(String[] arguments) {
    return String.join(
        "\0",
        System.getProperty("user.dir"),
        System.getProperty("java.class.path"),
        System.getProperty("java.runtime.version"),
        String.join("\0", arguments));
  }

  /** A variable may hold a secret, so only a 64-bit digest of it is stored. */
  private static long valueOf(String variable) {
    String value = System.getenv(variable);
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
