package dev.reprise.outputs.tables;

import dev.reprise.outputs.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables and paragraphs of Rich Text, which esttab and outreg2 write for Word. */
final class RtfTables {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:([a-z]++)(-?\\d{1,9})? ?|'([0-9a-fA-F]{2})|(.))|[{}]|[^\\\\{}\n]++",
          Pattern.DOTALL);
  private static final Set<String> UNPRINTED =
      Set.of("fonttbl", "colortbl", "stylesheet", "info", "header", "footer");

  private final List<TextTable> tables = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean inRow;

  private RtfTables() {}

  static ParsedOutput read(String source) throws Unreadable {
    RtfTables reader = new RtfTables();
    int depth = 0;
    int hiddenFrom = Integer.MAX_VALUE;
    for (Matcher token = TOKEN.matcher(source); token.find(); ) {
      if (token.group().equals("{")) {
        depth++;
      } else if (token.group().equals("}")) {
        hiddenFrom = depth-- <= hiddenFrom ? Integer.MAX_VALUE : hiddenFrom;
      } else if (depth < hiddenFrom) {
        if ("*".equals(token.group(4)) || UNPRINTED.contains(String.valueOf(token.group(1)))) {
          hiddenFrom = depth;
        } else {
          reader.take(token);
        }
      }
    }
    if (depth != 0) {
      throw new Unreadable("its braces do not pair up");
    }
    reader.endParagraph();
    return new ParsedOutput(reader.tables, reader.lines);
  }

  private void take(Matcher token) throws Unreadable {
    if (token.group(3) != null) {
      text.append((char) Integer.parseInt(token.group(3), 16));
    } else if (token.group(4) != null) {
      text.append(token.group(4).equals("~") ? " " : token.group(4));
    } else if (token.group(1) == null) {
      text.append(token.group());
    } else {
      switch (token.group(1)) {
        case "trowd", "intbl" -> inRow = true;
        case "cell" -> cells.add(drained());
        case "row" -> {
          rows.add(List.copyOf(cells));
          cells.clear();
          inRow = false;
        }
        case "par", "line" -> {
          text.append(' ');
          if (!inRow) {
            endParagraph();
          }
        }
        case "tab" -> text.append(' ');
        case "endash" -> text.append('-');
        case "u" ->
            text.append(token.group(2) == null ? '?' : (char) Integer.parseInt(token.group(2)));
        default -> {}
      }
    }
  }

  private void endParagraph() throws Unreadable {
    rows.add(List.copyOf(cells));
    tables.add(TextTable.ofTexts(ParsedOutput.last(lines), rows, false));
    rows.clear();
    cells.clear();
    lines.add(drained());
  }

  /** A question mark after a Unicode letter stands in for it in old readers. */
  private String drained() {
    String all = text.toString().replaceAll("(?<=[^\\x00-\\x7f])\\?", "");
    text.setLength(0);
    return all;
  }
}
