package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import java.io.IOException;

/** One command, with its options filled in. */
public interface Action {
  /** Returns the exit code. */
  int perform(Project project) throws IOException, InterruptedException;
}
