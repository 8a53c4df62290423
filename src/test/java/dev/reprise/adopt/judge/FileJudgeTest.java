package dev.reprise.adopt.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.claims.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tests a semicolon ends a line. */
class FileJudgeTest {
  @TempDir Path folder;

  private JudgedFile judge(String name, String shipped, String ours) throws IOException {
    return new FileJudge(
            name,
            Files.writeString(folder.resolve("a"), shipped.replace(';', '\n')),
            Optional.of(Files.writeString(folder.resolve("b"), ours.replace(';', '\n'))))
        .judgeNumbers();
  }

  private static List<String> failures(JudgedFile file) {
    return file.rulings().stream()
        .filter(ruling -> ruling.verdict() != Verdict.MATCH)
        .map(ruling -> ruling.label() + " " + ruling.verdict())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.54 | 0.540 | match
          -0.00 | 0.00 | match
          1e+05 | 100000 | match
          0.54 | 0.55 | close
          0.54 | 0.56 | differs
          0.54 | 0.544 | differs
          0.5 | 0.54 | differs
          100.00 | 101.00 | differs
          1200 | 1201 | differs
          40.0 | 41.0 | differs
          12345678901 | 12345678902 | differs
          1e+05 | 2e+05 | differs
          1.23e+05 | 1.24e+05 | close
          0.54** | 0.54* | differs
          (0.54)** | (0.54) | differs
          0.001** | 0.000** | differs
          <0.001 | 0.001 | differs
          5.4% | 5.4 | differs
          (0.54) | [0.54] | differs
          0.54+ | 0.54 | differs
          0.54 | -0.54 | differs
          0.54 | NA | differs
          NA | 0.54 | differs
          Yes | No | differs
          0.123456789012 | 0.123456799012 | close
          0.123456789012 | 0.123457789012 | differs
          1.23456789012e-30 | 9.87654321098e-30 | differs
          """)
  void theSameProgramsShouldGiveTheSameDigits(String shipped, String ours, String verdict)
      throws IOException {
    JudgedFile file = judge("t.csv", "term,b;a,0.1;x," + shipped, "term,b;a,0.1;x," + ours);
    assertThat(file.rulings()).hasSize(2);
    assertThat(file.rulings().get(1).verdict()).hasToString(verdict);
  }

  @Test
  void anUnroundedColumnHasNoLastDigit() throws IOException {
    assertThat(failures(judge("t.csv", "t,b;a,0.123456789012;x,0.5", "t,b;a,0.123456789012;x,0.6")))
        .containsExactly("x, b differs");
    assertThat(
            failures(
                judge("t.csv", "t,b;a,-0.123456789012;x,1e-17", "t,b;a,-0.123456789012;x,-3e-16")))
        .containsExactly("x, b close");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.csv | t,b;x,1.5;z,2.5 | t,b;x,1.5;y,9.5;z,2.5
          t.csv | t,b,c;x,1.5,3.5;z,2.5,4.5 | t,c,a,b;z,4.5,0,2.5;x,3.5,0,1.5
          t.csv | ,t,b;1,x,1.5;2,z,2.5 | ,t,b;1,w,0.5;2,x,1.5;3,z,2.5
          t.csv | year,b;2010,1.5;2011,2.5 | year,b;2009,0.5;2010,1.5;2011,2.5
          t.csv | g,y,b;a,1,1.5;a,2,2.5;b,1,3.5;b,2,4.5 | g,y,b;a,1,1.5;b,1,3.5;a,2,2.5;b,2,4.5;a,3,7
          t.csv | ,(1);x,1.5;,(0.1);z,2.5;,(0.2) | ,(1);w,0.5;,(0.3);x,1.5;,(0.1);z,2.5;,(0.2)
          t.csv | ,(1),(2);,y,z;x,1.5,2.5 | ,(1),(2),(3);,y,w,z;x,1.5,9.5,2.5
          t.csv | 1.5,2.5;3.5,4.5 | 1.5,2.5;0.1,0.2;3.5,4.5
          t.csv | t,b,Runtime (s);x,1.5,3.2 | t,b,Runtime (s);x,1.5,7.9
          t.csv | t,b;x,1.5;Made,2026-12-20 07:29:12 | t,b;x,1.5;Made,2027-01-04 11:00:00
          t.log | Run 20 Dec 2026;x 1.5;z 2.5 | Run 4 Jan 2027;Warning 3 rows;x 1.5;y 0.1;z 2.5
          t.log | A;x 1.5;B;x 2.5 | C;x 9.5;A;x 1.5;B;x 2.5
          t.log | Year 2010: 1.5;Year 2011: 2.5 | Year 2009: 0.5;Year 2010: 1.5;Year 2011: 2.5
          t.log | x 1.5;user system elapsed;1.2 0.1 1.3 | x 1.5;user system elapsed;2.2 0.2 2.5
          t.tex | x & 1.5 \\\\[2pt];z & 2.5 | % 7;\\vspace{3mm}x & 1.5 \\\\[-1ex];z & 2.5
          """)
  void whatIsAddedOrMovedShiftsNothing(String name, String shipped, String ours)
      throws IOException {
    JudgedFile file = judge(name, shipped, ours);
    assertThat(failures(file)).isEmpty();
    assertThat(file.status()).isEqualTo("reproduced");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.csv | t,b;x,1.5;z,2.5 | t,b;z,1.5;x,2.5
          t.csv | t,b,c;x,1.5,2.5 | t,c,b;x,1.5,2.5
          t.csv | t,b;x,1.5;z,2.5 | t,b;x,1.5;y,2.5
          t.csv | t,b;x,1.5 | t,c;x,1.5
          t.csv | t,b;x,1.5;z,2.5 | t,b;x,1.5
          t.csv | t,b;x,1.5 | ''
          t.csv | 1.5,2.5;3.5,4.5 | 3.5,4.5;1.5,2.5
          t.csv | t,b,c;x,1.5,;z,1,2 | t,b,c;x,,1.5;z,1,2
          t.csv | t,All (N=50);x,1.5 | t,All (N=51);x,1.5
          t.csv | d,b;2020-01-01,1.5 | d,b;2021-01-01,1.5
          t.csv | ,b;0,0.9;1,0.5;2,0.3 | ,b;0,1.0;1,0.9;2,0.5;3,0.3
          t.csv | t,b;Men;x,1.5;Women;x,2.5 | t,b;Women;x,1.5;Men;x,2.5
          t.csv | t,b;Men;x,1.5 | t,b;Women;x,1.5
          t.csv | t,b;Men;x,1.5 | t,b;Men;x,7.5;Old;x,1.5
          t.csv | t,b;x,1.5;Controls,Yes | t,b;x,1.5
          t.csv | t,b;x,1.5;* p<0.1 | t,b;x,1.5;* p<0.05
          t.csv | t,b;x,1.5;N = 50 | t,b;x,1.5;N = 51
          t.log | A;x 1.5;B;x 2.5 | B;x 1.5;A;x 2.5
          t.log | A;x 1.5;B;x 2.5 | A;x 1.5
          t.log | A;x 1.5 | A;x 7.5;B;x 1.5
          t.log | x 1.5 0.01 ** | x 1.5 0.01 *
          t.log | x 1.5 significant | x 1.5 insignificant
          t.log | x 1.25-0.5 | x 1.25 0.5
          t.csv | ,Treated,Control;,(52),(48);x,1.5,2.5 | ,Treated,Control;,(53),(48);x,1.5,2.5
          t.csv | Term (N=50),b;x,1.5 | Term (N=51),b;x,1.5
          t.log | converged | failed
          t.txt | x 1.5;Controls Yes No | x 1.5;Controls Yes Yes
          t.txt | x 1.5;[1] TRUE | x 1.5;[1] FALSE
          t.txt | x 1.5;z NA | x 1.5;z 0.5
          t.txt | men women;1.5 2.5 | women men;1.5 2.5
          t.csv | t,b;x,1.5;Runtime,0.2** | t,b;x,1.5;Runtime,0.9**
          t.csv | t,b;x,1.5;Time taken,0.2;,(0.3) | t,b;x,1.5;Time taken,0.9;,(0.3)
          t.csv | t,b,Elapsed time;x,1.5,-0.2 | t,b,Elapsed time;x,1.5,-0.9
          t.json | {"k":1,"in":"/home/a/d","b":0.5} | {"k":1,"in":"/home/a/d","b":0.9}
          t.tex | x & 12.5% & 1.5 \\\\ | x & 12.5% & 7.5 \\\\
          t.tex | x & 1.5 \\\\;[0.25] & 2 | x & 1.5 \\\\;[0.75] & 2
          t.tex | x & 1.5 & \\yes | x & 1.5 & \\no
          t.tex | \\newcommand{\\effect}{1.5} | \\newcommand{\\effect}{7.5}
          t.html | <p>N 5<img src="data:,a"> | <p>N 5<img src="data:,b">
          """)
  void nothingThatChangedIsCalledReproduced(String name, String shipped, String ours)
      throws IOException {
    assertThat(judge(name, shipped, ours).status()).isEqualTo("differs");
  }

  @Test
  void aClaimIsNamedByItsRowAndColumn() throws IOException {
    String table = ",(1),(2);Panel A;x,1.5,2.5*** (0.4);,(0.1),;N,10,20";
    assertThat(judge("t.csv", table, table).rulings())
        .extracting(ruling -> ruling.label() + " = " + ruling.shipped())
        .containsExactly(
            "Panel A, x, (1) = 1.5",
            "Panel A, x, (2), number 1 = 2.5***",
            "Panel A, x, (2), number 2 = 0.4",
            "Panel A, x, line 2, (1) = (0.1)",
            "Panel A, N, (1) = 10",
            "Panel A, N, (2) = 20");
    assertThat(failures(judge("t.csv", table, table.replace(";N,10,20", ""))))
        .containsExactly("Panel A, N, (1) not-computed", "Panel A, N, (2) not-computed");
  }

  @Test
  void tablesInOneFileAreKnownByTheirTitles() throws IOException {
    String men = "\\caption{Men}\\begin{tabular}{ll} x & 1.5 \\end{tabular};";
    String women = "\\caption{Women}\\begin{tabular}{ll} x & 2.5 \\end{tabular};";
    assertThat(failures(judge("t.tex", men + women, women + men))).isEmpty();
    assertThat(judge("t.tex", men, women.replace("2.5", "1.5")).remarks())
        .singleElement()
        .asString()
        .contains("Men");
    assertThat(failures(judge("t.tex", men + women, women)))
        .containsExactly("Men: x, column 2 not-computed");
  }

  @Test
  void aFileThatCannotBeParsedIsComparedAsTextAndSaidToBe() throws IOException {
    String broken = "\\begin{tabular}{ll};x & $-$1.5$^{**}$ \\\\;z & {2.5";
    JudgedFile same = judge("t.tex", broken, broken);
    assertThat(same.status()).isEqualTo("reproduced");
    assertThat(same.remarks()).singleElement().asString().contains("compared as text");
    for (String part : List.of("$-$", "*", "z", "2")) {
      assertThat(judge("t.tex", broken, broken.replaceFirst(Pattern.quote(part), "")).status())
          .as(part)
          .isEqualTo("differs");
    }
  }
}
