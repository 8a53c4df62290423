package dev.reprise.report.compose;

import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Yaml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report's Markdown file, cut into its front matter, runs of prose and blocks. */
record Manuscript(Node front, List<Piece> pieces) {
  static final String IF = "if";
  static final String RESTS_ON = "rests on";

  private static final Pattern FENCE = Pattern.compile(" {0,3}(`{3,}|~{3,})\\s*([^`\\s]*)[^`]*");
  private static final Pattern CONDITION =
      Pattern.compile(":::\\s*(with|without|if|rests on)\\s+(.+?)\\s*");
  private static final Pattern EXHIBIT =
      Pattern.compile("\\s*\\{\\{\\s*exhibit:\\s*(\\S+?)\\s*}}\\s*");

  /** A piece is shown only if {@code condition} is as {@code wanted}. */
  record Guard(Node condition, boolean wanted) {}

  /**
   * @param kind "prose" or "exhibit", whose content is text; a block's name, whose content is YAML;
   *     or {@link #IF} or {@link #RESTS_ON} where a passage opens, whose content is its condition
   * @param hasItsTables false inside a 'with' or 'without' that does not hold
   * @param guards the other conditions around it, which cannot be decided until results are known
   */
  record Piece(String kind, Node content, boolean hasItsTables, List<Guard> guards) {
    Blocks.Kind block() {
      return Objects.requireNonNull(Blocks.BY_NAME.get(kind));
    }

    boolean isNumbered() {
      return Blocks.BY_NAME.containsKey(kind);
    }
  }

  /** {@code present} tells whether the table of that name could be made. */
  static Manuscript parse(String file, String text, Predicate<Node> present) {
    return new Cutter(file, text, present).cut();
  }

  /** The queries in the blocks, at any depth. */
  Stream<Node> queries() {
    return pieces.stream().flatMap(piece -> queriesIn(piece.content()));
  }

  private static Stream<Node> queriesIn(Node yaml) {
    if (!yaml.isMapping()) {
      return yaml.isList() ? yaml.items().stream().flatMap(Manuscript::queriesIn) : Stream.empty();
    }
    return yaml.entries().entrySet().stream()
        .flatMap(
            entry ->
                entry.getKey().equals("query") || Layer.MARKS.contains(entry.getKey())
                    ? Stream.of(entry.getValue())
                    : queriesIn(entry.getValue()));
  }

  /** An open ':::'. One without a {@code condition} is about tables, and is {@code met} or not. */
  private record Passage(Optional<Node> condition, boolean met, boolean inElse) {}

  private static final class Cutter {
    private final String file;
    private final String text;
    private final List<String> lines;
    private final Predicate<Node> present;
    private final List<Piece> pieces = new ArrayList<>();
    private final Deque<Passage> conditions = new ArrayDeque<>();
    private int proseStart;

    Cutter(String file, String text, Predicate<Node> present) {
      this.file = file;
      this.text = text;
      this.lines = text.lines().toList();
      this.present = present;
    }

    Manuscript cut() {
      Node front = Node.mapping(place(0), Map.of());
      if (!lines.isEmpty() && lines.get(0).strip().equals("---")) {
        int end = closing(0, "---");
        front = yaml(0, end).allowOnly("title", "paper", "headline", "notice");
        proseStart = end + 1;
      }
      int lastCondition = 0;
      for (int at = proseStart; at < lines.size(); at++) {
        String line = lines.get(at);
        Matcher fence = FENCE.matcher(line);
        Matcher exhibit = EXHIBIT.matcher(line);
        if (fence.matches()) {
          int end = closing(at, fence.group(1));
          if (fence.group(2).equals("results") || Blocks.BY_NAME.containsKey(fence.group(2))) {
            endProse(at, end);
            add(fence.group(2), yaml(at, end).underKey(place(at)));
          }
          at = end;
        } else if (exhibit.matches()) {
          endProse(at, at);
          add("exhibit", scalar(at, exhibit.group(1)));
        } else if (line.startsWith(":::")) {
          endProse(at, at);
          lastCondition = conditions.isEmpty() ? at : lastCondition;
          condition(at);
        }
      }
      if (!conditions.isEmpty()) {
        throw place(lastCondition).error("this condition never ends. Close it with a line ':::'.");
      }
      endProse(lines.size(), lines.size());
      return new Manuscript(front, pieces);
    }

    private void condition(int at) {
      Matcher condition = CONDITION.matcher(lines.get(at));
      String line = lines.get(at).strip();
      if (condition.matches() && condition.group(1).startsWith("with")) {
        List<Boolean> made =
            Stream.of(condition.group(2).split("[,\\s]+"))
                .map(name -> present.test(scalar(at, name)))
                .toList();
        conditions.push(
            new Passage(
                Optional.empty(),
                made.contains(false) == condition.group(1).equals("without"),
                false));
      } else if (condition.matches()) {
        Node terms = scalar(at, condition.group(2));
        add(condition.group(1), terms);
        conditions.push(new Passage(Optional.of(terms), true, false));
      } else if (line.matches(":::\\s*else")
          && !conditions.isEmpty()
          && !conditions.element().inElse()) {
        Passage first = conditions.pop();
        conditions.push(new Passage(first.condition(), !first.met(), true));
      } else if (!line.equals(":::") || conditions.poll() == null) {
        throw place(at)
            .error(
                "expected '::: with TABLE', '::: without TABLE', '::: if CONDITION' or '::: rests on CONDITION';"
                    + " or, within one of them, one '::: else', or ':::' to close it.");
      }
    }

    private void endProse(int before, int skipThrough) {
      String prose = String.join("\n", lines.subList(proseStart, before));
      if (!prose.isBlank()) {
        add("prose", scalar(proseStart, prose));
      }
      proseStart = skipThrough + 1;
    }

    private void add(String kind, Node content) {
      boolean hasItsTables =
          conditions.stream().allMatch(open -> open.condition().isPresent() || open.met());
      List<Guard> guards = new ArrayList<>();
      conditions.forEach(
          open -> open.condition().ifPresent(terms -> guards.add(new Guard(terms, open.met()))));
      pieces.add(new Piece(kind, content, hasItsTables, guards));
    }

    private int closing(int opening, String mark) {
      Pattern closes = Pattern.compile(" {0,3}" + mark + "+\\s*");
      return IntStream.range(opening + 1, lines.size())
          .filter(at -> closes.matcher(lines.get(at)).matches())
          .findFirst()
          .orElseThrow(
              () ->
                  place(opening)
                      .error("this block never ends. Close it with a line '" + mark + "'."));
    }

    /** Padded with empty lines, so that errors give the file's own line numbers. */
    private Node yaml(int opening, int closing) {
      return Yaml.parse(
          file,
          "\n".repeat(opening + 1) + String.join("\n", lines.subList(opening + 1, closing)) + "\n");
    }

    private Node scalar(int line, String value) {
      return Node.scalar(place(line), value, value);
    }

    private Place place(int line) {
      return new Place(file, text, line + 1, 1);
    }
  }
}
