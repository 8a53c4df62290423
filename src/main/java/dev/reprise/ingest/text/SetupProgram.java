package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Encodings;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.text.Statements.Language;
import dev.reprise.ingest.text.Statements.Statement;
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
 * Reads a Stata, SAS or SPSS program that reads a fixed-width file. A statement that changes values
 * or chooses records is carried out or refused, and so is any that is not known to do neither.
 */
final class SetupProgram {
  private static final String NAME = "([A-Za-z_][\\w]{0,63}+)";
  private static final String LIST =
      "(?:(infix)\\s|(input)\\s|data\\s++list\\b(?:[^/\"']|\"[^\"]*+\"|'[^']*+'){0,500}+/[ \\t]*+1?)";
  private static final String PREFIX = "(?i)(?:(?:qui|cap|noi)\\w*+\\s*+:?\\s*+)?";
  private static final Pattern ANY_LIST = Pattern.compile(PREFIX + LIST);
  private static final Pattern OPENING =
      Pattern.compile(
          "(?m)(?:^|;)[ \\t]*+" + PREFIX + LIST + "(?=\\s*+(?:@|(?:\\w++\\s++){1,2}\\$?)\\s*+\\d)");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)\\s*+(?:(byte|int|long|float|double|str\\d*+)\\s++(?=[a-z_]))?"
              + NAME
              + "\\s*+(\\$)?\\s*+(\\d{1,7}+)(?:\\s*+-\\s*+(\\d{1,7}+))?+(?![\\d:.])"
              + "(?:\\s++\\.(\\d\\d?)|\\s*+\\(\\s*+(?:(A)\\d*+|F|(?:F\\s*+,\\s*+)?(\\d\\d?))\\s*+\\))?");

  /** SAS's other way: @5 AGE 2. */
  private static final Pattern POINTED_ENTRY =
      Pattern.compile(
          "(?i)\\s*+@\\s*+(\\d{1,7}+)\\s++"
              + NAME
              + "\\s*+(\\$)?\\s*+(?:CHAR|F)?(\\d{1,5}+)\\.(\\d?\\d?)");

  private static final Pattern COMMENT = Pattern.compile("///[^\\n]*+|/\\*(?s:.{0,20000}?)\\*/");
  private static final String QUOTED = "\"[^\"\\n]*+\"|'[^'\\n]*+'";

  /** Stata's if and in, and SPSS's SKIP and RECORDS. */
  private static final Pattern CHOOSES_RECORDS =
      Pattern.compile(
          "(?i)\\s(if|in)[\\s(]|\\b(skip\\s*=?\\s*[1-9]|records\\s*=?\\s*(?!1\\b)\\d|free\\b)");

  /** What one language makes of a statement other than the list of variables. */
  interface Dialect {
    /** {@code before} that list, a statement has no data to change. */
    void follow(Statement statement, boolean before);
  }

  private final DataFile file;
  private final Consumer<String> warn;
  private final List<LayoutVariable> variables = new ArrayList<>();
  private final Map<String, LayoutVariable> named = new HashMap<>();
  private final Map<String, Map<Code, String>> labelSets = new HashMap<>();
  private final Map<LayoutVariable, String> labelSetNames = new HashMap<>();
  private boolean reshaped;

  private SetupProgram(DataFile file, Consumer<String> warn) {
    this.file = file;
    this.warn = warn;
  }

  /** False for, say, an analysis that merely shares the data file's name. */
  static boolean describesColumns(DataFile file) throws IOException {
    return file.storedSize() <= Row.LONGEST
        && language(read(file, Optional.empty(), ignored -> {})).isPresent();
  }

  private static Optional<Language> language(String program) {
    Matcher opening = OPENING.matcher(COMMENT.matcher(program).replaceAll(" "));
    if (!opening.find()) {
      return Optional.empty();
    }
    return Optional.of(
        opening.group(1) != null
            ? Language.STATA
            : opening.group(2) != null ? Language.SAS : Language.SPSS);
  }

  static Layout parse(DataFile file, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    String whole = read(file, encoding, warn);
    Language language = language(whole).orElse(Language.STATA);
    SetupProgram program = new SetupProgram(file, warn);
    program.run(Statements.of(whole, language), language);
    int listed = program.variables.size();
    announced(whole, "N_OF_VARIABLES|Columns")
        .filter(count -> count != listed)
        .ifPresent(
            count ->
                warn.accept(
                    "its layout announces " + count + " variables and lists " + listed + "."));
    return new Layout(
        program.variables,
        announced(whole, "N_OF_OBSERVATIONS|Rows"),
        announced(whole, "MAX_REC_LENGTH"),
        Optional.empty(),
        Optional.empty());
  }

  private void run(List<Statement> statements, Language language) {
    List<Statement> lists = statements.stream().filter(s -> s.startsWith(ANY_LIST)).toList();
    if (lists.isEmpty()) {
      throw Layout.fault(
          file, "has no infix, INPUT or DATA LIST statement with columns such as AGE 5 - 6");
    }
    if (lists.size() > 1) {
      throw Layout.fault(
          file,
          "reads several kinds of record, in lines "
              + lists.get(0).line()
              + " and "
              + lists.get(1).line(),
          "Put the extract's DDI codebook beside the data, or ask for a rectangular extract");
    }
    Dialect dialect =
        switch (language) {
          case STATA -> new StataSetup(this);
          case SAS -> new SasSetup(this);
          case SPSS -> new SpssSetup(this);
        };
    readList(lists.get(0), language);
    int list = statements.indexOf(lists.get(0));
    for (int i = 0; i < statements.size(); i++) {
      try {
        if (i != list) {
          dialect.follow(statements.get(i), i < list);
        }
      } catch (SetupTokens.NotUnderstood e) {
        throw refusal(statements.get(i).text(), statements.get(i).line());
      }
    }
    labelSetNames.forEach(
        (variable, set) -> variable.codeLabels.putAll(labelSets.getOrDefault(set, Map.of())));
  }

  private void readList(Statement list, Language language) {
    String text = list.text();
    Matcher opening = ANY_LIST.matcher(text);
    int at = opening.lookingAt() ? opening.end() : 0;
    String options = text.substring(0, at);
    Matcher entry = ENTRY.matcher(text);
    Matcher pointed = POINTED_ENTRY.matcher(text);
    Matcher using = Pattern.compile("(?i)\\s*+using\\b").matcher(text);
    while (at < text.length() && !using.region(at, text.length()).lookingAt()) {
      if (entry.region(at, text.length()).lookingAt()) {
        addEntry(entry);
        at = entry.end();
      } else if (pointed.region(at, text.length()).lookingAt()) {
        int start = Integer.parseInt(pointed.group(1));
        add(
            pointed.group(2),
            start,
            start + Integer.parseInt(pointed.group(4)) - 1,
            pointed.group(3) != null,
            pointed.group(5));
        at = pointed.end();
      } else {
        String rest = text.substring(at).stripLeading();
        throw Layout.fault(
            file,
            "has %s in line %s, not an entry such as AGE 5 - 6"
                .formatted(Names.quoted(rest), lineOf(list, rest)));
      }
    }
    String rest = text.substring(at).stripLeading();
    if (variables.isEmpty()
        || variables.size() > Row.MOST_COLUMNS
        || ((language == Language.STATA || !list.ended()) && rest.isEmpty())) {
      throw Layout.fault(file, "has a list of variables that does not end");
    }
    String shown = language == Language.STATA ? rest : options;
    Matcher choice = CHOOSES_RECORDS.matcher(shown.replaceAll(QUOTED, "x"));
    if (choice.find()) {
      throw refusal(
          shown.replaceAll(QUOTED, "x").substring(choice.start()).strip(),
          language == Language.STATA ? lineOf(list, rest) : list.line());
    }
  }

  private static long lineOf(Statement statement, String rest) {
    String text = statement.text();
    return statement.line()
        + text.substring(0, text.length() - rest.length()).chars().filter(c -> c == '\n').count();
  }

  private void addEntry(Matcher entry) {
    int start = Integer.parseInt(entry.group(4));
    add(
        entry.group(2),
        start,
        entry.group(5) == null ? start : Integer.parseInt(entry.group(5)),
        Names.lower(Objects.toString(entry.group(1), "")).startsWith("str")
            || entry.group(3) != null
            || entry.group(7) != null,
        Objects.toString(entry.group(6), Objects.toString(entry.group(8), "")));
  }

  private void add(String name, int start, int end, boolean text, String decimals) {
    if (start < 1 || end < start) {
      throw Layout.fault(file, "gives " + name + " the columns " + start + " to " + end);
    }
    LayoutVariable variable = new LayoutVariable(name, start, end);
    variable.text = text;
    variable.decimals = decimals.isEmpty() ? 0 : Integer.parseInt(decimals);
    variables.add(variable);
    // Stata tells age from AGE, and the others do not.
    named.put(name, variable);
    named.putIfAbsent(Names.lower(name), variable);
  }

  private BadData refusal(String statement, long line) {
    return Layout.fault(
        file,
        "has %s in line %s, which may change values or choose records, and which Reprise cannot carry out"
            .formatted(Names.quoted(statement), line),
        "Remove the statement from a copy of the layout, name the copy with 'layout', and do the same in a sql stage");
  }

  List<LayoutVariable> variables() {
    return variables;
  }

  Optional<LayoutVariable> find(String name) {
    return Optional.ofNullable(named.getOrDefault(name, named.get(Names.lower(name))));
  }

  /** A variable whose numbers a statement changes. */
  LayoutVariable numeric(String name) {
    return find(name).filter(v -> !v.text && !reshaped).orElseThrow(SetupTokens.NotUnderstood::new);
  }

  /** A statement that adds, renames or drops variables. Names are uncertain from here on. */
  void passOver(Statement statement) {
    reshaped = true;
    warn.accept(
        "its layout %s has %s in line %s, which is not carried out. Use 'columns' or a sql stage for that."
            .formatted(
                Names.lastPart(file.name()), Names.quoted(statement.text()), statement.line()));
  }

  /** The rest of "x = x / 100" or "x = x * 0.01", after the equals sign. */
  void scale(LayoutVariable variable, SetupTokens tokens) {
    boolean bracket = tokens.accept("(");
    tokens.expect(variable.name);
    boolean divides = tokens.accept("/");
    SetupTokens.require(divides || tokens.accept("*"));
    double factor = tokens.number();
    SetupTokens.require(
        factor != 0
            && Double.isFinite(factor)
            && (!bracket || tokens.accept(")"))
            && !tokens.hasMore());
    if (divides) {
      variable.divide(factor);
    } else {
      variable.multiply(factor);
    }
  }

  /** In all three languages, a variable's label is the quoted text that follows its name. */
  void labelVariables(SetupTokens tokens, boolean adjacent) {
    Optional<LayoutVariable> last = Optional.empty();
    while (tokens.hasMore()) {
      if (tokens.atString()) {
        String label = tokens.string(adjacent);
        last.ifPresent(variable -> variable.label = label);
        last = Optional.empty();
      } else {
        Optional<LayoutVariable> found = find(tokens.take());
        last = found.isPresent() ? found : last;
      }
    }
  }

  void defineLabels(String set, Map<Code, String> labels) {
    labelSets.computeIfAbsent(Names.lower(set), s -> new HashMap<>()).putAll(labels);
  }

  void useLabels(LayoutVariable variable, String set) {
    labelSetNames.put(variable, Names.lower(set));
  }

  private static Optional<Long> announced(String program, String keys) {
    Matcher fact =
        Pattern.compile("(?im)^[ \\t*]*+(?:" + keys + ")[ \\t]*+:[ \\t]*+(\\d[\\d,]{0,14})")
            .matcher(program);
    return fact.find()
        ? Optional.of(Long.parseLong(fact.group(1).replace(",", "")))
        : Optional.empty();
  }

  private static String read(DataFile file, Optional<Charset> encoding, Consumer<String> warn)
      throws IOException {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(Row.LONGEST + 1);
      if (bytes.length > Row.LONGEST) {
        throw Layout.fault(file, "is larger than the limit of 16 MB");
      }
      Charset charset =
          Encodings.marked(bytes)
              .or(() -> encoding)
              .orElseGet(() -> Encodings.guess(ByteBuffer.wrap(bytes), true, warn));
      return new String(bytes, charset)
          .replaceAll("[\\ufeff\\x1a]", "")
          .replace('\u00a0', ' ')
          .replace("\r\n", "\n")
          .replace('\r', '\n');
    }
  }
}
