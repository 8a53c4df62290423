package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Row;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the variable list of a Stata {@code infix}, SAS {@code INPUT} or SPSS {@code DATA LIST}.
 */
final class LayoutParser {
  private static final String NAME = "([A-Za-z_][\\w]{0,63}+)";
  private static final String QUOTED =
      "(\"[^\"\\n]*+\"(?:\"[^\"\\n]*+\"){0,20}|'[^'\\n]*+'(?:'[^'\\n]*+'){0,20})";
  private static final Pattern OPENING =
      Pattern.compile(
          "(?im)(?:^|;)[ \\t]*+(?:qui\\w*+:?[ \\t]++)?(?:infix\\s|input\\s|data\\s++list\\b[^/]{0,500}+/[ \\t]*+1?)"
              + "(?=\\s*+(?:\\w++\\s++){1,2}\\$?\\s*+\\d)");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)\\s*+(?:(byte|int|long|float|double|str\\d*+)\\s++(?=[a-z_]))?"
              + NAME
              + "\\s*+(\\$)?\\s*+(\\d{1,7}+)(?:\\s*+-\\s*+(\\d{1,7}+))?+(?![\\d:])"
              + "(?:[ \\t]++\\.(\\d\\d?)|\\s*+\\(\\s*+(?:(A)\\d*+|F|(?:F\\s*+,\\s*+)?(\\d\\d?))\\s*+\\))?");
  private static final Pattern CLOSING = Pattern.compile("(?i)\\s*+(;|\\.|using\\b|\\z)");
  private static final Pattern LABEL =
      Pattern.compile("(?i)\\b" + NAME + "\\s*+(?:LABEL\\s*+)?=?\\s*+`?" + QUOTED);
  private static final Pattern COMMENT = Pattern.compile("///[^\\n]*+|/\\*(?s:.{0,20000}?)\\*/");
  private static final Pattern PATH = Pattern.compile("(?i)(FILE\\s*+=\\s*+)" + QUOTED);

  private LayoutParser() {}

  /** False for, say, an analysis that merely shares the data file's name. */
  static boolean describesColumns(DataFile file) throws IOException {
    return file.storedSize() <= Row.LONGEST
        && OPENING.matcher(withoutComments(read(file, Optional.empty(), ignored -> {}))).find();
  }

  static Layout parse(DataFile file, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    String whole = read(file, encoding, warn);
    String program = withoutComments(whole);
    Matcher opening = OPENING.matcher(program);
    if (!opening.find()) {
      throw fault(
          file, "has no infix, INPUT or DATA LIST statement with columns such as AGE 5 - 6");
    }
    Map<String, String> labels = labels(program);
    List<Layout.Entry> entries = new ArrayList<>();
    Matcher entry = ENTRY.matcher(program);
    int at = opening.end();
    while (!CLOSING.matcher(program).region(at, program.length()).lookingAt()) {
      if (!entry.region(at, program.length()).lookingAt()) {
        String rest = program.substring(at).stripLeading();
        long line = program.substring(0, program.length() - rest.length() + 1).lines().count();
        throw fault(
            file,
            "has " + Names.quoted(rest) + " in line " + line + ", not an entry such as AGE 5 - 6");
      }
      entries.add(entry(entry, labels, file));
      at = entry.end();
    }
    if (program.substring(at).isBlank() || entries.size() > Row.MOST_COLUMNS) {
      throw fault(file, "has a list of variables that does not end");
    }
    Optional<Long> variables = announced(whole, "N_OF_VARIABLES|Columns");
    if (variables.isPresent() && variables.get() != entries.size()) {
      warn.accept(
          "its layout announces "
              + variables.get()
              + " variables and lists "
              + entries.size()
              + ".");
    }
    return new Layout(
        entries, announced(whole, "N_OF_OBSERVATIONS|Rows"), announced(whole, "MAX_REC_LENGTH"));
  }

  private static Layout.Entry entry(Matcher entry, Map<String, String> labels, DataFile file) {
    String name = entry.group(2);
    int start = Integer.parseInt(entry.group(4));
    int end = entry.group(5) == null ? start : Integer.parseInt(entry.group(5));
    if (start < 1 || end < start) {
      throw fault(file, "gives " + name + " the columns " + start + " to " + end);
    }
    boolean text =
        Names.lower(Objects.toString(entry.group(1), "")).startsWith("str")
            || entry.group(3) != null
            || entry.group(7) != null;
    String decimals = Objects.toString(entry.group(6), Objects.toString(entry.group(8), "0"));
    return new Layout.Entry(
        name,
        start,
        end,
        text,
        Integer.parseInt(decimals),
        labels.getOrDefault(Names.lower(name), ""));
  }

  /** In all three languages, a variable's label is the first quoted text that follows its name. */
  private static Map<String, String> labels(String program) {
    Map<String, String> labels = new HashMap<>();
    for (Matcher label = LABEL.matcher(program); label.find(); ) {
      String quote = label.group(2).substring(0, 1);
      String text = label.group(2).substring(1, label.group(2).length() - 1);
      labels.putIfAbsent(Names.lower(label.group(1)), text.replace(quote + quote, quote).strip());
    }
    return labels;
  }

  private static Optional<Long> announced(String program, String keys) {
    Matcher fact =
        Pattern.compile("(?im)^[ \\t*]*+(?:" + keys + ")[ \\t]*+:[ \\t]*+(\\d[\\d,]{0,14})")
            .matcher(program);
    return fact.find()
        ? Optional.of(Long.parseLong(fact.group(1).replace(",", "")))
        : Optional.empty();
  }

  /** Line breaks stay, so that messages can count lines. */
  private static String withoutComments(String program) {
    String pathless = PATH.matcher(program).replaceAll("$1X");
    return COMMENT
        .matcher(pathless)
        .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""));
  }

  private static String read(DataFile file, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(Row.LONGEST + 1);
      if (bytes.length > Row.LONGEST) {
        throw fault(file, "is larger than the limit of 16 MB");
      }
      Charset charset =
          Encodings.marked(bytes)
              .or(() -> encoding)
              .orElseGet(() -> Encodings.guess(ByteBuffer.wrap(bytes), true, warn));
      return new String(bytes, charset)
          .replace("\ufeff", "")
          .replace('\u00a0', ' ')
          .replace("\r\n", "\n")
          .replace('\r', '\n');
    }
  }

  private static BadData fault(DataFile file, String finding) {
    return new BadData(
        "its layout "
            + Names.lastPart(file.name())
            + " "
            + finding
            + ". Use the set-up file as it"
            + " came with the data, or name another with 'layout'.");
  }
}
