package dev.reprise.publish;

import dev.reprise.run.exec.Programs;
import dev.reprise.run.exec.Scratch;
import dev.reprise.stage.StageException;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Commits the site to a local branch through an index of its own, so the work tree is untouched.
 */
public final class GitBranch {
  private final String repository;
  private final Path scratch;

  private GitBranch(String repository, Path scratch) {
    this.repository = repository;
    this.scratch = scratch;
  }

  /** Returns false if the branch already holds this site. Files of its own, such as CNAME, stay. */
  public static boolean commit(Release release, String branch)
      throws IOException, InterruptedException {
    Programs.Answer repository =
        Programs.call(
            List.of(
                "git",
                "-C",
                release.pipeline().folder().toString(),
                "rev-parse",
                "--absolute-git-dir"),
            Map.of());
    if (!repository.succeeded()) {
      throw new StageException(
          "The project is not in a git repository. Call 'git init', or publish with --to.");
    }
    try (Scratch scratch = Scratch.create()) {
      return new GitBranch(repository.output().strip(), scratch.folder())
          .commit(release, branch, "refs/heads/" + branch);
    }
  }

  private boolean commit(Release release, String branch, String ref)
      throws IOException, InterruptedException {
    Path site = scratch.resolve("site");
    Site.write(release, site);
    if (!ask("check-ref-format", ref).succeeded()) {
      throw new DefinitionException(
          "'" + branch + "' cannot name a git branch. Use a name such as gh-pages.");
    }
    if (git("worktree", "list", "--porcelain").lines().anyMatch(("branch " + ref)::equals)) {
      throw new StageException(
          "The branch " + branch + " is checked out. Name another one, such as gh-pages.");
    }
    String parent = ask("rev-parse", "--quiet", "--verify", ref).output().strip();
    if (!parent.isEmpty()) {
      git("read-tree", parent);
      Programs.Answer listing = ask("cat-file", "blob", parent + ":" + Site.LISTING);
      List<String> earlier = listing.succeeded() ? listing.output().lines().toList() : List.of();
      Set<String> files = Site.filesOf(release).keySet();
      for (String name : git("ls-files", "-z").split("\0")) {
        if (files.contains(name) && !earlier.contains(name)) {
          throw new StageException(
              branch
                  + " has a file "
                  + name
                  + " that is not from an earlier publication, so nothing was committed. Remove it there, or name another branch.");
        }
        if (earlier.contains(name) && !files.contains(name)) {
          git("update-index", "--force-remove", "--", name);
        }
      }
    }
    git("add", "--force", "--ignore-removal", ".");
    String tree = git("write-tree");
    if (!parent.isEmpty() && tree.equals(git("rev-parse", parent + "^{tree}"))) {
      return false;
    }
    String message = "Publish the reports";
    String commit =
        parent.isEmpty()
            ? git("commit-tree", "-m", message, tree)
            : git("commit-tree", "-m", message, "-p", parent, tree);
    git("update-ref", ref, commit, parent);
    return true;
  }

  private String git(String... arguments) throws InterruptedException {
    Programs.Answer answer = ask(arguments);
    if (!answer.succeeded()) {
      throw new StageException(
          "git "
              + arguments[0]
              + " failed, and the branch is unchanged:\n"
              + answer.output().strip());
    }
    return answer.output().strip();
  }

  private Programs.Answer ask(String... arguments) throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git",
                "-C",
                scratch.resolve("site").toString(),
                "--git-dir",
                repository,
                "--work-tree",
                ".",
                "-c",
                "core.autocrlf=false"));
    command.addAll(List.of(arguments));
    return Programs.call(command, Map.of("GIT_INDEX_FILE", scratch.resolve("index").toString()));
  }
}
