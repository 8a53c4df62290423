package dev.reprise.ingest.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * One data file: on disk, or inside an archive.
 *
 * @param name as messages and {@code file_column} give it
 * @param member its name inside the archive at {@code path}
 * @param storedSize its length, before any gzip, bzip2 or xz is undone
 * @param layouts the files that describe its fixed-width records
 */
public record DataFile(
    String name, Path path, Optional<String> member, long storedSize, List<DataFile> layouts) {
  private static final int BUFFER = 1 << 16;

  /** The strongest setting of xz needs 65 MB. */
  private static final int MOST_XZ_KILOBYTES = 200 << 10;

  public static DataFile onDisk(String name, Path path, long size) {
    return new DataFile(name, path, Optional.empty(), size, List.of());
  }

  public DataFile withLayouts(List<DataFile> found) {
    return new DataFile(name, path, member, storedSize, found);
  }

  /** The content from its start, unpacked. The stream supports {@code mark}. */
  public InputStream open() throws IOException {
    InputStream stored = openStored();
    try {
      InputStream content = unpacked(stored);
      return content == stored ? stored : new BufferedInputStream(content, BUFFER);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  /** The first bytes of the content, which tell what it is. */
  public byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(Format.SIGNATURE);
    }
  }

  /** The length of the content, if it is known without reading it. */
  public Optional<Long> size() throws IOException {
    try (InputStream stored = openStored();
        InputStream content = unpacked(stored)) {
      return content == stored ? Optional.of(storedSize) : Optional.empty();
    }
  }

  /** The content as a file, for what cannot be read from a stream. */
  public Path asFile(Path scratch) throws IOException {
    if (member.isEmpty() && size().isPresent()) {
      return path;
    }
    Path copy =
        scratch.resolve(
            "unpacked-" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
    if (!Files.exists(copy)) {
      Path partial = scratch.resolve("unpacking");
      try (InputStream in = open()) {
        Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
      }
      Files.move(partial, copy);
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
        member.isPresent() ? Archives.open(path, member.get()) : Files.newInputStream(path);
    return new BufferedInputStream(in, BUFFER);
  }

  private static InputStream unpacked(InputStream stored) throws IOException {
    String start = new String(peek(stored, 10), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u001f\u008b")) {
      return new GZIPInputStream(stored, BUFFER);
    }
    if (start.matches("BZh[1-9]1AY&SY")) {
      return new BZip2CompressorInputStream(stored, true);
    }
    return start.startsWith("\u00fd7zXZ\0") ? new XZInputStream(stored, MOST_XZ_KILOBYTES) : stored;
  }
}
