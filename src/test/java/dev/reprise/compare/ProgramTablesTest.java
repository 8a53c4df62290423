package dev.reprise.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Figures;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Claims, reports and ingest, on the files that an author's own command writes. */
class ProgramTablesTest {
  private static final String TABLE =
      """
      \\begin{tabular}{lcc} \\toprule
       & \\multicolumn{2}{c}{Wage} \\\\ & (1) & (2) \\\\ \\midrule
      Age 25 & 2.33$^{***}$ & $-$0.50 \\\\ & (1.19) & (0.10) \\\\
      Cost $\\tau$ & & 0.70 \\\\
      R$^{2}$ & 0.25 & 0.30 \\\\ N & 1,200 & 1,150 \\\\ \\bottomrule
      \\multicolumn{3}{l}{Errors in R\\&D brackets} \\end{tabular}
      """;

  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void start() {
    Needs.shell();
    project = new TestProject(folder).write("new/t.tex", TABLE);
  }

  private TestProject with(String stage) {
    return project.pipeline(
        "stages:\n  made: {kind: command, run: 'mkdir -p out; cp new/* out', files: [new], outputs: [out]}\n  "
            + stage.replace("\n", "\n  "));
  }

  private TestProject claims(String yaml) {
    return with("verdicts: {kind: compare, claims: claims.yaml, inputs: [made]}")
        .write("claims.yaml", yaml);
  }

  private static String exhibit(String id, String printed) {
    return "- id: "
        + id
        + "\n  exhibit: T\n  ours: {file: made/out/t.tex}\n  printed: |\n"
        + printed.indent(4);
  }

  @Test
  void printedComesFromLatexOrPastedTextAndOursFromATableFile() {
    claims(
            exhibit("pasted", "(1) (2)\nAge 25 2.33∗∗∗ (1.19) − 0.90 (0.10)\nN 1,200 1,150")
                + exhibit("stacked", "(1) (2)\nAge 25 2.33 *** −0.50\n(1.19) (0.90)")
                + exhibit("bars", "Term | Model {#(2)}\nAge {#Age 25} | -0.50 (0.10)")
                + exhibit("latex", "& (2) \\\\\nCost $\\tau$ & 0.70 \\\\")
                + "- {id: whole, exhibit: T, file: new/t.tex, ours: {file: made/out/t.tex}}\n"
                + "- {id: text, exhibit: T, claims: [{id: n, label: N, printed: 1150, ours: {file: made/out/t.tex, row: N, column: (2)}}]}\n")
        .run()
        .succeeded();
    assertThat(project.query("SELECT id, printed, ours FROM verdicts WHERE verdict <> 'match'"))
        .containsExactly(
            "id,printed,ours", "pasted.Age 25.(2),−0.90,-0.5", "stacked.Age 25_se.(2),(0.90),0.1");
    assertThat(
            project.query(
                "SELECT split_part(id, '.', 1) AS e, count(*) AS n FROM verdicts GROUP BY 1 ORDER BY 1"))
        .containsExactly("e,n", "bars,2", "latex,1", "pasted,6", "stacked,4", "text,1", "whole,9");
  }

  @Test
  void starsThatDifferFromTheFilesAreNoted() {
    claims(
            exhibit("same", "(1) (2)\nAge 25 2.33*** −0.50\nN 1,200 1,150")
                + exhibit("fewer", "Term | (1)\nAge 25 | 2.33*")
                + "- {id: text, exhibit: T, claims: [{id: n, label: N, printed: '1150**', ours: {file: made/out/t.tex, row: N, column: (2)}}]}\n")
        .run()
        .succeeded();
    assertThat(project.query("SELECT printed FROM verdicts WHERE note LIKE '%stars differ%'"))
        .containsExactly("printed", "2.33*", "1150**");
  }

  @Test
  void aPastedRowIsNeverGuessed() {
    assertThat(claims(exhibit("t", "(1) (2)\nCost 0.70")).call("run").err())
        .contains("claims.yaml:6", "1 value(s) where 2 are expected", "'-'");
    assertThat(claims(exhibit("t", "OLS IV\nCost 0.1 0.2\nAge 0.1 0.2 0.3")).call("run").err())
        .contains("3 value(s) where 2");
  }

  @Test
  void aRestrictedOrFailedCommandGivesNoValues() {
    claims(exhibit("t", "(1) (2)\nN 1,200 1,150")).write("raw-data/people.csv", "a\n1\n");
    project.edit("pipeline.yaml", "files: [new]", "files: [new, raw-data/people.csv]");
    assertThat(project.call("run").err()).contains("reads restricted data");
    project.edit("pipeline.yaml", "cp new/* out", "exit 1").call("run");
    assertThat(project.query("SELECT DISTINCT verdict FROM verdicts"))
        .containsExactly("verdict", "not-computed");
  }

  @Test
  void aReportShowsALatexTableAndKeepsAPdfFigureAVector() throws IOException {
    Needs.program("pdflatex");
    Files.write(project.path("new/f.pdf"), Figures.pdf(50, "Words in the figure"));
    with("report: {kind: report, text: report.md, inputs: [made]}")
        .write(
            "report.md",
            "---\ntitle: T\n---\n```table\nid: t\ntitle: T\nfile: made/out/t.tex\n```\n```figure\nid: f\ntitle: F\nimage: made/out/f.pdf\n```\n")
        .run()
        .succeeded();
    assertThat(project.read("reports/report/index.html"))
        .contains("2.33***", "−0.50", "colspan=\"2\"", "R&amp;D", "src=\"figures/f.png\"");
    try (PDDocument pdf = Loader.loadPDF(project.path("reports/report/report.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Words in the figure", "2.33", "(1.19)", "R&D")
          .doesNotContain("U+");
    }
  }

  @Test
  void ingestReadsACommandsOutputWithItsOptions() {
    project.write("new/a.csv", "1;-9\n2;0,5\n");
    with("data: {kind: ingest, inputs: [made], file: made/out/*.csv, header: false, missing: [-9], decimal: ','}")
        .run()
        .succeeded();
    List<String> rows = project.query("FROM data");
    assertThat(rows.subList(1, 3)).containsExactly("1,", "2,0.5");
    project.edit("pipeline.yaml", "*.csv", "b.csv");
    assertThat(project.call("run").err()).contains("no such output", "made/out/a.csv");
  }
}
