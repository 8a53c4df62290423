package dev.reprise.ingest.read;

import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the stage says about how its files are written. What it leaves out is recognised.
 *
 * @param header the row of the column names, or {@link #NO_HEADER}
 */
public record ReadOptions(
    List<String> members,
    Optional<Format> format,
    Optional<Node> sheet,
    Optional<Range> range,
    Optional<Integer> header,
    Optional<Character> separator,
    Optional<Character> decimal,
    Optional<DateTimeFormatter> dateFormat,
    Optional<Charset> encoding,
    Optional<String> layout,
    boolean skipsOtherFiles) {
  public static final int NO_HEADER = 0;
  public static final List<String> KEYS =
      List.of(
          "member",
          "format",
          "sheet",
          "range",
          "header",
          "separator",
          "decimal",
          "date_format",
          "encoding",
          "layout",
          "skip_other_files");

  public static ReadOptions of(Node yaml) {
    Optional<Range> range = yaml.find("range").map(Range::of);
    yaml.find("sheet").ifPresent(Node::text);
    return new ReadOptions(
        yaml.find("member").map(Node::texts).orElse(List.of()),
        yaml.find("format").map(node -> constant(node, Format.class)),
        yaml.find("sheet"),
        range,
        yaml.find("header").map(node -> header(node, range.orElse(Range.ALL))),
        yaml.find("separator").map(ReadOptions::separator),
        yaml.find("decimal").map(node -> node.choice(List.of(".", ",")).charAt(0)),
        yaml.find("date_format").map(Dates::format),
        yaml.find("encoding").map(ReadOptions::encoding),
        yaml.find("layout").map(ReadOptions::layout),
        yaml.find("skip_other_files").map(Node::flag).orElse(false));
  }

  /** The constant that a node names in lower case. */
  public static <E extends Enum<E>> E constant(Node node, Class<E> type) {
    List<String> names =
        Stream.of(type.getEnumConstants()).map(e -> Names.lower(e.name())).toList();
    return type.getEnumConstants()[names.indexOf(node.choice(names))];
  }

  private static int header(Node node, Range range) {
    if (Names.lower(node.text()).equals("false")) {
      return NO_HEADER;
    }
    if (Names.lower(node.text()).equals("true")) {
      return range.firstRow();
    }
    int row = node.integer();
    if (row < range.firstRow() || row > range.lastRow()) {
      throw node.error(
          "expected false, or the number of the row with the column names. Rows count from 1 at"
              + " the top of the file, and this one must lie within any 'range'.");
    }
    return row;
  }

  private static char separator(Node node) {
    String text = node.text();
    return switch (text) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (text.length() != 1 || "\"\r\n\0".contains(text)) {
          throw node.error("expected one character in quotes, such as \";\", or tab or space.");
        }
        yield text.charAt(0);
      }
    };
  }

  private static String layout(Node node) {
    if (!Format.isLayoutName(node.text()) || !Names.lastPart(node.text()).equals(node.text())) {
      throw node.error("expected the name of a .do, .sas, .sps or .xml file beside the data file.");
    }
    return node.text();
  }

  private static Charset encoding(Node node) {
    try {
      String name = Names.lower(node.text()).replace("latin-", "latin").replace("-sig", "");
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      List<String> usual = List.of("utf-8", "utf-16", "windows-1252", "iso-8859-1", "gb18030");
      throw node.error(
          "'" + node.text() + "' is not a known encoding." + Suggestions.among(node.text(), usual));
    }
  }
}
