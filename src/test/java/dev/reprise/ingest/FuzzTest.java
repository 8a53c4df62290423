package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Definition;
import dev.reprise.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to good files, which must give a table or a message, and never a crash. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
  private static final byte[] SPECIAL = {
    0, 1, -1, 127, -128, '"', ',', '\n', '\r', ' ', '-', '9', '.', ';'
  };

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(4);

  @Test
  void stata() {
    for (int format : new int[] {105, 113, 117, 119}) {
      fuzz(
          "t.dta",
          StataFile.of(format, ByteOrder.BIG_ENDIAN, Encodings.WESTERN, "caf\u00e9"),
          "t.dta",
          ROUNDS);
    }
  }

  @Test
  void csv() {
    String text =
        "Title\n\nid;\"a\nb\";d\n007;1.234,5;2020-01-01\n8;\"1e3\";NA\n9;\u00e9;\n\nNote: x\n";
    fuzz("t.csv", text.getBytes(StandardCharsets.UTF_8), "t.csv", 4 * ROUNDS);
  }

  @Test
  void layoutsAndFixedWidth() {
    new Ingest(folder).write("J1.txt", FixedWidthTest.DATA);
    for (String layout : List.of(FixedWidthTest.SPSS, FixedWidthTest.SAS, FixedWidthTest.STATA)) {
      fuzz("J1.do", layout.getBytes(StandardCharsets.UTF_8), "J1.txt, format: fixed", ROUNDS);
    }
    fuzz("J1.txt", FixedWidthTest.DATA.getBytes(StandardCharsets.UTF_8), "J1.txt", ROUNDS);
  }

  @Test
  void layoutsWithStatementsAndCodebooks() {
    new Ingest(folder).write("p.dat", LayoutTest.DATA).write("h.dat", LayoutTest.HIERARCHY);
    for (String layout : List.of(LayoutTest.SPSS, LayoutTest.SAS, LayoutTest.STATA)) {
      fuzz("p.do", layout.getBytes(StandardCharsets.UTF_8), "p.dat, layout: p.do", ROUNDS);
    }
    fuzz("h.xml", LayoutTest.DDI.getBytes(StandardCharsets.UTF_8), "h.dat, layout: h.xml", ROUNDS);
  }

  @Test
  void rSpssAndSasTransport() throws IOException {
    for (String name : List.of("people.sav", "people.zsav", "people.xpt", "people.rds")) {
      fuzz(name, Ingest.sample(name), name, ROUNDS);
    }
    fuzz("t.RData", Ingest.sample("workspace.RData"), "t.RData, sheet: kinds", ROUNDS);
  }

  @Test
  void archivesAndWorkbooks() throws IOException {
    fuzz("t.zip", Ingest.zip("t.csv", "a,b\n1,2\n"), "t.zip", ROUNDS);
    fuzz("t.tar", Ingest.tar("t.csv", "a,b\n1,2\n"), "t.tar", ROUNDS / 2);
    fuzz("t.xls", ExcelTest.workbook("xls", "Notes"), "t.xls", ROUNDS / 2);
    fuzz("t.xlsx", ExcelTest.around(ExcelTest.SHEET), "t.xlsx", ROUNDS / 4);
    fuzz("t.xlsx", ExcelTest.SHEET, "t.xlsx", ROUNDS, ExcelTest::around);
  }

  @Test
  void sas() throws IOException {
    fuzz(
        "t.sas7bdat",
        Files.readAllBytes(Needs.data("formats/haven/datetime.sas7bdat")),
        "t.sas7bdat",
        ROUNDS);
  }

  @Test
  void recordsAreThoseThatCommonsCsvWrote() throws IOException {
    String alphabet = "ab\u00e9\",;\n '";
    StringBuilder text = new StringBuilder("a,b,c\n");
    List<String> expected = new ArrayList<>(List.of("a:text|b:text|c:text"));
    for (int row = 0; row < 20_000; row++) {
      String[] cells = new String[3];
      for (int i = 0; i < cells.length; i++) {
        cells[i] =
            random
                .ints(random.nextInt(3), 0, alphabet.length())
                .mapToObj(at -> alphabet.substring(at, at + 1))
                .collect(Collectors.joining("", "x", "y"));
      }
      text.append(Stream.of(cells).map(CSVFormat.DEFAULT::format).collect(Collectors.joining(",")));
      text.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
      expected.add(String.join("|", cells));
    }
    assertThat(new Ingest(folder).csv(text.toString())).isEqualTo(expected);
  }

  @Test
  void numbersAreThoseThatJavaParses() {
    for (int i = 0; i < 20_000; i++) {
      BigDecimal number =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(-3, 22));
      String text =
          i % 2 == 0
              ? number.toString()
              : String.format(Locale.GERMANY, "%,." + Math.max(0, number.scale()) + "f", number);
      char decimal = i % 2 == 0 ? '.' : ',';
      assertThat(Numerals.classify(text.toCharArray(), 0, text.length(), decimal))
          .as(text)
          .isNotZero();
      assertThat(Numerals.parse(text.toCharArray(), 0, text.length(), decimal))
          .as(text)
          .isEqualTo(Double.parseDouble(number.toString()));
    }
  }

  private void fuzz(String name, byte[] good, String file, int rounds) {
    fuzz(name, good, file, rounds, UnaryOperator.identity());
  }

  private void fuzz(String name, byte[] good, String file, int rounds, UnaryOperator<byte[]> pack) {
    Ingest ingest = new Ingest(folder);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes =
          Arrays.copyOf(good, round % 8 == 0 ? random.nextInt(good.length) + 1 : good.length);
      for (int changes = random.nextInt(1, 3 + good.length / 400); changes > 0; changes--) {
        byte value =
            random.nextBoolean()
                ? SPECIAL[random.nextInt(SPECIAL.length)]
                : (byte) random.nextInt();
        bytes[random.nextInt(bytes.length)] = value;
      }
      try {
        Files.delete(ingest.write(name, pack.apply(bytes)).load("file: " + file));
      } catch (StageException e) {
        refused++;
        assertThat(e.getMessage())
            .startsWith(file.split(",")[0])
            .doesNotContain("Exception", "java.", "(null)");
        assertThat(ingest.tableFile(Definition.MAIN)).doesNotExist();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertThat(refused).isPositive();
    assertThat(ingest.write(name, pack.apply(good)).load("file: " + file).toFile().delete())
        .isTrue();
  }
}
