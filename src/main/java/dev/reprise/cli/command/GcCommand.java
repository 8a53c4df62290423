package dev.reprise.cli.command;

import dev.reprise.cache.Store;
import dev.reprise.cli.Console;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.display.ProgressDisplay;
import dev.reprise.inspect.Housekeeping;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(description = "Free the cache of results that the last two runs do not use.")
final class GcCommand implements Action {
  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    Console console = project.console();
    try (ProgressDisplay display = new ProgressDisplay(console.err(), console.terminal(), true)) {
      Store.Freed freed = Housekeeping.collectGarbage(project.folder(), display);
      console
          .out()
          .printf(
              Locale.ROOT, "Freed %d objects, %.1f MB.%n", freed.objects(), freed.bytes() / 1e6);
    }
    return Reprise.DONE;
  }
}
