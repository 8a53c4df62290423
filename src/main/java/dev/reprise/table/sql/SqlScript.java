package dev.reprise.table.sql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's SQL, split into statements, with each {@code $name} turned into a read of the variable
 * that the parameter is bound to. Strings, quoted names and comments are left as they are.
 *
 * @param parameters the offset in the text at which each parameter is first used
 */
public record SqlScript(List<Part> statements, Map<String, Integer> parameters) {
  private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$([\\p{L}_][\\p{L}\\d_]*)?\\$");
  private static final Pattern PARAMETER =
      Pattern.compile("\\$([\\p{L}_][\\p{L}\\d_]*)|\\$\\{([\\p{L}\\d_-]+)}");

  /** One statement, and the line of the script on which its text starts. */
  public record Part(String sql, int line) {}

  public static SqlScript parse(String text) {
    List<Part> statements = new ArrayList<>();
    Map<String, Integer> parameters = new LinkedHashMap<>();
    StringBuilder current = new StringBuilder();
    Matcher parameter = PARAMETER.matcher(text);
    int start = 0;
    int at = 0;
    while (at <= text.length()) {
      if (at == text.length() || text.charAt(at) == ';') {
        if (current.length() > 0) {
          statements.add(new Part(current.toString(), lineAt(text, start)));
        }
        current.setLength(0);
        at++;
        continue;
      }
      int end = endOfToken(text, at);
      boolean blank =
          Character.isWhitespace(text.charAt(at))
              || text.startsWith("--", at)
              || text.startsWith("/*", at);
      start = current.length() == 0 ? at : start;
      if (end == at + 1
          && text.charAt(at) == '$'
          && parameter.region(at, text.length()).lookingAt()) {
        String name = parameter.group(1) == null ? parameter.group(2) : parameter.group(1);
        parameters.putIfAbsent(name, at);
        current.append("getvariable(").append(Sql.literal(name)).append(')');
        end = parameter.end();
      } else if (!blank || current.length() > 0) {
        current.append(text, at, end);
      }
      at = end;
    }
    return new SqlScript(statements, parameters);
  }

  public static int lineAt(String text, int offset) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /** Past the comment or quoted text that starts here, or else past this one character. */
  private static int endOfToken(String text, int at) {
    char c = text.charAt(at);
    if (text.startsWith("--", at)) {
      return past(text, "\n", at);
    }
    if (text.startsWith("/*", at)) {
      return endOfBlockComment(text, at);
    }
    if (c == '\''
        && at > 0
        && "eE".indexOf(text.charAt(at - 1)) >= 0
        && (at == 1 || !Character.isJavaIdentifierPart(text.charAt(at - 2)))) {
      return endOfEscapedString(text, at);
    }
    if (c == '\'' || c == '"') {
      return past(text, String.valueOf(c), at + 1);
    }
    if (c == '$') {
      Matcher quote = DOLLAR_QUOTE.matcher(text).region(at, text.length());
      return quote.lookingAt() ? past(text, quote.group(), quote.end()) : at + 1;
    }
    return at + 1;
  }

  private static int endOfBlockComment(String text, int start) {
    int depth = 0;
    int at = start;
    do {
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0 && at < text.length());
    return at;
  }

  private static int endOfEscapedString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && (text.charAt(at) != '\'' || text.startsWith("''", at))) {
      at += text.charAt(at) == '\\' || text.charAt(at) == '\'' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  private static int past(String text, String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }
}
