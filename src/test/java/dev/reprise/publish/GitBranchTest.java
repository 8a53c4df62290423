package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.run.exec.Programs;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --git-branch} in clones of a repository whose branch holds a file of its own. */
class GitBranchTest {
  @TempDir Path folder;
  private TestProject origin;

  @BeforeEach
  void makeOrigin() throws InterruptedException {
    Needs.program("git");
    origin = new TestProject(folder.resolve("origin"));
    origin.write("paper/pipeline.yaml", "stages: {index: {kind: report}}").write("CNAME", "a");
    git(origin, "init", "-q", "-b", "gh-pages");
    identify(origin);
    git(origin, "add", "CNAME");
    git(origin, "commit", "-qm", "Name the site");
    git(origin, "switch", "-q", "--orphan", "main");
    git(origin, "add", "paper");
    git(origin, "commit", "-qm", "Start");
  }

  private TestProject cloneWith(String... options) throws InterruptedException {
    List<String> words = List.of("clone", "-q", origin.folder().toUri().toString(), "../clone");
    git(origin, Stream.concat(words.stream(), Stream.of(options)).toArray(String[]::new));
    TestProject clone = new TestProject(folder.resolve("clone/paper"));
    identify(clone);
    clone.run().succeeded();
    return clone;
  }

  private void publishAndPush(TestProject clone, String remote) throws InterruptedException {
    assertThat(clone.call("publish", "--git-branch", "gh-pages").succeeded().err()).isEmpty();
    git(clone, "push", "-q", remote, "refs/heads/gh-pages");
    assertThat(git(origin, "show", "gh-pages:CNAME")).isEqualTo("a");
    assertThat(git(origin, "show", "gh-pages:index.html"))
        .isEqualTo(clone.read("reports/index.html"));
  }

  @Test
  void aFreshCloneContinuesTheRemotesBranchAndLaterCatchesUpWithIt() throws Exception {
    TestProject clone = cloneWith("--origin", "hub");
    publishAndPush(clone, "hub");

    commitOnOrigin("robots.txt");
    git(clone, "fetch", "-q");
    clone.edit("pipeline.yaml", "stages", "name: Second\nstages").run().succeeded();
    publishAndPush(clone, "hub");
    assertThat(git(origin, "rev-list", "--count", "gh-pages").strip()).isEqualTo("4");

    clone.edit("pipeline.yaml", "Second", "Third").run().succeeded();
    clone.call("publish", "--git-branch", "gh-pages").succeeded();
    commitOnOrigin("humans.txt");
    git(clone, "fetch", "-q");
    assertThat(clone.call("publish", "--git-branch", "gh-pages").err()).contains("diverged");
  }

  private void commitOnOrigin(String file) throws InterruptedException {
    git(origin, "switch", "-q", "gh-pages");
    git(origin.write(file, ""), "add", file);
    git(origin, "commit", "-qm", "Add a file");
    git(origin, "switch", "-q", "main");
  }

  @Test
  void soDoesAShallowCloneOfOneBranch() throws Exception {
    publishAndPush(cloneWith("--depth", "1"), "origin");
  }

  @Test
  void warningsFiltersAndASparseCheckoutDoNotMatter() throws Exception {
    TestProject clone = cloneWith();
    git(clone, "-C", "..", "sparse-checkout", "set", "--no-cone", "/paper/");
    git(clone, "tag", "gh-pages");
    clone.write("../.git/info/attributes", "*.html filter=broken eol=crlf\n");
    for (String setting :
        List.of(
            "core.fsyncObjectFiles=true",
            "core.autocrlf=true",
            "core.safecrlf=true",
            "core.splitIndex=true",
            "color.ui=always",
            "filter.broken.clean=false",
            "filter.broken.required=true")) {
      git(clone, "config", setting.split("=")[0], setting.split("=")[1]);
    }
    publishAndPush(clone, "origin");
    assertThat(git(clone, "for-each-ref", "refs/reprise")).isEmpty();
  }

  private static void identify(TestProject project) throws InterruptedException {
    git(project, "config", "user.name", "Test");
    git(project, "config", "user.email", "test@example.org");
  }

  private static String git(TestProject project, String... arguments) throws InterruptedException {
    Stream<String> start = Stream.of("git", "-C", project.folder().toString());
    Programs.Answer answer =
        Programs.call(Stream.concat(start, Stream.of(arguments)).toList(), Map.of());
    assertThat(answer.succeeded()).as(answer.errors()).isTrue();
    return answer.output();
  }
}
