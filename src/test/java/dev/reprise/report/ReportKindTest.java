package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportKindTest {
  private static final String PAGE = "reports/sample/index.html";
  private static TestProject sample;
  @TempDir Path folder;

  @BeforeAll
  static void runTheSample(@TempDir Path shared) throws IOException {
    sample = Sample.in(shared);
    sample.run().succeeded();
  }

  private static String visible(String html) {
    return html.replaceAll("(?s)<(style|script)>.*?</\\1>|<[^>]*>", "").replaceAll("\\s+", " ");
  }

  /** A project with no study. Its text has an error, so nothing waits for pdflatex. */
  private String errorOf(String text) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "stages:\n  rows: {kind: ingest, file: rows.csv}\n  report: {kind: report, text: report.md}\n")
            .write("raw-data/rows.csv", "income\n987654\n")
            .write("report.md", text);
    TestProject.Call call = project.run();
    assertThat(call.exitCode()).isEqualTo(1);
    return call.reason("report");
  }

  @Test
  void aQueryWithANulCharacterFailsAtItsOwnLine() {
    assertThat(errorOf("```results\nquery: \"SELECT 1 AS a\\0 b\"\n```\n"))
        .contains("report.md:2:8")
        .doesNotContain("json_serialize_sql");
  }

  @Test
  void withoutDataItMarksWhatIsMissingAndRendersTheRest() {
    assertThat(visible(sample.read(PAGE)))
        .contains(
            "The top group holds 15.7%, and the paper prints 19.64%. The survey has [needs data] households.")
        .contains(
            "The survey is absent.",
            "Not drawn: Survey [needs data]",
            "1 claim: households.csv",
            "The file households.csv is absent")
        .doesNotContain("The survey is here.");
    assertThat(visible(sample.read("reports/index.html")))
        .contains(
            "Who holds 5% of R&amp;D?",
            "The top group holds 15.7%", "Model against data", "households.csv is absent");
    assertThat(sample.read("reports/sample/summary.json"))
        .contains(
            "{\"basis\": \"fitted\", \"close\": 1, \"differs\": 0, \"input\": 0, \"match\": 1, \"needs-data\": 0, \"not-computed\": 1}");
  }

  @Test
  void aValueIsMarkedAsSetOnlyWhereTheOverrideReachesIt() throws IOException {
    String file = "stages/sample/stages.yaml";
    TestProject project =
        Sample.in(folder)
            .edit(file, "{gamma: 4.78}", "{gamma: 1, risk: 4.78}")
            .edit(file, "${gamma}", "${risk}");
    project.run("--set", "sample.risk=5").succeeded();
    assertThat(project.read(PAGE)).contains("Given on the command line");
    project
        .edit(file, "{gamma: \"${risk}\"}", "{gamma: \"${risk}\", unused: \"${gamma}\"}")
        .edit(file, "/ 4 AS", "/ 4 * $unused AS");
    project.run("--set", "sample.gamma=2").succeeded();
    assertThat(project.read(PAGE))
        .contains("--set sample.gamma=2")
        .doesNotContain("Given on the command line");
  }

  @Test
  void withDataAndAnOverrideEachNumberLeadsToWhatMadeIt() throws IOException {
    TestProject project =
        Sample.in(folder).write("raw-data/households.csv", "income\n987654\n12\n");
    project.run("--set", "sample.gamma=5").succeeded();
    String page = project.read(PAGE);
    assertThat(visible(page))
        .contains(
            "--set sample.gamma=5",
            "holds 15.0%",
            "has 2 households",
            "The survey is here.",
            "Given on the command line");
    assertThat(project.read("reports/index.html")).contains("--set sample.gamma=5");

    Matcher link = Pattern.compile("The survey has\\s<a [^>]*#(query-\\d+)").matcher(page);
    assertThat(link.find()).isTrue();
    String provenance = project.read("reports/sample/provenance.html");
    String section =
        provenance.substring(provenance.indexOf("id=\"" + link.group(1) + "\""))
            .split("</section>")[0];
    assertThat(section)
        .contains("SELECT n AS households", "sample.survey", "avg(income)", "households.csv")
        .containsPattern("[0-9a-f]{64}");

    for (Path file : Globs.filesUnder(project.path("reports"))) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).contains("987654"))
          .as("a restricted row in " + file)
          .isFalse();
    }
  }

  @Test
  void labelsStayTextInEveryFormat() throws IOException {
    assertThat(sample.read(PAGE))
        .contains(
            "&lt;script&gt;alert(1)&lt;/script&gt;",
            "Business &amp; &lt;b&gt;more",
            "from $5 to $10, &lt;b&gt;not bold")
        .doesNotContain("<script>alert", "javascript:");
    assertThat(sample.read("reports/sample/tables/awkward.csv")).contains("\n'=1+1,1.5\n");
    try (InputStream in = Files.newInputStream(sample.path("reports/sample/tables.xlsx"));
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      assertThat(book.getNumberOfSheets()).isEqualTo(7);
      assertThat(book.getSheet("awkward").getRow(3).getCell(0).getCellType())
          .isEqualTo(CellType.STRING);
      assertThat(book.getSheet("awkward").getRow(3).getCell(0).getStringCellValue())
          .isEqualTo("=1+1");
      assertThat(book.getSheet("long").getRow(3).getCell(1).getNumericCellValue())
          .isEqualTo(1.0 / 3);
    }
  }

  @Test
  void anAuthorsPaperCanInputEachTableFigureAndResult() throws Exception {
    String pdflatex = Needs.program("pdflatex").toString();
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern}
        \\input{R/preamble}\\input{R/results}
        \\begin{document}Top: \\resultTopShare{} or \\result{top_share}; \\resultHouseholds.
        \\input{R/tables/awkward}\\input{R/figures/fit}\\end{document}
        """
            .replace("R/", sample.path("reports/sample") + "/"));
    assertThat(Sample.output(folder, pdflatex, "-interaction=nonstopmode", "paper.tex"))
        .doesNotContain("Overfull");
    assertThat(
            Sample.output(
                folder, Needs.program("pdftotext").toString(), "-layout", "paper.pdf", "-"))
        .contains(
            "Top: 15.7% or 15.7%; [needs data].",
            "Table 1: Labels stay text", "Figure 1: Model against data")
        .contains(
            "<script>alert(1)</script>",
            "R&D 5% a_b \\input{x} #1 ~^",
            "[Émile] --data",
            "[U+4E2D]",
            "$5-$10");
  }

  @Test
  void thePdfKeepsTablesAndFiguresInTheOrderOfTheText() throws Exception {
    Needs.program("pdflatex");
    String pdf = sample.path("reports/sample/report.pdf").toString();
    assertThat(Sample.output(folder, Needs.program("pdftotext").toString(), "-layout", pdf, "-"))
        .containsSubsequence(
            "Calibration",
            "Labels stay text",
            "Longer than a page",
            "Model against data",
            "Other marks")
        .containsSubsequence(
            "main claims",
            "Abstract",
            "Results",
            "Claims that differ",
            "What is missing",
            "Printed beside ours");
  }

  @Test
  void theSameResultsGiveTheSameBytesInAnyFolderAndLocale() throws IOException {
    Locale usual = Locale.getDefault();
    TestProject again = Sample.in(folder.resolve("else where $a #1 5%"));
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      again.run().succeeded();
    } finally {
      Locale.setDefault(usual);
    }
    for (Path file : Globs.filesUnder(sample.path("reports"))) {
      assertThat(again.path(Globs.relative(sample.folder(), file))).hasSameBinaryContentAs(file);
    }
    assertThat(again.run().ran()).isEmpty();
  }

  @Test
  void aTableTypedInTheTextDownloads() {
    TestProject project =
        new TestProject(folder)
            .pipeline("stages: {report: {kind: report, text: report.md}}")
            .write(
                "report.md",
                "# Misprints\n\n| Where | What |\n|---|---|\n| (2) | =a, *b* |\n| (3) |\n");
    project.run().succeeded();
    assertThat(project.read("reports/report/tables/in-text.1.csv"))
        .isEqualTo("Where,What\n(2),\"'=a, b\"\n(3),\n");
    assertThat(project.read("reports/report/index.html")).contains("href=\"tables/in-text.1.csv\"");
  }

  @Test
  void bothSidesOfAConditionMayDefineAResultAndCodeStaysCode() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "stages: {rows: {kind: ingest, file: rows.csv, public: true}, report: {kind: report, text: report.md}}")
            .write(
                "report.md",
                """
                ```r eval=FALSE
                mean(x)
                ```
                ::: without rows
                ```results
                query: SELECT 11 AS share
                ```
                :::
                ::: with rows
                ```results
                query: SELECT x AS share FROM rows
                ```
                :::
                The share is {{share}}.
                """);
    project.run().succeeded();
    assertThat(visible(project.read("reports/report/index.html")))
        .contains("mean(x)", "The share is 11.")
        .doesNotContain("query:");
    project.write("raw-data/rows.csv", "x\n22\n").run().succeeded();
    assertThat(visible(project.read("reports/report/index.html"))).contains("The share is 22.");
  }

  @Test
  void aProjectWithoutStudiesHasAnIndexAndCanOverrideATemplate() {
    TestProject project =
        new TestProject(folder)
            .pipeline("stages:\n  index: {kind: report}\n  notes: {kind: report, text: notes.md}\n")
            .write("notes.md", "Only $\\nosuchcommand$ here.\n")
            .write(
                "templates/report.html.ftl",
                "<#include 'built-in/report.html.ftl'>Signed, ${article.title}");
    Needs.program("pdflatex");
    assertThat(project.run().succeeded().err()).contains("There is no report.pdf", "nosuchcommand");
    assertThat(project.read("reports/notes/index.html"))
        .contains("Only")
        .endsWith("Signed, notes")
        .doesNotContain("report.pdf");
    assertThat(project.read("reports/index.html")).contains("href=\"notes/index.html\"");

    project.write("templates/report.html.ftl", "\n${nothing}");
    assertThat(project.run().reason("notes")).contains("templates/report.html.ftl:2");
    assertThat(project.read("reports/index.html")).contains("There is no report from");
  }

  @Test
  void aCommandsPictureIsAFigureUnlessItWasDrawnFromRestrictedRows() throws IOException {
    Needs.shell();
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
                stages:
                  rows: {kind: ingest, file: rows.csv}
                  plot: {kind: command, run: cp dot.png fit.png, files: [dot.png], inputs: [rows], outputs: [fit.png], aggregate: false}
                  report: {kind: report, text: report.md, inputs: [plot]}
                """)
            .write("raw-data/rows.csv", "income\n5\n")
            .write("report.md", "```figure\nid: my_fit\nimage: plot/fit.png\n```\n");
    ImageIO.write(
        new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB),
        "png",
        project.path("dot.png").toFile());
    assertThat(project.run().reason("report")).contains("restricted", "aggregate: true");

    assertThat(project.edit("pipeline.yaml", "false", "true").run().succeeded().err())
        .doesNotContain("pdflatex failed");
    assertThat(project.read("reports/report/index.html"))
        .contains("<img src=\"figures/my_fit.png\"")
        .doesNotContain("../index.html");
    assertThat(project.path("reports/report/figures/my_fit.png"))
        .hasSameBinaryContentAs(project.path("dot.png"));
  }

  @Test
  void aFailedCompareStageLeavesTheRestOfTheReport() throws IOException {
    TestProject project =
        Sample.in(folder)
            .edit("stages/sample/claims.yaml", "SELECT bracket, stocks,", "SELECT bracket, stoks,");
    assertThat(project.run().with("failed")).containsExactly("sample.verdicts");
    assertThat(visible(project.read(PAGE)))
        .contains(
            "holds 15.7%, and the paper prints [not computed]",
            "The stage sample.verdicts failed.");
  }

  @Test
  void mistakesNameTheirLineAndCure() {
    assertThat(errorOf("```table\nid: t\nquery: FROM rows\n```"))
        .contains("report.md:3", "restricted", "aggregate: true");
    assertThat(errorOf("```table\nid: t\nquery: FROM 'raw-data/rows.csv'\n```"))
        .contains("report.md:3")
        .doesNotContain("987654");
    assertThat(errorOf("```results\nquery: SELECT 1 AS share\n```\nOne\ntwo {{shore}}"))
        .contains("report.md:5", "Did you mean 'share'?");
    assertThat(errorOf("```results\nquery: SELECT * FROM range(2)\n```")).contains("gives 2");
    assertThat(errorOf("text\n\n```figure\nid: f")).contains("report.md:3", "never ends");
    assertThat(errorOf("::: with rows\ntext")).contains("report.md:1", "never ends");
    assertThat(errorOf("```figure\nid: f\nx: a\ny: b\nlayers: [line: SELECT 1 AS x]\n```"))
        .contains("report.md:5", "needs the columns x, y");
    assertThat(
            errorOf(
                "```figure\nid: f\nx: a\ny: b\nlayers: [line: 'SELECT 1 AS x, 1.7e308 AS y']\n```"))
        .contains("report.md:5", "no axis can show");
    assertThat(errorOf("```table\nid: ../t\nquery: SELECT 1\n```")).contains("an id is made of");
    assertThat(errorOf(">".repeat(80) + " deep")).contains("nested deeper");
  }
}
