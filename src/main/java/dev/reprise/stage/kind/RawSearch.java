package dev.reprise.stage.kind;

import java.io.IOException;

/** A raw file that a stage asks for, and the way to look for that one alone. */
public record RawSearch(RawRequest request, Finder finder) {
  /** As {@link Task#locate}. */
  public interface Finder {
    Sources locate(Surroundings surroundings) throws IOException, InterruptedException;
  }
}
