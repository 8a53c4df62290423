package dev.reprise.cli;

import java.io.IOException;

/** One command, with its options filled in. */
interface Action {
  /** Returns the exit code. */
  int perform(Project project) throws IOException, InterruptedException;
}
