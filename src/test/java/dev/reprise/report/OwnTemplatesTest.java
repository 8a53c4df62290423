package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project may hold a copy of any of the first release's templates, beside today's others. */
class OwnTemplatesTest {
  private static final Path FIRST_RELEASE = Path.of("src/test/resources/formats/1/templates");

  /** All of them; then those that are called, those that call, and those in between. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".*",
        "page.html.ftl|preamble.tex.ftl",
        "(report|index|provenance|headline|table|results).*",
        "style.css|script.js|parts.tex.ftl|figure.tex.ftl"
      })
  void copiesKeepWorking(String names, @TempDir Path folder) throws IOException {
    Needs.program("pdflatex");
    TestProject project = Sample.in(folder);
    List<Path> copies =
        Globs.filesUnder(FIRST_RELEASE).stream()
            .filter(file -> file.getFileName().toString().matches(names))
            .toList();
    assertThat(copies).isNotEmpty();
    for (Path file : copies) {
      project.write("templates/" + file.getFileName(), Files.readString(file));
    }
    assertThat(project.run().succeeded().err()).doesNotContain("pdflatex failed");
    assertThat(project.path("reports/sample/report.pdf")).isNotEmptyFile();
    assertThat(project.read("reports/sample/index.html"))
        .contains("15.7%", "data-verdict=\"differs\" data-basis=\"stated\"", "Claims that differ")
        .contains("The cause is unknown.", "title=\"close; basis: fitted");
    assertThat(project.read("reports/index.html")).contains("15.7%", "Model against data");
  }

  @Test
  void theInstalledCopyGivesEveryTemplateAndOverwritesNone(@TempDir Path folder)
      throws IOException {
    TestProject project = new TestProject(folder);
    Path builtIn = Path.of("src/main/resources/dev/reprise/report/templates");
    String listed = project.call("templates").succeeded().out();
    project.call("templates", "--all", "--to", "all").succeeded();
    for (Path file : Globs.filesUnder(builtIn)) {
      assertThat(listed).contains(file.getFileName().toString());
      assertThat(project.path("all/" + file.getFileName())).hasSameBinaryContentAs(file);
    }
    project.write("templates/style.css", "mine");
    assertThat(project.call("templates", "script.js", "style.css").err())
        .contains("already exists");
    assertThat(project.read("templates/style.css")).isEqualTo("mine");
    assertThat(project.path("templates/script.js")).doesNotExist();
    assertThat(project.call("templates", "styles.css").err()).contains("Did you mean 'style.css'");
  }
}
