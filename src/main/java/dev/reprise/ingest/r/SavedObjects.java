package dev.reprise.ingest.r;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.StoredText;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An unpacked .rds or .RData file: its objects, and the values of their vectors. */
final class SavedObjects implements Closeable {
  private static final int LATIN1 = 1 << 14;
  private static final int UTF8 = 1 << 15;
  private static final int MOST_NAMES = 20_000_000;

  /** The object of an .rds file, or a pairlist of those in an .RData file. */
  final Sexp root;

  private final RandomAccessFile file;
  private final FileWindow in;
  private final StoredText unicode;
  private final StoredText local;

  SavedObjects(Path path, Optional<Charset> declared, Consumer<String> warn) throws IOException {
    file = new RandomAccessFile(path.toFile(), "r");
    try {
      in = new FileWindow(file, file.length(), 0, 1 << 16, ByteOrder.BIG_ENDIAN);
      unicode = new StoredText(Optional.of(StandardCharsets.UTF_8), declared, warn);
      StoredText text = new StoredText(readHeader(), declared, warn);
      local = text;
      root = new Unserializer(in, text::whole).next();
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Gives the encoding of the session that wrote the file, which only version 3 states. */
  private Optional<Charset> readHeader() throws IOException {
    byte[] start = in.bytes(2);
    if (start[0] == 'R') {
      in.skip(3);
      start = in.bytes(2);
    }
    in.order(start[0] == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int version = in.int32();
    in.skip(8);
    if (version == 2) {
      return Optional.empty();
    }
    String name = new String(in.bytes(in.int32()), StandardCharsets.ISO_8859_1);
    try {
      return Optional.of(Charset.forName(name)).filter(c -> !c.equals(StandardCharsets.US_ASCII));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** A short vector whole, such as names or levels. NA is null, and other objects give nothing. */
  List<@Nullable String> strings(Sexp vector) throws IOException {
    List<@Nullable String> strings = new ArrayList<>();
    if (vector.type() == Sexp.STRING) {
      if (vector.length() > MOST_NAMES) {
        throw new BadData(
            "a factor has more than the limit of 20 million levels. Save it as text.");
      }
      Cursor cursor = new Cursor(vector, 0, 1024);
      for (long i = 0; i < vector.length(); i++) {
        strings.add(cursor.string());
      }
    }
    return strings;
  }

  /** A string of such a vector, or "" if there is none. */
  static String at(List<@Nullable String> strings, int index) {
    return index < strings.size() ? Objects.toString(strings.get(index), "") : "";
  }

  /** The first few values of a vector of numbers. */
  double[] numbers(Sexp vector) throws IOException {
    double[] numbers =
        new double[vector.isNumeric() ? (int) Math.max(0, Math.min(vector.length(), 1 << 20)) : 0];
    if (numbers.length > 0) {
      Cursor cursor = new Cursor(vector, 0, 1024);
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = cursor.number();
      }
    }
    return numbers;
  }

  Cursor open(Sexp vector, long first, int bufferSize) throws IOException {
    return new Cursor(vector, first, bufferSize);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** The values of one vector in order. */
  final class Cursor {
    private final Sexp vector;
    private final Sexp.Values values;
    private final FileWindow window;
    private long index;

    private Cursor(Sexp start, long first, int size) throws IOException {
      values = start.values();
      vector = values instanceof Sexp.Spelled spelled ? spelled.numbers() : start;
      window = in.at(vector.values() instanceof Sexp.Stored stored ? stored.position() : 0, size);
      index = first;
      if (vector.type() == Sexp.STRING) {
        for (long i = 0; i < first; i++) {
          window.int32();
          window.skip(Math.max(0, window.int32()));
        }
      } else if (vector.values() instanceof Sexp.Stored) {
        window.skip(first * (vector.type() == Sexp.REAL ? 8 : 4));
      }
    }

    /** NaN for NA. */
    double number() throws IOException {
      if (vector.values() instanceof Sexp.Sequence sequence) {
        return sequence.first() + sequence.step() * (double) index++;
      }
      if (vector.type() == Sexp.REAL) {
        return Double.longBitsToDouble(window.int64());
      }
      int value = window.int32();
      return value == Integer.MIN_VALUE ? Double.NaN : value;
    }

    /** The package bit64 keeps its integers in the bytes of doubles. */
    long bits() throws IOException {
      return window.int64();
    }

    /** Null for NA. */
    @Nullable String string() throws IOException {
      if (values instanceof Sexp.Spelled spelled) {
        return spell(number(), spelled.scipen());
      }
      int flags = window.int32();
      int length = window.int32();
      if (length < 0) {
        return null;
      }
      byte[] bytes = window.bytes(length);
      if ((flags & LATIN1) != 0) {
        return new String(bytes, Encodings.WESTERN);
      }
      return ((flags & UTF8) != 0 ? unicode : local).whole(bytes);
    }

    /** As R's as.character: 15 digits, and an exponent where that is shorter, as in 1e+05. */
    private @Nullable String spell(double value, int scipen) {
      if (Double.isNaN(value)) {
        return null;
      }
      if (Double.isInfinite(value)) {
        return value > 0 ? "Inf" : "-Inf";
      }
      BigDecimal exact = new BigDecimal(value);
      BigDecimal digits =
          exact.round(new MathContext(15, RoundingMode.HALF_EVEN)).stripTrailingZeros();
      String fixed =
          (digits.scale() <= 0 ? exact.setScale(0, RoundingMode.HALF_EVEN) : digits)
              .toPlainString();
      String exponent = String.format(Locale.ROOT, "%." + (digits.precision() - 1) + "e", digits);
      return vector.type() == Sexp.REAL && fixed.length() > (long) exponent.length() + scipen
          ? exponent
          : fixed;
    }
  }
}
