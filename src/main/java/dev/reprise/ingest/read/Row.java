package dev.reprise.ingest.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one line or sheet row, as trimmed stretches of one array. Readers reuse it. */
public final class Row {
  /** Above the most that Stata (120,000) or Excel (16,384) can hold. */
  public static final int MOST_COLUMNS = 200_000;

  /** The most characters in one row, and bytes in one text. */
  public static final int LONGEST = 16 << 20;

  public char[] chars = new char[0];
  public int[] starts = new int[16];
  public int[] ends = new int[16];
  public int count;
  public long number;
  private char[] own = new char[256];
  private int ownLength;

  /** Starts a row whose cells {@link #add} marks out in someone else's array. */
  public void borrow(char[] buffer, long rowNumber) {
    chars = buffer;
    number = rowNumber;
    count = 0;
  }

  /** Starts a row whose cells {@link #put} copies. */
  public void begin(long rowNumber) {
    borrow(own, rowNumber);
    ownLength = 0;
  }

  public void add(int from, int to) {
    if (count == starts.length) {
      grow();
    }
    int start = from;
    int end = to;
    while (start < end && isBlank(chars[start])) {
      start++;
    }
    while (start < end && isBlank(chars[end - 1])) {
      end--;
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** Sets a cell to the right of all earlier ones. */
  public void put(int column, String text) {
    if (column < count) {
      throw BadData.damaged("its cells are out of order");
    }
    while (count < column) {
      add(0, 0);
    }
    int end = ownLength + text.length();
    if (end > LONGEST) {
      throw tooLong();
    }
    if (end > own.length) {
      own = Arrays.copyOf(own, 2 * end);
      chars = own;
    }
    text.getChars(0, text.length(), own, ownLength);
    add(ownLength, end);
    ownLength = end;
  }

  /** Keeps the cells from one column to another, both included. */
  public void crop(int first, int last) {
    count = Math.max(0, Math.min(count - 1, last) - first + 1);
    if (first > 0 && count > 0) {
      System.arraycopy(starts, first, starts, 0, count);
      System.arraycopy(ends, first, ends, 0, count);
    }
  }

  public boolean has(int column) {
    return column < count && starts[column] < ends[column];
  }

  public String text(int column) {
    return has(column) ? new String(chars, starts[column], ends[column] - starts[column]) : "";
  }

  /** The cells that are not empty. */
  public List<String> texts() {
    return IntStream.range(0, count).filter(this::has).mapToObj(this::text).toList();
  }

  /** The first column with a value, or {@link #count} if the row is blank. */
  public int first() {
    int column = 0;
    while (column < count && !has(column)) {
      column++;
    }
    return column;
  }

  /** One more than the last column with a value. */
  public int extent() {
    int extent = count;
    while (extent > 0 && !has(extent - 1)) {
      extent--;
    }
    return extent;
  }

  public boolean isBlank() {
    return first() == count;
  }

  public Row copy() {
    return copy(0);
  }

  /** A copy with an empty cell in front. */
  public Row shifted() {
    return copy(1);
  }

  private Row copy(int shift) {
    Row copy = new Row();
    copy.begin(number);
    for (int column = 0; column < count; column++) {
      copy.put(column + shift, text(column));
    }
    return copy;
  }

  /** Roughly the memory that a copy takes. */
  public int weight() {
    return 1000 + 16 * count + 4 * ownLength;
  }

  public static BadData tooLong() {
    return new BadData(
        "a row is longer than the limit of 16 million characters. Look for a quote that is never"
            + " closed, and check that this is a table.");
  }

  private void grow() {
    if (count >= MOST_COLUMNS) {
      throw new BadData("a row has more than the limit of 200,000 columns. Split the file.");
    }
    starts = Arrays.copyOf(starts, Math.min(2 * count, MOST_COLUMNS));
    ends = Arrays.copyOf(ends, starts.length);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0xa0 && (c == 0xa0 || c == 0x202f || c == 0x3000 || c == 0x200b || c == 0xfeff));
  }
}
