package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Javac;
import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  @TempDir Path folder;

  /** The model is the one that the manual shows. */
  private void install(TestProject project, UnaryOperator<String> edit) throws IOException {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/models.md")));
    assertThat(example.find()).isTrue();
    Path classes =
        Javac.compile(
            Files.createTempDirectory(folder, "build"),
            Map.of("mine/Annuity", edit.apply(example.group(1))));
    new TestProject(classes).write("META-INF/services/dev.reprise.stage.Model", "mine.Annuity\n");
    Javac.jar(classes, project.path("plugins/mine.jar"));
  }

  private String run(TestProject project) throws Exception {
    RealProcess.start(
            RealProcess.command(project.folder(), List.of(), "run"), folder.resolve("log"))
        .waitFor();
    return Files.readString(folder.resolve("log"));
  }

  @Test
  void aPluginAddsAModelAndItsCodeIsInTheKey() throws Exception {
    TestProject project =
        new TestProject(folder.resolve("project"))
            .pipeline(
                """
            stages:
              people: {kind: sql, query: "SELECT 1 AS household, 100 AS wealth"}
              spending: {kind: model, model: mine.annuity, inputs: [people], params: {r: 0.25}}
            """);
    install(project, source -> source);
    assertThat(run(project)).contains("2 ran");
    assertThat(project.table("spending").numbers("consumption")).containsExactly(20);
    assertThat(run(project)).contains("2 current");

    install(project, source -> source.replace("(1 + r)", "(1.0)"));

    assertThat(run(project)).contains("1 ran, 1 current", "its Java code or a library changed");
    assertThat(project.table("spending").numbers("consumption")).containsExactly(25);
    assertThat(project.call("models", "mine").out())
        .contains("mine.annuity", "param  r ", "household wealth")
        .doesNotContain("portfolio");
  }

  @Test
  void aJarThatCannotBeReadIsNamed() {
    TestProject project = new TestProject(folder).write("plugins/broken.jar", "not a jar");
    TestProject.Call call = project.call("models");
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("plugins/broken.jar");
  }
}
