package dev.reprise.ingest.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a set-up program into statements, without its comments. */
final class Statements {
  enum Language {
    STATA,
    SAS,
    SPSS
  }

  /**
   * Its text keeps its line breaks, so that a message can count lines within it. The last one has
   * not {@code ended} if the file was cut short.
   */
  record Statement(String text, int line, boolean ended) {
    boolean startsWith(Pattern pattern) {
      return pattern.matcher(text).lookingAt();
    }
  }

  private static final Pattern DELIMIT = Pattern.compile("#\\h*d\\w*\\h*(;?)[^\\n]*");
  private static final Pattern SPSS_PERIOD = Pattern.compile("\\.\\h*(/\\*[^\\n]*)?(?=\\n|\\z)");
  private static final Pattern BLANK_LINES = Pattern.compile("\\n\\h*+\\n\\s*+");

  /** A blank line ends a command too, but publishers put them within their long lists. */
  private static final Pattern SPSS_LIST =
      Pattern.compile("(?i)data list|(variable|value) lab|missing val|formats");

  /** Old SPSS programs have no periods, and begin each command in the first column. */
  private static final Pattern SPSS_COMMAND =
      Pattern.compile(
          "(?i)(compute|recode|if|count|sample|filter|execute|save|formats)(?![\\w.])(?!\\h+[\\d'\"])"
              + "|select if|do (if|repeat)|missing val|data list|file handle|(variable|value) lab|n of cases|execute\\.");

  private static final Pattern SPSS_INDENTED =
      Pattern.compile("(?i)\\n\\h++((compute|recode)\\h++[a-z]|select if|do if|missing val)");

  private final String program;
  private final Language language;
  private final List<Statement> statements = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private char delimiter;
  private int at;
  private int line = 1;
  private int firstLine;

  private Statements(String program, Language language) {
    this.program = program;
    this.language = language;
    delimiter = language == Language.STATA ? '\n' : ';';
  }

  static List<Statement> of(String program, Language language) {
    Statements scanner = new Statements(program, language);
    while (scanner.at < program.length()) {
      scanner.step();
    }
    scanner.finish();
    return scanner.statements;
  }

  private void step() {
    char c = program.charAt(at);
    Matcher delimit =
        c == '#' && language == Language.STATA && text.isEmpty() ? match(DELIMIT) : null;
    int end = terminatorEnd(c);
    if (delimit != null) {
      delimiter = delimit.group(1).isEmpty() ? '\n' : ';';
      pass(delimit.end());
    } else if (end > at) {
      finish();
      pass(end);
    } else if (commentEnd() > at) {
      pass(commentEnd());
    } else if (text.isEmpty() && Character.isWhitespace(c)) {
      pass(at + 1);
    } else {
      firstLine = text.isEmpty() ? line : firstLine;
      int next = isComment() ? at + 1 : stringEnd(c);
      text.append(program, at, next);
      line += c == '\n' ? 1 : 0;
      at = next;
    }
  }

  private int terminatorEnd(char c) {
    if (language != Language.SPSS) {
      return c == delimiter ? at + 1 : at;
    }
    Matcher period = c == '.' ? match(SPSS_PERIOD) : null;
    if (period != null) {
      return period.end();
    }
    if (c != '\n') {
      return at;
    }
    Matcher blank = match(BLANK_LINES);
    Matcher command =
        SPSS_COMMAND
            .matcher(program)
            .region(blank == null ? at + 1 : blank.end(), program.length());
    return command.lookingAt()
            || (!isComment() && match(SPSS_INDENTED) != null)
            || (blank != null && !SPSS_LIST.matcher(text).lookingAt())
        ? at + 1
        : at;
  }

  private int commentEnd() {
    if (program.startsWith("/*", at)) {
      int close = program.indexOf("*/", at + 2);
      int end = close < 0 ? program.length() : close + 2;
      return language == Language.SPSS ? Math.min(end, lineEnd()) : end;
    }
    boolean apart = at == 0 || Character.isWhitespace(program.charAt(at - 1));
    if (language != Language.STATA || !program.startsWith("//", at)) {
      return at;
    }
    return program.startsWith("///", at)
        ? Math.min(lineEnd() + 1, program.length())
        : apart ? lineEnd() : at;
  }

  /** A quote that its line does not close is an ordinary character. */
  private int stringEnd(char c) {
    boolean compound = language == Language.STATA && program.startsWith("`\"", at);
    if (!compound && c != '"' && (c != '\'' || language == Language.STATA)) {
      return at + 1;
    }
    String close = compound ? "\"'" : String.valueOf(c);
    for (int to = at + close.length(); to < program.length() && program.charAt(to) != '\n'; to++) {
      if (program.startsWith(close, to)) {
        return to + close.length();
      }
    }
    return at + 1;
  }

  private int lineEnd() {
    int end = program.indexOf('\n', at);
    return end < 0 ? program.length() : end;
  }

  /** Moves on, and leaves in the statement a blank and the line breaks. */
  private void pass(int end) {
    String gap = text.isEmpty() ? "" : " ";
    text.append(gap);
    for (; at < end; at++) {
      if (program.charAt(at) == '\n') {
        line++;
        text.append(gap.isEmpty() ? "" : "\n");
      }
    }
  }

  private void finish() {
    if (!text.isEmpty() && !isComment()) {
      statements.add(new Statement(text.toString().strip(), firstLine, at < program.length()));
    }
    text.setLength(0);
  }

  private boolean isComment() {
    return !text.isEmpty()
        && (text.charAt(0) == '*' || (language != Language.STATA && begins("comment ")));
  }

  private boolean begins(String words) {
    return text.length() >= words.length()
        && words.equalsIgnoreCase(text.substring(0, words.length()));
  }

  private @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(program).region(at, program.length());
    return matcher.lookingAt() ? matcher : null;
  }
}
