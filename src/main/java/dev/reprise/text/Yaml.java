package dev.reprise.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads one YAML document, with anchors and {@code <<} merges, into located {@link Node}s. */
public final class Yaml {
  private static final int DEEPEST = 64;
  private static final long MOST_VALUES = 5_000_000;
  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+\\.[0-9]*|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?");

  private record Anchored(Node node, long size, int height) {}

  private final String file;
  private final String content;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private int deepest;

  private Yaml(String file, String content) {
    this.file = file;
    this.content = content;
    // The size was checked when the file was read.
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, content));
  }

  /** Parses {@code content}; errors call it {@code file}. Mappings keep their written order. */
  public static Node parse(String file, String content) {
    Yaml yaml = new Yaml(file, content);
    try {
      return yaml.document();
    } catch (MarkedYamlEngineException e) {
      throw yaml.place(e.getProblemMark())
          .error("this is not valid YAML: " + e.getProblem() + ". " + cure(e.getProblem()));
    } catch (ReaderException e) {
      int at = Math.max(0, content.indexOf(e.getCodePoint()));
      int line = (int) content.substring(0, at + 1).lines().count();
      throw new Place(file, content, line, 1)
          .error("this line holds a control character. Remove it.");
    }
  }

  private static String cure(String problem) {
    if (problem.contains("TAB")) {
      return "Indent with spaces.";
    }
    if (problem.contains("but got {")) {
      return "Inside { } or [ ], put a parameter in quotes: \"${name}\".";
    }
    return "Check the indentation and brackets, and quote text that holds ': ' or starts with a symbol.";
  }

  private Node document() {
    parser.next();
    if (parser.next().getEventId() == Event.ID.StreamEnd) {
      return Node.scalar(place(Optional.empty()), null, "");
    }
    Node root = node(0);
    parser.next();
    while (parser.next().getEventId() != Event.ID.StreamEnd) {
      Node further = node(0);
      if (!further.isEmpty()) {
        throw further.error("a second YAML document starts here. Remove the '---' before it.");
      }
      parser.next();
    }
    return root;
  }

  private Node node(int depth) {
    Event event = parser.next();
    Place place = place(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Anchored target = anchors.get(name);
      if (target == null) {
        throw place.error(
            "no anchor '&"
                + name
                + "' is complete before this point. Define it, or quote text that starts with '*'.");
      }
      count(target.size(), depth + target.height(), place);
      return target.node();
    }
    long valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, depth, place);
    Node node =
        switch (event.getEventId()) {
          case MappingStart -> mapping(place, depth);
          case SequenceStart -> sequence(place, depth);
          default -> scalar(place, (ScalarEvent) event);
        };
    if (((NodeEvent) event).getAnchor().isPresent()) {
      String name = ((NodeEvent) event).getAnchor().get().getValue();
      anchors.put(name, new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(long more, int depth, Place place) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw place.error(
          "values are nested deeper than the limit of " + DEEPEST + ". Flatten them.");
    }
    if (values > MOST_VALUES) {
      throw place.error(
          "the file expands past the limit of " + MOST_VALUES + " values. Use fewer aliases.");
    }
  }

  private Node mapping(Place place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(depth + 1);
      Node value = node(depth + 1);
      if (!written.add(key.text())) {
        throw key.error("'" + key.text() + "' is given twice. Remove or rename one.");
      }
      if (key.text().equals("<<")) {
        value.items().forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
      } else {
        entries.put(key.text(), value.underKey(key.place()));
      }
    }
    parser.next();
    return Node.mapping(place, entries);
  }

  private Node sequence(Place place, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.next();
    return Node.sequence(place, items);
  }

  private static Node scalar(Place place, ScalarEvent event) {
    String text = event.getValue();
    boolean isText = !event.isPlain() || event.getTag().orElse("").endsWith(":str");
    return Node.scalar(place, isText ? text : resolve(text), text);
  }

  /** The YAML 1.2 core schema, in which "no" and "on" are text. */
  private static @Nullable Object resolve(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> null;
      case "true", "True", "TRUE" -> Boolean.TRUE;
      case "false", "False", "FALSE" -> Boolean.FALSE;
      case ".inf", "+.inf" -> Double.valueOf(Double.POSITIVE_INFINITY);
      case "-.inf" -> Double.valueOf(Double.NEGATIVE_INFINITY);
      default -> {
        if (Character.isLetter(text.charAt(0))) {
          yield text;
        }
        if (INTEGER.matcher(text).matches()) {
          yield Long.valueOf(text);
        }
        yield DECIMAL.matcher(text).matches() ? Double.valueOf(text) : text;
      }
    };
  }

  private Place place(Optional<Mark> mark) {
    return mark.isEmpty()
        ? new Place(file, content, 1, 1)
        : new Place(file, content, mark.get().getLine() + 1, mark.get().getColumn() + 1);
  }
}
