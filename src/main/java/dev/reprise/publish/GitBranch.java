package dev.reprise.publish;

import dev.reprise.run.exec.Programs;
import dev.reprise.run.exec.Scratch;
import dev.reprise.stage.StageException;
import dev.reprise.text.DefinitionException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Commits the site to a local branch. {@code git fast-import} takes the bytes as they are, so the
 * work tree, the index, filters, line endings and a sparse checkout play no part.
 */
public final class GitBranch {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path project;
  private final String branch;
  private final String ref;
  private final Consumer<String> warn;

  private GitBranch(Path project, String branch, Consumer<String> warn) {
    this.project = project;
    this.branch = branch;
    this.ref = "refs/heads/" + branch;
    this.warn = warn;
  }

  /** Returns false if the branch already holds this site. Files of its own, such as CNAME, stay. */
  public static boolean commit(Release release, String branch, Consumer<String> warn)
      throws IOException, InterruptedException {
    return new GitBranch(release.pipeline().folder(), branch, warn).commit(Site.filesOf(release));
  }

  private boolean commit(Map<String, Path> files) throws IOException, InterruptedException {
    checkBranch();
    Optional<String> local = commitAt(ref);
    Optional<String> parent = newest(local);
    String tree = treeOf(files, parent);
    boolean changed = parent.isEmpty() || !tree.equals(git("rev-parse", parent.get() + "^{tree}"));
    String message = "Publish the reports";
    String commit;
    if (parent.isEmpty()) {
      commit = git("commit-tree", "-m", message, tree);
    } else {
      commit = changed ? git("commit-tree", "-m", message, "-p", parent.get(), tree) : parent.get();
    }
    git("update-ref", ref, commit, local.orElse(""));
    return changed;
  }

  private void checkBranch() throws InterruptedException {
    Programs.Answer repository = ask("rev-parse", "--git-dir");
    if (!repository.succeeded()) {
      throw new StageException(
          "The project is not in a git repository that git can use. Call 'git init', or publish with --to.\n"
              + repository.errors().strip());
    }
    if (branch.startsWith("-") || !ask("check-ref-format", ref).succeeded()) {
      throw new DefinitionException(
          "'" + branch + "' cannot name a git branch. Use a name such as gh-pages.");
    }
    if (git("worktree", "list", "--porcelain").lines().anyMatch(("branch " + ref)::equals)) {
      throw new StageException(
          "The branch " + branch + " is checked out. Name another one, such as gh-pages.");
    }
  }

  /** The commit to continue from: the remote's, unless the local branch has commits of its own. */
  private Optional<String> newest(Optional<String> local) throws InterruptedException {
    Optional<String> name = remote();
    Optional<String> remote = name.isPresent() ? tipAt(name.get(), local) : Optional.empty();
    if (remote.isEmpty() || (local.isPresent() && isAncestor(remote.get(), local.get()))) {
      return local;
    }
    if (local.isEmpty() || isAncestor(local.get(), remote.get())) {
      return remote;
    }
    warn.accept(
        "%1$s and %2$s/%1$s have diverged, so a push will be refused. To continue the remote's, delete the local one (git branch -D %1$s) and publish again."
            .formatted(branch, name.orElseThrow()));
    return local;
  }

  private Optional<String> remote() throws InterruptedException {
    List<String> remotes = git("remote").lines().toList();
    String upstream = ask("config", "--get", "branch." + branch + ".remote").output().strip();
    for (String name : List.of(upstream, "origin")) {
      if (remotes.contains(name)) {
        return Optional.of(name);
      }
    }
    return remotes.size() == 1 ? Optional.of(remotes.get(0)) : Optional.empty();
  }

  /** A clone of one branch, as a shallow one is, has to ask whether the remote has this one. */
  private Optional<String> tipAt(String remote, Optional<String> local)
      throws InterruptedException {
    String tracking = "refs/remotes/" + remote + "/" + branch;
    Optional<String> known = commitAt(tracking);
    String fetched = ask("config", "--get-all", "remote." + remote + ".fetch").output();
    if (known.isPresent() || local.isPresent() || fetched.contains("refs/heads/*")) {
      return known;
    }
    Programs.Answer listed = ask("ls-remote", "--heads", "--", remote, ref);
    if (!listed.succeeded()) {
      warn.accept(
          "%s could not be asked whether it has a branch %s, so a new one is started:%n%s"
              .formatted(remote, branch, listed.errors().strip()));
    } else if (!listed.output().isBlank()) {
      git("fetch", "--no-tags", "--no-recurse-submodules", "--", remote, ref + ":" + tracking);
    }
    return commitAt(tracking);
  }

