package dev.reprise.cli.command;

import dev.reprise.cli.Console;
import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.cli.Version;
import dev.reprise.publish.Archive;
import dev.reprise.publish.Disclosure;
import dev.reprise.publish.GitBranch;
import dev.reprise.publish.Release;
import dev.reprise.publish.Site;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Publish the last run, which must be current, as a site or a replication package.",
    footer = {
      "%nExamples:",
      "  reprise publish --git-branch gh-pages",
      "  reprise publish --archive replication.zip"
    })
final class PublishCommand implements Action {
  @Option(names = "--to", paramLabel = "DIR", description = "Write the static site to this folder.")
  private @Nullable Path site;

  @Option(
      names = "--git-branch",
      paramLabel = "BRANCH",
      description = "Commit the site to this local branch. Nothing is pushed.")
  private @Nullable String branch;

  @Option(
      names = "--archive",
      paramLabel = "FILE.zip",
      description = "Write a replication package.")
  private @Nullable Path archive;

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    if (site == null && branch == null && archive == null) {
      throw new DefinitionException(
          "Say where to publish: --to DIR, --git-branch BRANCH or --archive FILE.zip.");
    }
    Console console = project.console();
    Release release = Release.of(project.load(Map.of()), project.lastRun());
    Consumer<String> warn = message -> console.err().println("warning: " + message);
    Disclosure.warnings(release).forEach(warn);
    if (site != null) {
      int count = Site.write(release, destination(project, site));
      console.out().println("Wrote the site, " + count + " files, to " + site + ".");
    }
    if (branch != null) {
      boolean committed = GitBranch.commit(release, branch, warn);
      console
          .out()
          .println(
              committed
                  ? "Committed the site to " + branch + ". Push that branch when you are ready."
                  : branch + " already holds this site.");
    }
    if (archive != null) {
      int count = Archive.write(release, destination(project, archive), Version.number(), warn);
      console.out().println("Wrote the package, " + count + " files, to " + archive + ".");
    }
    return Reprise.DONE;
  }

  private static Path destination(Project project, Path given) {
    Path path = project.console().folder().resolve(given).normalize();
    for (String own : List.of("raw-data", "derived", "reports")) {
      if (path.startsWith(project.folder().resolve(own))) {
        throw new DefinitionException(
            given + " lies in the project's " + own + "/. Publish somewhere else.");
      }
    }
    return path;
  }
}
