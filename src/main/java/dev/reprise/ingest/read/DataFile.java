package dev.reprise.ingest.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;

/**
 * One data file: on disk, or inside an archive.
 *
 * @param name as messages and {@code file_column} give it
 * @param member its name inside the zip file at {@code path}
 * @param storedSize its length, before any gzip is undone
 * @param layout the file that describes its fixed-width records
 */
public record DataFile(
    String name, Path path, Optional<String> member, long storedSize, Optional<DataFile> layout) {
  private static final int BUFFER = 1 << 16;

  public DataFile withLayout(Optional<DataFile> found) {
    return new DataFile(name, path, member, storedSize, found);
  }

  /** The content from its start, unpacked. The stream supports {@code mark}. */
  public InputStream open() throws IOException {
    InputStream stored = openStored();
    try {
      return isGzip(stored)
          ? new BufferedInputStream(new GZIPInputStream(stored, BUFFER), BUFFER)
          : stored;
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** The length of the content, if it is known without reading it. */
  public Optional<Long> size() throws IOException {
    try (InputStream stored = openStored()) {
      return isGzip(stored) ? Optional.empty() : Optional.of(storedSize);
    }
  }

  /** The content as a file, for the libraries that cannot read from a stream. */
  public Path asFile(Path scratch) throws IOException {
    if (member.isEmpty() && size().isPresent()) {
      return path;
    }
    Path copy =
        scratch.resolve(
            "unpacked-" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
    if (!Files.exists(copy)) {
      try (InputStream in = open()) {
        Files.copy(in, copy);
      }
    }
    return copy;
  }

  public static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] start = in.readNBytes(length);
    in.reset();
    return start;
  }

  private InputStream openStored() throws IOException {
    InputStream in =
        member.isPresent() ? Zips.open(path, member.get()) : Files.newInputStream(path);
    return new BufferedInputStream(in, BUFFER);
  }

  private static boolean isGzip(InputStream in) throws IOException {
    return Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b});
  }
}