  private String treeOf(Map<String, Path> files, Optional<String> parent)
      throws IOException, InterruptedException {
    Set<String> present = new TreeSet<>();
    Set<String> earlier = new TreeSet<>();
    if (parent.isPresent()) {
      present.addAll(
          List.of(
              git("ls-tree", "-r", "-z", "--name-only", "--full-tree", parent.get()).split("\0")));
      if (present.contains(Site.LISTING)) {
        earlier.addAll(git("cat-file", "blob", parent.get() + ":" + Site.LISTING).lines().toList());
      }
    }
    checkNoneReplaced(files.keySet(), present, earlier);
    String temporary = "refs/reprise/" + UUID.randomUUID();
    try (Scratch scratch = Scratch.create()) {
      Path stream = scratch.folder().resolve("stream");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(stream))) {
        write(out, "commit " + temporary + "\ncommitter reprise <> 0 +0000\ndata 0\n");
        write(out, parent.map(commit -> "from " + commit + "\n").orElse(""));
        for (String name : earlier) {
          write(out, present.contains(name) ? "D " + quoted(name) + "\n" : "");
        }
        for (Map.Entry<String, Path> file : files.entrySet()) {
          add(out, file.getKey(), Files.readAllBytes(file.getValue()));
        }
        String listing = String.join("\n", files.keySet()) + "\n";
        add(out, Site.LISTING, listing.getBytes(StandardCharsets.UTF_8));
        if (!present.contains(Site.NO_JEKYLL)) {
          add(out, Site.NO_JEKYLL, new byte[0]);
        }
      }
      ProcessBuilder importer = command("fast-import", "--quiet").redirectInput(stream.toFile());
      output("fast-import", Programs.call(importer, PATIENCE));
      return git("rev-parse", temporary + "^{tree}");
    } finally {
      ask("update-ref", "-d", temporary);
    }
  }

  /** A file would also replace a folder of its name, and a folder a file. */
  private void checkNoneReplaced(Set<String> names, Set<String> present, Set<String> earlier) {
    for (String own : present) {
      if (!earlier.contains(own)
          && names.stream()
              .anyMatch(name -> (own + "/").startsWith(name + "/") || name.startsWith(own + "/"))) {
        throw new StageException(
            branch
                + " has a file "
                + own
                + " that is not from an earlier publication, so nothing was committed. Remove it there, or name another branch.");
      }
    }
  }

  private static void add(OutputStream out, String name, byte[] content) throws IOException {
    write(out, "M 100644 inline " + quoted(name) + "\ndata " + content.length + "\n");
    out.write(content);
    write(out, "\n");
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private Optional<String> commitAt(String name) throws InterruptedException {
    Programs.Answer answer = ask("show-ref", "--verify", "--hash", name);
    return answer.succeeded() ? Optional.of(answer.output().strip()) : Optional.empty();
  }

  private boolean isAncestor(String older, String newer) throws InterruptedException {
    return ask("merge-base", "--is-ancestor", older, newer).succeeded();
  }

  private String git(String... arguments) throws InterruptedException {
    return output(arguments[0], ask(arguments));
  }

  private static String output(String action, Programs.Answer answer) {
    if (!answer.succeeded()) {
      throw new StageException(
          "git " + action + " failed, and the branch is unchanged:\n" + answer.errors().strip());
    }
    return answer.output().stripTrailing();
  }

  private Programs.Answer ask(String... arguments) throws InterruptedException {
    return Programs.call(command(arguments), PATIENCE);
  }

  private ProcessBuilder command(String... arguments) {
    List<String> words =
        new ArrayList<>(List.of("git", "-C", project.toString(), "-c", "core.ignoreCase=false"));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }
}
