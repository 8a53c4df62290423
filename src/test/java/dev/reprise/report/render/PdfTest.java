package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.report.Folders;
import dev.reprise.stage.kind.Context;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** pdflatex starts before there is anything to typeset, which a project must not notice. */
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
  void itGoesNoFurtherThanItHasBeenTold(@TempDir Path folder) throws Exception {
    assertThat(typesetsThreeSteps(folder.resolve("told"), 4)).isTrue();
    assertThat(typesetsThreeSteps(folder.resolve("untold"), 1)).isFalse();
  }

  private static boolean typesetsThreeSteps(Path folder, int told) throws Exception {
    Context context = Folders.context(folder);
    try (Pdf pdf = new Pdf(Needs.program("pdflatex"), context, false)) {
      Files.writeString(
          context.outputFile("report.tex"),
          "\\documentclass{article}\\begin{document}"
              + "\\reprisewait a\n".repeat(3)
              + "\\end{document}");
      for (int step = 0; step < told; step++) {
        pdf.readOn();
      }
      pdf.readAll();
      return pdf.finish();
    }
  }

  @Test
  void aMistakeInTheTextLeavesNoProcessAndPointsToNoLog() {
    project.write("notes.md", "```results\nquery: SELECT * FROM nowhere\n```\n");
    assertThat(project.run().reason("notes")).contains("nowhere").doesNotContain("The log is");
    assertThat(ProcessHandle.current().children().flatMap(child -> child.info().command().stream()))
        .noneMatch(command -> command.contains("pdf"));
  }
}
