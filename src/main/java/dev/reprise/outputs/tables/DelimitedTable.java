package dev.reprise.outputs.tables;

import dev.reprise.outputs.Unreadable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text whose cells are separated by commas, semicolons or tabs. */
public final class DelimitedTable {
  private static final int LINES_SAMPLED = 50;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** Stata's esttab writes each cell as ="0.54", so that Excel leaves it alone. */
  private static final Pattern EXCEL_TEXT = Pattern.compile("(?m)(^|[,;])=\"");

  /** statsmodels leaves the comma in its date unquoted. */
  private static final Pattern WEEKDAY =
      Pattern.compile("(?<=[A-Z][a-z]{2}),(?= \\d\\d [A-Z][a-z]{2} \\d{4})");

  private DelimitedTable() {}

  static ParsedOutput read(String text, char separator) throws Unreadable {
    List<List<String>> rows = new ArrayList<>();
    String plain = EXCEL_TEXT.matcher(WEEKDAY.matcher(text).replaceAll("")).replaceAll("$1\"");
    try (CSVParser parser = parser(new StringReader(plain), separator)) {
      for (CSVRecord record : parser) {
        rows.add(new ArrayList<>(record.toList()));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Unreadable("a quotation mark in it is never closed", e);
    }
    // R's write.table gives the column of row names no heading.
    if (rows.size() > 1
        && rows.get(0).size() > 1
        && rows.stream().skip(1).allMatch(row -> row.size() == rows.get(0).size() + 1)) {
      rows.get(0).add(0, "");
    }
    return new ParsedOutput(List.of(TextTable.ofTexts("", rows, false)), List.of());
  }

  /** The rows as they come, for a file too long to hold as a table. */
  public static Stream<List<String>> rows(String text) {
    try {
      return parser(new StringReader(text), separatorOf(text)).stream().map(CSVRecord::toList);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CSVParser parser(Reader text, char separator) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setTrailingData(true)
        .get()
        .parse(text);
  }

  /** A comma may be a decimal mark, so a tab or semicolon on as many lines wins. */
  static char separatorOf(String text) {
    List<String> lines = sample(text);
    char best = ',';
    for (char other : new char[] {';', '\t'}) {
      long count = linesWith(other, lines);
      best = count > 0 && count >= linesWith(best, lines) ? other : best;
    }
    return best;
  }

  /** The separator of a file whose name does not promise one, if the text leaves no doubt. */
  static Optional<Character> evidentSeparator(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    long tabbed = lines.stream().filter(line -> line.indexOf('\t') >= 0).count();
    if (lines.size() > 1 && tabbed >= 0.7 * lines.size()) {
      return Optional.of('\t');
    }
    List<String> sample = sample(text);
    boolean commas =
        sample.size() > 1
            && sample.stream().allMatch(line -> line.contains(",") && !line.contains(" "))
            && sample.stream().map(line -> line.split(",", -1).length).distinct().count() == 1;
    return commas ? Optional.of(',') : Optional.empty();
  }

  private static List<String> sample(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .limit(LINES_SAMPLED)
        .map(line -> QUOTED.matcher(line).replaceAll(""))
        .toList();
  }

  private static long linesWith(char separator, List<String> lines) {
    return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
  }
}
