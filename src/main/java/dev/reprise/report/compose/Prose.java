package dev.reprise.report.compose;

import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.report.document.Tex;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Renders a run of Markdown as HTML and LaTeX in one walk. */
public final class Prose {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .enabledBlockTypes(
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class,
                      Heading.class,
                      FencedCodeBlock.class,
                      ThematicBreak.class,
                      ListBlock.class)))
          .build();

  /**
   * Mathematics and citations are set aside behind private-use characters while Markdown is read.
   */
  private static final Pattern SET_ASIDE = Pattern.compile("\uE000(\\d+)\uE001");

  private static final Pattern TYPED_MARK = Pattern.compile("(?i)\uE000|&#(x0*E000|0*57344);");
  private static final Pattern SAFE_ADDRESS =
      Pattern.compile("(?i)(https?://|mailto:).*|[\\w#./-][^:]*");
  private static final int DEEPEST = 32;

  private final Place start;
  private final List<Rich> setAside = new ArrayList<>();
  private final List<String> asTyped = new ArrayList<>();

  private Prose(Place start) {
    this.start = start;
  }

  public static List<BodyElement> render(
      String text, Place start, BiFunction<String, Place, Rich> cite) {
    Prose prose = new Prose(start);
    Node document =
        PARSER.parse(prose.setAside(TYPED_MARK.matcher(text).replaceAll("\uFFFD"), cite));
    List<BodyElement> parts = new ArrayList<>();
    for (Node block : children(document)) {
      if (block instanceof Heading heading) {
        parts.add(BodyElement.heading(heading.getLevel(), prose.content(block, 0)));
      } else if (block instanceof TableBlock) {
        parts.add(BodyElement.of(prose.table(block)));
      } else {
        parts.add(BodyElement.prose(prose.render(block, 0)));
      }
    }
    return parts;
  }

  /** Fails on a citation that names nothing. */
  static void check(String text, Place start, BiFunction<String, Place, Rich> cite) {
    new Prose(start).setAside(text, cite);
  }

  private String setAside(String text, BiFunction<String, Place, Rich> cite) {
    StringBuilder out = new StringBuilder();
    Matcher found = Inlines.IN_PROSE.matcher(text);
    int line = start.line();
    int counted = 0;
    while (found.find()) {
      line += (int) text.substring(counted, found.start()).chars().filter(c -> c == '\n').count();
      counted = found.start();
      Optional<Rich> piece = Optional.empty();
      if (found.group("display") != null) {
        piece = Optional.of(Inlines.display(found.group("display")));
      } else if (found.group("math") != null) {
        piece = Inlines.math(found.group("math"));
      } else if (found.group("name") != null) {
        piece =
            Optional.of(
                cite.apply(found.group("name"), new Place(start.file(), start.content(), line, 1)));
      }
      if (piece.isPresent()) {
        found.appendReplacement(out, "\uE000" + setAside.size() + "\uE001");
        setAside.add(piece.get());
        asTyped.add(found.group());
      }
    }
    return found.appendTail(out).toString();
  }

  private Rich content(Node parent, int depth) {
    if (depth > DEEPEST) {
      throw start.error(
          "the text below is nested deeper than the limit of " + DEEPEST + ". Flatten it.");
    }
    return Rich.join(children(parent).stream().map(child -> render(child, depth + 1)).toList(), "");
  }

  private Rich render(Node node, int depth) {
    if (node instanceof Text text) {
      return restored(
          text.getLiteral(),
          node.getPrevious() == null || node.getPrevious() instanceof SoftLineBreak);
    } else if (node instanceof HtmlInline html) {
      return restored(html.getLiteral(), false);
    } else if (node instanceof Code code) {
      return Rich.text(verbatim(code.getLiteral())).inside("code", "texttt");
    } else if (node instanceof FencedCodeBlock code) {
      return codeBlock(verbatim(code.getLiteral()));
    } else if (node instanceof ThematicBreak) {
      return new Rich("<hr>\n", "\\medskip\\hrule\\medskip\n", "");
    } else if (node instanceof Image image) {
      throw start.error(
          "the text below links the picture "
              + image.getDestination()
              + ". Show it with a figure block and its key 'image'.");
    } else if (node instanceof SoftLineBreak) {
      return new Rich("\n", "\n", " ");
    } else if (node instanceof HardLineBreak) {
      return new Rich("<br>\n", "\\newline\n", " ");
    }
    Rich content = content(node, depth);
    if (node instanceof Emphasis) {
      return content.inside("em", "emph");
    } else if (node instanceof StrongEmphasis || node instanceof Heading) {
      return content.inside("strong", "textbf");
    } else if (node instanceof Link link
        && SAFE_ADDRESS.matcher(verbatim(link.getDestination())).matches()) {
      String address = verbatim(link.getDestination());
      boolean spelledOut = address.contains("://") && !content.plain().equals(address);
      return content
          .linked(address, "link")
          .between("", "", "", spelledOut ? " (" + Tex.escape(address) + ")" : "");
    } else if (node instanceof Paragraph) {
      // To TeX, an equation belongs to the paragraph around it, and an empty line would add a gap.
      String end = isEquation(node) || isEquation(node.getNext()) ? "\n" : "\n\n";
      return content.between("<p>", "</p>\n", "", end);
    } else if (node instanceof ListItem) {
      return content.between("<li>", "</li>\n", "\\item{} ", "");
    } else if (node instanceof OrderedList list) {
      int first = Objects.requireNonNullElse(list.getMarkerStartNumber(), 1);
      return content.between(
          "<ol start=\"" + first + "\">",
          "</ol>\n",
          "\\begin{enumerate}\\reprisestart{" + (first - 1) + "}\n",
          "\\end{enumerate}\n");
    } else if (node instanceof BulletList) {
      return content.between("<ul>", "</ul>\n", "\\begin{itemize}\n", "\\end{itemize}\n");
    } else if (node instanceof BlockQuote) {
      return content.between(
          "<blockquote>", "</blockquote>\n", "\\begin{quote}\n", "\\end{quote}\n");
    }
    return node instanceof TableCell ? content.between("", " ", "", " ") : content;
  }

  private String verbatim(String text) {
    return SET_ASIDE
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(asTyped.get(Integer.parseInt(found.group(1)))));
  }

  private boolean isEquation(@Nullable Node block) {
    return block instanceof Paragraph && content(block, 0).tex().startsWith("\\begin{equation*}");
  }

  private static Rich codeBlock(String code) {
    String tex =
        code.lines()
            .map(line -> "\\mbox{}" + Tex.escape(line).replace(" ", "\\ "))
            .collect(Collectors.joining("\\\\\n"));
    return new Rich(
        "<pre>" + Rich.escape(code) + "</pre>\n",
        "\\begin{flushleft}\\ttfamily\\small\n" + tex + "\n\\end{flushleft}\n",
        code);
  }

  /** Text with curled quotes, and with what was set aside put back. */
  private Rich restored(String text, boolean startsLine) {
    String curled = Inlines.curled(text, startsLine);
    List<Rich> parts = new ArrayList<>();
    Matcher found = SET_ASIDE.matcher(curled);
    int done = 0;
    while (found.find()) {
      parts.add(Rich.text(curled.substring(done, found.start())));
      parts.add(setAside.get(Integer.parseInt(found.group(1))));
      done = found.end();
    }
    parts.add(Rich.text(curled.substring(done)));
    return Rich.join(parts, "");
  }

  private Sheet table(Node table) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Node section : children(table)) {
      for (Node row : children(section)) {
        rows.add(
            children(row).stream()
                .map(
                    cell ->
                        Cell.of(
                            ((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT
                                ? "number"
                                : "label",
                            content(cell, 0)))
                .toList());
      }
    }
    Table.Builder data =
        Table.builder(rows.get(0).stream().map(cell -> Column.text(cell.text().plain())).toList());
    rows.stream()
        .skip(1)
        .forEach(row -> data.row(row.stream().map(cell -> cell.text().plain()).toArray()));
    return new Sheet(
        Caption.NONE,
        rows.subList(0, 1),
        rows.stream().skip(1).map(List::of).toList(),
        List.of(),
        List.of(),
        Optional.of(data.build()));
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
