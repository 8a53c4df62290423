package dev.reprise.ingest.spss;

import dev.reprise.table.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A variable as its records describe it. Texts stay bytes, since the encoding is stated last. */
final class SpssVariable {
  /** DATE, ADATE, JDATE, MOYR, QYR, WKYR, EDATE and SDATE. */
  private static final Set<Integer> DATE_FORMATS = Set.of(20, 23, 24, 28, 29, 30, 38, 39);

  /** DATETIME and YMDHMS. */
  private static final Set<Integer> TIMESTAMP_FORMATS = Set.of(22, 41);

  /** Where it starts in a case, in bytes. */
  final int offset;

  final Type type;

  /** The length of a string; 0 for a number. */
  int width;

  byte[] name;
  byte[] label = new byte[0];

  /** Values that the author declared missing. If {@link #hasRange}, the first two are its ends. */
  final List<ByteBuffer> missing = new ArrayList<>();

  boolean hasRange;
  final List<Map.Entry<ByteBuffer, byte[]>> valueLabels = new ArrayList<>();

  SpssVariable(byte[] name, int offset, int width, int format) {
    this.name = name;
    this.offset = offset;
    this.width = width;
    if (width > 0) {
      type = Type.TEXT;
    } else if (DATE_FORMATS.contains(format)) {
      type = Type.DATE;
    } else {
      type = TIMESTAMP_FORMATS.contains(format) ? Type.TIMESTAMP : Type.NUMBER;
    }
  }

  boolean isMissing(double value) {
    if (hasRange && value >= missing.get(0).getDouble(0) && value <= missing.get(1).getDouble(0)) {
      return true;
    }
    for (int i = hasRange ? 2 : 0; i < missing.size(); i++) {
      if (value == missing.get(i).getDouble(0)) {
        return true;
      }
    }
    return false;
  }
}
