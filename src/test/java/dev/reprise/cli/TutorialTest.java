package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  @TempDir Path folder;

  /** Runs a page's shell blocks in turn, and checks that they print its text blocks. */
  private String follow(String page) throws Exception {
    Needs.shell();
    String reprise =
        RealProcess.command(Path.of("."), List.of()).stream()
            .takeWhile(word -> !word.equals("-C"))
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    StringBuilder script = new StringBuilder("cd \"$0\"\nreprise() { " + reprise + " \"$@\"; }\n");
    Pattern.compile("(?sm)^(`{3,})sh\n(.*?)^\\1$")
        .matcher(Files.readString(Path.of(page)))
        .results()
        .forEach(block -> script.append(block.group(2)));

    int exitCode =
        RealProcess.start(
                List.of("sh", "-e", "-c", script.toString(), folder.toString()),
                folder.resolve("log"))
            .waitFor();

    String log = Files.readString(folder.resolve("log"));
    assertThat(exitCode).as(log).isZero();
    assertThat(log)
        .contains(
            Pattern.compile("(?s)```text\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList());
    return log;
  }

  @Test
  void theCalibrationTutorialPrintsWhatItShows() throws Exception {
    Needs.program("python3");
    follow("docs/tutorials/calibrate.md");
    assertThat(new TestProject(folder).read("my-model/reports/paper/index.html"))
        .contains("Standard error", "0.9338", "0.032");
  }

  @Test
  void theTutorialOnTheFivePapersPrintsWhatItShows() throws Exception {
    assertThat(follow("docs/tutorials/five-papers.md")).contains("2 current, 1 restored");
  }

  @Test
  void theTutorialOnAPackagePrintsWhatItShows() throws Exception {
    Needs.program("Rscript");
    assertThat(follow("docs/tutorials/check-a-package.md")).contains("The exit code is 1.");
  }

  @Test
  void theTutorialOnAnOwnStudyPrintsWhatItShows() throws Exception {
    Needs.program("python3");
    assertThat(follow("docs/tutorials/own-study.md"))
        .contains("gamma: 4 -> 3", "5 current, 2 will run, 1 may run", "4 current, 4 restored");
    TestProject project = new TestProject(folder.resolve("my-paper"));
    assertThat(project.query("SELECT verdict FROM mystudy.verdicts WHERE id = 'mpc.slope'"))
        .containsExactly("verdict", "match");
    assertThat(project.read("site/mystudy/index.html")).contains("propensity to consume");
    assertThat(project.path("replication.zip")).exists();
  }

  @Test
  void aCallFromAStudysFolderNamesTheProjectAboveIt() {
    new TestProject(folder).write("pipeline.yaml", "name: Mine").write("stages/s/report.md", "");
    assertThat(new TestProject(folder.resolve("stages/s")).call("status").err())
        .contains("There is no pipeline.yaml", "This folder is inside the project");
  }

  @Test
  void initOverwritesNothing() {
    TestProject project = new TestProject(folder).write("stages/mystudy/report.md", "mine");
    assertThat(project.call("init", ".").err()).contains("already exists");
    assertThat(project.path("pipeline.yaml")).doesNotExist();
  }

  @Test
  void aShippedStudyIsCopiedWithAllThatItNeeds() {
    new TestProject(folder).call("init", "copy", "--example", "portfolio").succeeded();
    TestProject copy = new TestProject(folder.resolve("copy"));
    assertThat(copy.status().succeeded().outcomes())
        .containsEntry("portfolio.report", "ran")
        .doesNotContainKey("debt.report");
    assertThat(copy.call("status").out()).doesNotContain("published/");
    assertThat(copy.call("init", "x", "--example", "portfolo").err())
        .contains("Did you mean 'portfolio'?");
  }
}
