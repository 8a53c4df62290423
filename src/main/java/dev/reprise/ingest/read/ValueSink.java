package dev.reprise.ingest.read;

import java.time.temporal.Temporal;
import java.util.function.DoubleFunction;

/** Takes the values of one field of a file that stores types. A missing value is not given. */
public interface ValueSink {
  /** The position of the field in the file. */
  int source();

  void integer(long value);

  /** NaN is missing. */
  void number(double value);

  void text(String value);

  void bool(boolean value);

  /** A {@link java.time.LocalDate} or a {@link java.time.LocalDateTime}. */
  void time(Temporal value);

  /** A date or a time that is stored as a count, of days for example. NaN is missing. */
  void time(double count, DoubleFunction<Temporal> calendar);
}
