package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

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
}
