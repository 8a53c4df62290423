package dev.reprise.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.outputs.FileComparison.Outcome;
import dev.reprise.testing.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileComparisonTest {
  @TempDir Path folder;

  private FileComparison compare(String name, byte[] before, byte[] after) throws IOException {
    return FileComparison.of(
        name,
        Files.write(folder.resolve("a"), before),
        Files.write(folder.resolve("b"), after),
        1e-6);
  }

  private FileComparison compare(String name, String before, String after) throws IOException {
    return compare(
        name, before.getBytes(StandardCharsets.UTF_8), after.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.log | Run on Sun Dec 20 07:29:12 UTC 2026 | Run on Mon Jan  4 11:00:01 CET 2027
          t.log | opened on:  20 Dec 2026, 07:29:12 | opened on:   4 Jan 2027, 11:00:01
          t.txt | Date:  Sun, 20 Dec 2026   F: 3.2 | Date:  Mon, 04 Jan 2027   F: 3.2
          t.txt | Time:  07:29:12   AIC: 3.2 | Time:  11:00:01   AIC: 3.2
          t.txt | made 2026-12-20T07:29:12.123+01:00 | made 2027-01-04T11:00:01.5Z
          t.txt | December 20, 2026 | 12/21/2026
          t.txt | Elapsed time is 0.53 seconds. | Elapsed time is 1.2 seconds.
          t.txt | Time difference of 2.3 secs | Time difference of 1.1 mins
          t.txt | Total computing time : 0h00m01s | Total computing time : 0h00m03s
          t.txt | Elapsed time 0.012 | Elapsed time 0.019
          t.txt | Time: 0.53 s | Time: 0.61 s
          t.txt | Finished at 12:00 on 12/20/26 | Finished at 13:05 on 01/04/27
          t.log | Iter: 1,\t err. = 2e-07,\t time = 0.013 | Iter: 1,\t err. = 2e-07,\t time = 0.02
          t.txt | Runtime: 3.1 | Runtime: 2.9
          t.txt | saved /home/ann/x1/t.csv | saved C:\\Users\\bo\\t.csv
          t.txt | R version 4.2.2 | R version 4.3.1
          t.txt | 0.50 | 0.5
          t.tex | a & 1 \\\\[-1.8ex] % made at 3 | a & 1 \\\\[2pt] % made at 4
          t.tex | \\hspace{3mm} 0.5 | \\hspace{0.1\\textwidth} 0.5
          t.html | <td id="T_1a" style="width:3px">0.5</td> | <td id="T_2b">0.5</td>
          t.svg | <g id="p1"/><a href="#p1"/> | <g id="q7"/><a href="#q7"/>
          t.csv | 2026-12-20 07:29:12,3 | 2026-12-20 07:29:15,3
          """)
  void noiseIsNoDifference(String name, String before, String after) throws IOException {
    assertThat(compare(name, before, after).outcome()).isEqualTo(Outcome.EQUIVALENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.txt | Mean commute 25.3 minutes | Mean commute 25.4 minutes
          t.txt | Date: Sun, 20 Dec 2026  F: 3.2 | Date: Sun, 20 Dec 2026  F: 3.3
          t.txt | effect of runtime: 0.5 | effect of runtime: 0.6
          t.txt | Time: 25.3 minutes | Time: 25.4 minutes
          t.json | {"in":"/home/a/d","b":0.5} | {"in":"/home/a/d","b":0.9}
          t.tex | \\newcommand{\\spread}{25bp} | \\newcommand{\\spread}{40bp}
          t.tsv | a\t\t1\tb | a\t1\t\tb
          t.tex | N & 2,345,678 | N & 2,345,679
          t.txt | runtime 0.5 0.1 | runtime 0.6 0.1
          t.txt | May 12 2015.5 | May 12 2016.5
          t.txt | 0.54** | 0.54*
          t.txt | (0.54)** | (0.54)*
          t.txt | -0.54 | 0.54
          t.txt | p <0.001 | p 0.001
          t.txt | x1 0.5 | x2 0.5
          t.txt | converged: yes | converged: no
          t.txt | 12/34/56 | 12/34/57
          t.tex | 5\\% & 1.5 | 5\\% & 1.6
          t.tex | height 170cm | height 171cm
          t.csv | 1,234 | 1234
          t.csv | 2020-01-01,3 | 2020-01-02,3
          t.html | <td>1</td><td>2</td> | <td>1</td><td>3</td>
          t.eps | 10 20 moveto | 10 21 moveto
          """)
  void aChangedResultDiffers(String name, String before, String after) throws IOException {
    assertThat(compare(name, before, after).outcome()).isEqualTo(Outcome.DIFFERENT);
  }

  @Test
  void theRunningTimesOfRAreNoDifference() throws IOException {
    String log = "   user  system elapsed \n  0.010   0.000   0.120 \n0.5\n";
    assertThat(compare("t.log", log, log.replace("0.120", "0.190")).agrees()).isTrue();
    assertThat(compare("t.log", log, log.replace("0.5", "0.6")).agrees()).isFalse();
  }

  @Test
  void theDetailNamesTheFirstDifference() throws IOException {
    assertThat(compare("t.txt", "a\n\nb 1.5\n", "a\r\nb 1.6\r\n").detail())
        .isEqualTo("line 3 had 1.5 and now has 1.6");
    assertThat(compare("t.txt", "a\nb", "a").detail()).isEqualTo("it now ends before line 2");
    assertThat(compare("t.txt", "a", "a\nb").detail()).isEqualTo("it now has more lines");
    assertThat(compare("t.txt", "1.00000001", "1.00000002").outcome())
        .isEqualTo(Outcome.WITHIN_TOLERANCE);
  }

  @Test
  void aPdfDiffersByWhatItDrawsAndNotByItsDate() throws IOException {
    byte[] first = Figures.pdf(100, "Drawn on 2026-12-20 07:29:12", "Slope 0.54");
    assertThat(
            compare("f.pdf", first, Figures.pdf(100, "Drawn on 2027-01-04 11:00:01", "Slope 0.54"))
                .outcome())
        .isEqualTo(Outcome.EQUIVALENT);
    assertThat(
            compare("f.pdf", first, Figures.pdf(101, "Drawn on 2026-12-20 07:29:12", "Slope 0.54"))
                .detail())
        .contains("of the pixels differ, at the bottom left");
    assertThat(
            compare("f.pdf", first, Figures.pdf(100, "Drawn on 2026-12-20 07:29:12", "Slope 0.55"))
                .detail())
        .contains("had 0.54 and now has 0.55");
  }

  @Test
  void aNumberBesideADateInAPdfStillCounts() throws IOException {
    assertThat(
            compare(
                    "f.pdf",
                    Figures.pdf(9, "2026-12-20 N = 10"),
                    Figures.pdf(9, "2026-12-20 N = 11"))
                .outcome())
        .isEqualTo(Outcome.DIFFERENT);
  }

  @Test
  void anImageDiffersByItsPixels() throws IOException {
    assertThat(compare("f.png", Figures.image("png", 10), Figures.image("bmp", 10)).outcome())
        .isEqualTo(Outcome.EQUIVALENT);
    assertThat(compare("f.png", Figures.image("png", 10), Figures.image("png", 11)).detail())
        .endsWith("at the top left");
  }

  @Test
  void whatCannotBeReadIsNeverCalledTheSame() throws IOException {
    for (String name : new String[] {"f.pdf", "f.png", "f.rds", "f.bin", "f.xlsx"}) {
      assertThat(compare(name, "PK\3\4\0a", "PK\3\4\0b").outcome()).isEqualTo(Outcome.NOT_COMPARED);
    }
  }

  @Test
  void aFileThatIsNowEmptyOrCutShortDiffers() throws IOException {
    byte[] image = Figures.image("png", 10);
    assertThat(compare("f.png", image, Arrays.copyOf(image, 20)).outcome())
        .isEqualTo(Outcome.DIFFERENT);
    assertThat(compare("f.rds", "X\nabc", "").outcome()).isEqualTo(Outcome.DIFFERENT);
  }

  @Test
  void theHeaderOfADataFileIsNoDifference() throws IOException {
    String stata = "<stata_dta><timestamp>\u001120 Dec 2026 07:29</timestamp>\0data";
    assertThat(compare("d.dta", stata, stata.replace("07:29", "08:00")).agrees()).isTrue();
    assertThat(compare("d.dta", stata, stata.replace("data", "date")).agrees()).isFalse();
    assertThat(compare("d.rds", rds(2, "x"), rds(3, "x")).agrees()).isTrue();
    assertThat(compare("d.rds", rds(2, "x"), rds(2, "y")).agrees()).isFalse();
  }

  private byte[] rds(int minorVersion, String content) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      String text = "X\n\0\0\0\3\0\4" + (char) minorVersion + "\0\0\3\5\0\0\0\0\5UTF-8" + content;
      out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
    return Files.readAllBytes(file);
  }
}
