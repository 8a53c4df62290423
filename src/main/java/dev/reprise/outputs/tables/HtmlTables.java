package dev.reprise.outputs.tables;

import dev.reprise.outputs.Unreadable;
import dev.reprise.outputs.tables.TextTable.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** The tables and text of a web page. */
final class HtmlTables implements NodeFilter {
  private final List<Element> tables = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  private HtmlTables() {}

  static ParsedOutput read(String html) throws Unreadable {
    Document page = Jsoup.parse(html);
    for (Element raised : page.select("sup")) {
      raised.text(Powers.raised(raised.text()));
    }
    HtmlTables walk = new HtmlTables();
    page.body().filter(walk);
    walk.endLine();
    List<TextTable> tables = new ArrayList<>();
    for (int i = 0; i < walk.tables.size(); i++) {
      tables.add(table(walk.tables.get(i), walk.titles.get(i)));
    }
    // Figures inside the page must not change unnoticed.
    CRC32 figures = new CRC32();
    for (Element figure :
        page.select(
            "img[src^=data:], svg, script[type=application/json], script:containsData(newPlot)")) {
      String content =
          figure.outerHtml().replaceAll("[0-9a-f]{8}-[0-9a-f-]{27}|htmlwidget-\\w+", "");
      figures.update(content.getBytes(StandardCharsets.UTF_8));
    }
    if (figures.getValue() != 0) {
      walk.lines.add("Checksum of the figures in the page: " + figures.getValue());
    }
    return new ParsedOutput(tables, walk.lines);
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      boolean verbatim = node.parent() instanceof Element parent && parent.is("pre, code");
      line.append(verbatim ? text.getWholeText() : text.text());
    } else if (node instanceof Element element) {
      if (element.isBlock() || element.nameIs("br")) {
        endLine();
      }
      if (element.nameIs("svg")) {
        return FilterResult.SKIP_ENTIRELY;
      }
      // A table that holds tables is only their layout.
      if (element.nameIs("table") && element.children().select("table").isEmpty()) {
        Element caption = element.selectFirst("caption");
        if (caption != null) {
          lines.add(caption.text());
        }
        tables.add(element);
        titles.add(ParsedOutput.last(lines));
        return FilterResult.SKIP_ENTIRELY;
      }
    }
    return FilterResult.CONTINUE;
  }

  private void endLine() {
    line.toString().lines().map(Powers::asExponents).forEach(lines::add);
    line.setLength(0);
  }

  private static TextTable table(Element table, String title) throws Unreadable {
    List<List<Span>> rows = new ArrayList<>();
    Map<Integer, Integer> coveredUntil = new HashMap<>();
    List<Element> ordered = new ArrayList<>(table.select("tr"));
    ordered.sort(Comparator.comparing(row -> Objects.requireNonNull(row.parent()).nameIs("tfoot")));
    for (Element row : ordered) {
      List<Span> cells = new ArrayList<>();
      int column = 0;
      for (Element cell : row.select("td, th")) {
        for (; coveredUntil.getOrDefault(column, 0) > rows.size(); column++) {
          cells.add(Span.of(""));
        }
        int columns = count(cell, "colspan");
        cells.add(Span.of(Powers.asExponents(cell.text()), columns));
        for (int i = 0; i < columns && column <= TextTable.MOST_COLUMNS; i++) {
          coveredUntil.put(column++, rows.size() + count(cell, "rowspan"));
        }
      }
      rows.add(cells);
    }
    return TextTable.of(title, rows, table.selectFirst("thead th") != null);
  }

  private static int count(Element cell, String attribute) {
    String text = cell.attr(attribute).strip();
    return text.matches("[1-9]\\d{0,2}") ? Integer.parseInt(text) : 1;
  }
}
