package dev.reprise.ingest;

import dev.reprise.ingest.read.ValueSink;
import java.time.temporal.Temporal;
import java.util.function.DoubleFunction;

/** Shows a stored text column to a profile, so that {@code date_format} finds its dates too. */
record StoredDates(Profile profile) implements ValueSink {
  @Override
  public int source() {
    return profile.source;
  }

  @Override
  public void text(String value) {
    char[] chars = value.strip().toCharArray();
    if (chars.length > 0) {
      profile.see(chars, 0, chars.length, 0);
    }
  }

  @Override
  public void integer(long value) {}

  @Override
  public void number(double value) {}

  @Override
  public void bool(boolean value) {}

  @Override
  public void time(Temporal value) {}

  @Override
  public void time(double count, DoubleFunction<Temporal> calendar) {}
}
