package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Row;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The lines of a text, ended by LF, CRLF or CR, as stretches of one reused array. */
final class Lines implements Closeable {
  char[] chars = new char[1 << 16];
  int start;
  int end;

  /** Of the current line, from 1. */
  long number;

  private final Reader in;
  private int next;
  private int limit;
  private boolean afterReturn;
  private boolean terminated;

  Lines(Reader in) {
    this.in = in;
  }

  boolean next() throws IOException {
    number++;
    if ((next < limit || fill()) && chars[next] == (afterReturn ? '\n' : '\ufeff')) {
      next++;
    }
    int length = 0;
    do {
      length = lineEnd(next + length) - next;
    } while (next + length == limit && fill());
    if (next == limit) {
      number--;
      return false;
    }
    start = next;
    end = next + length;
    terminated = end < limit;
    afterReturn = terminated && chars[end] == '\r';
    next = Math.min(limit, end + 1);
    return true;
  }

  /** Whether the last line read had a line end. */
  boolean terminated() {
    return terminated;
  }

  String text() {
    return new String(chars, start, end - start);
  }

  private int lineEnd(int from) {
    char[] text = chars;
    for (int at = from; at < limit; at++) {
      char c = text[at];
      if (c <= '\r' && c != '\t') {
        if (c == '\n' || c == '\r') {
          return at;
        }
        if (c == 0) {
          throw new BadData(
              "this is not text, as it holds a zero byte. Set 'format' or 'encoding', or download"
                  + " the file again.");
        }
      }
    }
    return limit;
  }

  private boolean fill() throws IOException {
    System.arraycopy(chars, next, chars, 0, limit - next);
    limit -= next;
    next = 0;
    if (limit > Row.LONGEST) {
      throw Row.tooLong();
    }
    if (limit > chars.length / 2) {
      chars = Arrays.copyOf(chars, Math.min(2 * chars.length, Row.LONGEST + 1024));
    }
    int count = in.read(chars, limit, chars.length - limit);
    limit += Math.max(0, count);
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
