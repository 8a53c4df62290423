package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.report.Sample;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
  private TestProject project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    Needs.program("pdflatex");
    project = new TestProject(folder).pipeline("stages: {notes: {kind: report, text: notes.md}}");
  }

  @Test
  void aProjectsTemplateMayGiveAPackageItsOwnOptions() {
    project
        .write("notes.md", "Some text.\n")
        .write(
            "templates/preamble.tex.ftl",
            "\\usepackage[dvipsnames]{xcolor}\\colorlet{mine}{OliveGreen}\n<#include 'built-in/preamble.tex.ftl'>");
    assertThat(project.run().succeeded().err()).doesNotContain("pdflatex failed");
    assertThat(project.path("reports/notes/report.pdf")).isNotEmptyFile();
  }

  @Test
  void aMistakeInTheTextLeavesNoProcessAndPointsToNoLog() {
    project.write("notes.md", "```results\nquery: SELECT * FROM nowhere\n```\n");
    assertThat(project.run().reason("notes")).contains("nowhere").doesNotContain("The log is");
    assertThat(ProcessHandle.current().children().flatMap(child -> child.info().command().stream()))
        .noneMatch(command -> command.contains("pdf"));
  }

  @Test
  void aFailureIsNotKept() {
    project.write("notes.md", "Only $\\nosuchcommand$.\n");
    assertThat(project.run().succeeded().err()).contains("There is no report.pdf");
    assertThat(project.run().reason("notes")).isEqualTo("pdflatex failed last time");
    project.edit("pipeline.yaml", "notes.md", "notes.md, pdf: false").run().succeeded();
    assertThat(project.run().ran()).isEmpty();
    assertThat(project.edit("pipeline.yaml", ", pdf: false", "").run().ran())
        .containsExactly("notes");
  }

  @Test
  void textFillsThePageBeforeAFigureThatDoesNotFit() throws Exception {
    String figure =
        """
        ```figure
        id: tall
        title: A tall figure
        x: x
        y: y
        columns: 2
        layers: [line: "SELECT i AS x, i AS y, k AS panel FROM range(2) t(i), range(6) u(k)"]
        ```
        """;
    project.write(
        "notes.md", "# One\n\n" + "Before.\n\n".repeat(18) + figure + "After.\n\n".repeat(40));
    project.run().succeeded();
    String[] pages =
        Sample.output(
                project.folder(),
                Needs.program("pdftotext").toString(),
                "reports/notes/report.pdf",
                "-")
            .split("\f", -1);
    assertThat(pages[0]).contains("Before.", "After.").doesNotContain("A tall figure");
    assertThat(pages[1]).contains("A tall figure");
  }
}
