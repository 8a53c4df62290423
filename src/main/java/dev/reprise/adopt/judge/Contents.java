package dev.reprise.adopt.judge;

import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.OutputText;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.ParsedOutput;
import dev.reprise.outputs.tables.TableShape;
import dev.reprise.outputs.tables.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a shipped file holds, which decides how it is judged and whether the report shows it. */
public enum Contents {
  /** Tables, or a log. Each number is a claim. */
  TABLE,
  FIGURE,
  /** One claim. Its rows may be records of people, and are never shown. */
  DATA;

  static final int MOST_ROWS = 200;
  private static final int MOST_MEGABYTES = 5;

  /** Such as "3 data files". */
  public String counted(int count) {
    return switch (this) {
      case TABLE -> count == 1 ? "1 table or log" : count + " tables or logs";
      case FIGURE -> JudgedFile.plural(count, "figure");
      case DATA -> JudgedFile.plural(count, "data file");
    };
  }

  public static Contents of(String name, Path file) throws IOException {
    OutputFormat format = OutputFormat.of(name);
    if (format.isFigure()) {
      return FIGURE;
    }
    if (format == OutputFormat.DATA || Files.size(file) > MOST_MEGABYTES << 20) {
      return DATA;
    }
    try {
      return switch (format) {
        case LATEX ->
            OutputText.read(file).matches("(?s).*\\\\begin\\{(?:tikz|pgf)picture\\}.*")
                ? FIGURE
                : TABLE;
        case HTML -> TABLE;
        default -> isData(name, file) ? DATA : TABLE;
      };
    } catch (Unreadable e) {
      return isLong(file) ? DATA : TABLE;
    }
  }

  private static boolean isData(String name, Path file) throws IOException {
    ParsedOutput parsed = ParsedOutput.read(name, file);
    if (OutputFormat.extension(name).equals("json")) {
      return String.join("", parsed.lines()).chars().filter(c -> c == ',').count() > MOST_ROWS;
    }
    return parsed.tables().stream().anyMatch(Contents::isLong) || areRecords(parsed.lines());
  }

  private static boolean isLong(TextTable table) {
    int rows = table.rows().size();
    return rows == MOST_ROWS + 1 ? new TableShape(table).headings().isEmpty() : rows > MOST_ROWS;
  }

  /** Of a file that cannot be parsed. */
  private static boolean isLong(Path file) throws IOException {
    try {
      return OutputText.read(file).lines().count() > MOST_ROWS + 1;
    } catch (Unreadable e) {
      return true;
    }
  }

  /** Whether it is many lines, nearly all with equally many numbers. */
  private static boolean areRecords(List<String> lines) {
    Map<Integer, Long> counts =
        lines.stream()
            .map(Phrase::of)
            .filter(line -> !line.numbers().isEmpty())
            .collect(Collectors.groupingBy(line -> line.numbers().size(), Collectors.counting()));
    long most = counts.isEmpty() ? 0 : Collections.max(counts.values());
    boolean areSentences =
        lines.stream().filter(line -> line.contains(": ") || line.contains("= ")).count() * 2
            > lines.size();
    return most > MOST_ROWS && most >= 0.8 * lines.size() && !areSentences;
  }
}
