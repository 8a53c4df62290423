package dev.reprise.ingest.stata;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.StoredText;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A Stata file's long strings. They follow the rows that point to them, so they are first copied to
 * a scratch file, and only their positions stay in memory.
 */
final class StataStrls implements Closeable {
  private static final int BINARY = 129;

  private final Path spool;
  private final RandomAccessFile file;
  private final StoredText text;
  private long[] keys = new long[64];
  private long[] positions = new long[64];
  private int count;

  /** Reads the section from a second stream that stands just before it. */
  StataStrls(BinaryInput in, StataHeader header, Path scratch) throws IOException {
    text = header.text();
    spool = Files.createTempFile(scratch, "strls", ".bin");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(spool))) {
      long[] written = {0};
      each(
          in,
          header.format(),
          (key, binary, length) -> {
            byte[] content = in.bytes(length);
            out.write(
                ByteBuffer.allocate(4).putInt(binary ? ~content.length : content.length).array());
            out.write(content);
            add(key, written[0]);
            written[0] += 4 + length;
          });
    }
    sort();
    file = new RandomAccessFile(spool.toFile(), "r");
  }

  private interface Visitor {
    /** Must consume the string's {@code length} bytes. */
    void visit(long key, boolean binary, long length) throws IOException;
  }

  static void skip(BinaryInput in, int format) throws IOException {
    each(in, format, (key, binary, length) -> in.skip(length));
  }

  private static void each(BinaryInput in, int format, Visitor visitor) throws IOException {
    in.expect("</data><strls>");
    while (in.accept("GSO")) {
      long variable = in.unsigned(4);
      long observation = in.unsigned(format == 117 ? 4 : 8);
      visitor.visit(key(variable, observation), in.unsigned(1) == BINARY, in.unsigned(4));
    }
    in.expect("</strls>");
  }

  String get(long variable, long observation) throws IOException {
    if (variable == 0 && observation == 0) {
      return "";
    }
    int index = Arrays.binarySearch(keys, 0, count, key(variable, observation));
    if (index < 0) {
      throw BadData.damaged("a long string (strL) is absent");
    }
    byte[] prefix = new byte[4];
    file.seek(positions[index]);
    file.readFully(prefix);
    int length = ByteBuffer.wrap(prefix).getInt();
    byte[] content = new byte[length < 0 ? ~length : length];
    file.readFully(content);
    // A binary string may hold zero bytes. Each of its bytes becomes one character.
    boolean raw =
        length < 0 && !Encodings.decodes(ByteBuffer.wrap(content), StandardCharsets.UTF_8, true);
    Charset charset = raw ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
    return length < 0 ? new String(content, charset) : text.terminated(content);
  }

  private static long key(long variable, long observation) {
    return observation << 20 | variable;
  }

  private void add(long key, long position) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, count + count / 2);
      positions = Arrays.copyOf(positions, keys.length);
    }
    keys[count] = key;
    positions[count++] = position;
  }

  /** Stata writes them in order, but not every other program does. */
  private void sort() {
    long[] sorted = Arrays.copyOf(keys, count);
    Arrays.sort(sorted);
    long[] moved = new long[count];
    for (int i = 0; i < count; i++) {
      moved[Arrays.binarySearch(sorted, keys[i])] = positions[i];
    }
    keys = sorted;
    positions = moved;
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.delete(spool);
  }
}
