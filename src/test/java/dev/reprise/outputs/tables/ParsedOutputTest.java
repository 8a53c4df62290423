package dev.reprise.outputs.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.outputs.Unreadable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small tables in the manner of each tool. */
class ParsedOutputTest {
  @TempDir Path folder;

  /** Each value as "row / column = value". */
  private static List<String> cells(ParsedOutput output) throws Unreadable {
    TableShape shape = new TableShape(output.table(Optional.empty()));
    List<String> cells = new ArrayList<>();
    for (TableShape.RowLabel row : shape.labels(shape.stub())) {
      for (int c = shape.stub().to(); c < shape.width(); c++) {
        String column =
            String.join(" ", shape.heading(c).stream().map(TextTable.Span::text).toList());
        String value = shape.cell(row.row(), c).text();
        if (!value.isEmpty()) {
          cells.add(String.join(" ", row.parts()) + " / " + column + " = " + value);
        }
      }
    }
    return cells;
  }

  private static List<String> cells(String name, String text) throws Unreadable {
    return cells(ParsedOutput.parse(name, text));
  }

  @Test
  void outreg2() throws Unreadable {
    String tex =
        """
        \\documentclass[]{article}\\setlength{\\pdfpagewidth}{8.5in}\\begin{document}
        \\begin{tabular}{lc} \\hline & (1) \\\\ VARIABLES & wage \\\\ \\hline & \\\\
        log\\_age & -1,234*** \\\\ \\vspace{4pt} & \\begin{footnotesize}(0.1)\\end{footnotesize} \\\\
        \\multicolumn{2}{c}{ *** p$<$0.01} \\\\ \\end{tabular}\\end{document}
        """;
    List<String> expected = List.of("log_age / (1) wage = -1,234***", "log_age / (1) wage = (0.1)");
    assertThat(cells("t.tex", tex)).isEqualTo(expected);
    assertThat(ParsedOutput.parse("t.tex", tex).lines()).isEmpty();
    assertThat(cells("t.txt", "\t(1)\nVARIABLES\twage\n\t\nlog_age\t-1,234***\n\t(0.1)\n"))
        .isEqualTo(expected);
  }

  @Test
  void aLongTableOfPandasGivesItsHeadingOnce() throws Unreadable {
    String tex =
        """
        \\begin{longtable}{llr} \\caption{Means}\\\\ \\toprule & & mean \\\\ \\midrule \\endfirsthead
        & & mean \\\\ \\endhead \\multicolumn{3}{r}{{Continued}} \\\\ \\endfoot \\bottomrule \\endlastfoot
        \\multirow[t]{2}{*}{a} & x & 0.1 \\\\ & y & $1.5 \\times 10^{-3}$ \\\\ \\cline{1-3} \\end{longtable}
        """;
    assertThat(cells("t.tex", tex)).containsExactly("a x / mean = 0.1", "a y / mean = 1.5e-3");
    assertThat(ParsedOutput.parse("t.tex", tex).tables().get(0).title()).isEqualTo("Means");
  }

  @Test
  void modelsummaryKeepsItsCaptionAndNotesInOptions() throws Unreadable {
    String tex =
        """
        \\begin{talltblr}[ %% tabularray outer open
        caption={Wages}, note{}={N = 32}, ]{ colspec={Q[]Q[]}, hline{4}={1-2}{solid, 0.05em}, }
        & (1) \\\\ hp & \\num{-0.068}*** \\\\ & (\\num{<0.001}) \\vphantom{1} \\\\ \\end{talltblr}
        """;
    assertThat(cells("t.tex", tex)).containsExactly("hp / (1) = -0.068***", "hp / (1) = (<0.001)");
    assertThat(ParsedOutput.parse("t.tex", tex).lines()).containsExactly("Wages", "N = 32");
  }

  @Test
  void theRowNumbersOfRAreNoLabels() throws Unreadable {
    List<String> expected = List.of("u / b = 1,5", "v / b = 2");
    assertThat(cells("t.csv", "\"\";\"a\";\"b\"\n\"1\";\"u\";1,5\n\"2\";\"v\";2\n"))
        .isEqualTo(expected);
    assertThat(cells("t.tsv", "a\tb\n1\tu\t1,5\n2\tv\t2\n")).isEqualTo(expected);
  }

  @Test
  void htmlCellsMaySpanRowsAndColumns() throws Unreadable {
    String html =
        "<table><tr><th colspan=2><th colspan=2>y<tr><th><th><th>m<th>R<sup>2</sup>"
            + "<tr><th rowspan=2>a<th>x<td>1<sup>**</sup><td>2<tr><th>z<td>3<td>4</table>";
    assertThat(cells("t.doc", html))
        .containsExactly("a x / y m = 1**", "a x / y R² = 2", "a z / y m = 3", "a z / y R² = 4");
  }

  @Test
  void markdownStarsAreNotEmphasis() throws Unreadable {
    assertThat(
            cells("t.md", "|  |Pr(>&#124;t&#124;)|b|\n|:--|--:|--|\n|**x**|0.5** (0.1)**|*0.2*|\n"))
        .containsExactly("x / Pr(>|t|) = 0.5** (0.1)**", "x / b = 0.2");
  }

  @Test
  void excelAndWord() throws IOException {
    Path file = folder.resolve("stored");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Table 1");
      sheet.createRow(0).createCell(1).setCellValue("b");
      sheet.createRow(1).createCell(0).setCellValue("x");
      sheet.getRow(1).createCell(1).setCellValue(0.125);
      book.write(out);
    }
    assertThat(cells(ParsedOutput.read("t.xlsx", file))).containsExactly("x / b = 0.125");
    try (XWPFDocument document = new XWPFDocument();
        OutputStream out = Files.newOutputStream(file)) {
      XWPFTable table = document.createTable(2, 2);
      table.getRow(0).getCell(1).setText("b");
      table.getRow(1).getCell(0).setText("x");
      table.getRow(1).getCell(1).setText("0.125");
      document.write(out);
    }
    assertThat(cells(ParsedOutput.read("t.docx", file))).containsExactly("x / b = 0.125");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> ParsedOutput.parse("t.tex", "^{".repeat(5_000) + "}".repeat(5_000)))
        .isInstanceOf(Unreadable.class)
        .hasMessageContaining("levels deep");
  }
}
