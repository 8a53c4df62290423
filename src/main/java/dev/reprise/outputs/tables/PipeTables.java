package dev.reprise.outputs.tables;

import dev.reprise.outputs.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * Plain text or Markdown, with any tables that are drawn with bars. A Markdown parser would not do:
 * it takes significance stars for emphasis, and drops the cells beyond the heading's last.
 */
final class PipeTables {
  private static final Pattern RULE = Pattern.compile("(?=.*[|+])(?=.*[-=])[-=:|+ ]{3,}+");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w*)\\]\\\\])(\\*\\*|\\*|__|`)([^*`\\s][^*`]{0,200}?)(?<!\\s)\\1");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([*_|\\[\\]()<>#$])");
  private static final Pattern TAG = Pattern.compile("</?(?:sup|sub|b|i|em|strong)>");

  private PipeTables() {}

  static ParsedOutput read(String text) throws Unreadable {
    List<String> all = text.lines().map(String::strip).toList();
    List<TextTable> tables = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < all.size(); ) {
      if (!startsTable(all, at)) {
        lines.add(isRule(all.get(at)) ? "" : all.get(at));
        at++;
        continue;
      }
      List<List<String>> rows = new ArrayList<>();
      for (; at < all.size() && (all.get(at).contains("|") || isRule(all.get(at))); at++) {
        if (!isRule(all.get(at))) {
          rows.add(cells(all.get(at)));
        }
      }
      tables.add(TextTable.ofTexts(ParsedOutput.last(lines), rows, true));
    }
    return new ParsedOutput(tables, lines);
  }

  /** Stata's logs also have bars and rules, but no bar between two columns of numbers. */
  private static boolean startsTable(List<String> lines, int at) {
    String line = lines.get(at);
    if (at + 1 == lines.size() || !line.contains("|") || isRule(line)) {
      return false;
    }
    String next = lines.get(at + 1);
    return isRule(next) && (next.contains("|") || (next.startsWith("+") && line.endsWith("|")));
  }

  private static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  private static List<String> cells(String line) {
    String inner = line.substring(line.startsWith("|") ? 1 : 0).replaceFirst("(?<!\\\\)\\|$", "");
    return Stream.of(BAR.split(inner, -1)).map(PipeTables::plain).toList();
  }

  private static String plain(String cell) {
    String text = TAG.matcher(EMPHASIS.matcher(cell).replaceAll("$2")).replaceAll("");
    return Parser.unescapeEntities(
        ESCAPE.matcher(text).replaceAll("$1").replaceAll("<br ?/?>", " "), true);
  }
}
