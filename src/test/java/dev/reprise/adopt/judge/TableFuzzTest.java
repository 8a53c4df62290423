package dev.reprise.adopt.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.claims.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random tables, written in each format and then changed or damaged. */
class TableFuzzTest {
  private static final int TRIALS = 60;
  private static final List<String> DEBRIS =
      List.of(
          "{",
          "}",
          "\\",
          "\\\\",
          "&",
          "$",
          "%",
          "[",
          "\"",
          "|",
          "<td colspan=999>",
          "</table>",
          "\n",
          "^",
          "\\end{tabular}",
          "\\multicolumn{",
          "1e999",
          "\\u-99999",
          ",",
          "\t",
          "**",
          "\\begin{longtable}",
          "\\endfoot",
          "\\def",
          "\u0000");

  @TempDir Path folder;

  enum Style {
    STARGAZER(
        "t.tex",
        "\\begin{tabular}{@{\\extracolsep{5pt}}lc}\n\\\\[-1.8ex]\\hline\n",
        "",
        " & ",
        " \\\\ \n",
        "\\end{tabular}",
        cell -> cell.replace("-", "$-$").replaceAll("\\*+", "\\$^{$0}\\$")),
    ESTTAB(
        "t.tex",
        "{\\def\\sym#1{\\ifmmode^{#1}\\else\\(^{#1}\\)\\fi}\n\\begin{tabular}{l*{2}{c}}\n",
        "",
        "&",
        "\\\\\n[1em]\n",
        "\\end{tabular}}",
        cell -> cell.replaceAll("\\*+", "\\\\sym{$0}")),
    TABULARRAY(
        "t.tex",
        "\\begin{talltblr}[caption={A}]{colspec={Q[]Q[]}}\n",
        "",
        " & ",
        " \\\\\n",
        "\\end{talltblr}",
        cell -> cell.replaceAll("-?\\d+\\.\\d+", "\\\\num{$0}")),
    MARKDOWN("t.md", "", "| ", " | ", " |\n", "", cell -> cell.replace("*", "\\*")),
    HTML(
        "t.html",
        "<table>",
        "<tr><td>",
        "</td><td>",
        "</td></tr>\n",
        "</table>",
        cell -> cell.replaceAll("\\*+", "<sup>$0</sup>")),
    CSV("t.csv", "", "=\"", "\",=\"", "\"\n", "", cell -> cell),
    TABS("t.xls", "", "", "\t", "\r\n", "", cell -> cell),
    RTF(
        "t.rtf",
        "{\\rtf1{\\fonttbl{\\f0 Times;}}",
        "{\\trowd\\cellx1440\\intbl {",
        "}\\cell {",
        "}\\cell\\row}\n",
        "}",
        cell -> cell),
    LOG("t.log", "", "", "   ", "\n", "", cell -> cell);

    final String file;
    private final List<String> marks;
    private final UnaryOperator<String> dress;

    Style(
        String file,
        String open,
        String start,
        String between,
        String end,
        String close,
        UnaryOperator<String> dress) {
      this.file = file;
      this.marks = List.of(open, start, between, end, close);
      this.dress = dress;
    }

    String write(List<List<String>> rows) {
      StringBuilder text = new StringBuilder(marks.get(0));
      for (List<String> row : rows) {
        text.append(
            row.stream()
                .map(dress)
                .collect(Collectors.joining(marks.get(2), marks.get(1), marks.get(3))));
        text.append(
            this == MARKDOWN && row == rows.get(0) ? "|:--".repeat(row.size()) + "|\n" : "");
      }
      return text + marks.get(4);
    }
  }

  /** A heading, and then for each term a row of estimates and one of standard errors. */
  private static List<List<String>> table(Random random, int terms, int columns) {
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    for (int c = 1; c <= columns; c++) {
      rows.get(0).add("(" + c + ")");
    }
    for (int t = 0; t < terms; t++) {
      rows.addAll(term(random, "term" + t, columns));
    }
    return rows;
  }

  private static List<List<String>> term(Random random, String name, int columns) {
    List<String> estimates = new ArrayList<>(List.of(name));
    List<String> errors = new ArrayList<>(List.of(""));
    for (int c = 0; c < columns; c++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(5));
      estimates.add(String.format(Locale.ROOT, "%.3f", value) + "*".repeat(random.nextInt(4)));
      errors.add(String.format(Locale.ROOT, "(%.2f)", random.nextDouble()));
    }
    return List.of(estimates, errors);
  }

  private JudgedFile judge(Style style, String shipped, String ours) throws IOException {
    return new FileJudge(
            style.file,
            Files.write(folder.resolve("a"), shipped.getBytes(StandardCharsets.UTF_8)),
            Optional.of(Files.write(folder.resolve("b"), ours.getBytes(StandardCharsets.UTF_8))))
        .judgeNumbers();
  }

  @ParameterizedTest
  @EnumSource
  void exactlyTheChangedNumberDiffersThoughARowIsAdded(Style style) throws IOException {
    Random random = new Random(style.ordinal());
    for (int trial = 0; trial < TRIALS; trial++) {
      int terms = 1 + random.nextInt(6);
      int columns = 2 + random.nextInt(4);
      List<List<String>> rows = table(random, terms, columns);
      String shipped = style.write(rows);
      List<String> row = rows.get(1 + random.nextInt(2 * terms));
      int column = 1 + random.nextInt(columns);
      String old = row.get(column);
      row.set(column, old.replaceFirst("\\d", "7$0"));
      rows.addAll(1 + 2 * random.nextInt(terms + 1), term(random, "added", columns));

      List<Ruling> rulings = judge(style, shipped, style.write(rows)).rulings();

      assertThat(rulings).as(shipped).hasSize(2 * terms * columns);
      assertThat(rulings.stream().filter(ruling -> ruling.verdict() != Verdict.MATCH))
          .as(shipped)
          .singleElement()
          .satisfies(ruling -> assertThat(ruling.verdict()).isEqualTo(Verdict.DIFFERS))
          .satisfies(ruling -> assertThat(old).contains(ruling.shipped()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void damageNeverCrashesAndAFileAlwaysAgreesWithItself(Style style) throws IOException {
    Random random = new Random(style.ordinal());
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      String sound = style.write(table(random, 3, 3));
      StringBuilder damaged = new StringBuilder(sound);
      for (int cuts = 1 + random.nextInt(6); cuts > 0; cuts--) {
        int at = random.nextInt(damaged.length());
        String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
        damaged.replace(
            at, at + random.nextInt(9), debris.repeat(random.nextInt(40) == 0 ? 200 : 1));
      }
      String text = damaged.toString();
      assertThat(judge(style, text, text).status()).as(text).isEqualTo("reproduced");
      assertThat(judge(style, sound, text).rulings())
          .as(text)
          .hasSizeGreaterThanOrEqualTo(text.indexOf(0) < 0 ? 18 : 1);
    }
  }
}
