package dev.reprise.outputs.tables;

import dev.reprise.outputs.Unreadable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in LaTeX source, which moves on by commands and their arguments. */
final class LatexCursor {
  private static final String LENGTH =
      "(?:[-+]?[\\d.]{1,12} ?(?:pt|em|ex|cm|mm|in|bp|mu)|[-+\\d.]{0,12} ?\\\\[a-z]{0,12}(?:width|height|skip|sep|space))";
  static final Pattern NO_BREAK = Pattern.compile("\\*(?=[\\s\\[])");
  static final Pattern BARE_LENGTH = Pattern.compile("\\s*+=?\\s*+" + LENGTH);
  static final Pattern OPTIONAL_LENGTH = Pattern.compile("\\s*+\\[ ?" + LENGTH + " ?\\]");
  static final Pattern LENGTH_ARGUMENT = Pattern.compile("[{\\[] ?" + LENGTH + " ?[}\\]]");

  private final String source;
  private int at;

  LatexCursor(String source, int at) {
    this.source = source;
    this.at = at;
  }

  boolean hasMore() {
    return at < source.length();
  }

  char next() {
    return source.charAt(at++);
  }

  int place() {
    return at;
  }

  String between(int from, int to) {
    return source.substring(from, to);
  }

  /** The name of the command whose backslash was just read. */
  String command() {
    int from = at;
    while (hasMore() && source.charAt(at) < 128 && Character.isLetter(source.charAt(at))) {
      at++;
    }
    at += at == from && hasMore() ? 1 : 0;
    return source.substring(from, at);
  }

  boolean skip(Pattern pattern) {
    Matcher found = pattern.matcher(source).region(at, source.length());
    boolean isThere = found.lookingAt();
    at = isThere ? found.end() : at;
    return isThere;
  }

  boolean sees(Pattern pattern) {
    return pattern.matcher(source).region(at, source.length()).lookingAt();
  }

  /** Whether this comes next, apart from spaces. */
  boolean sees(char wanted) {
    int ahead = afterSpaces();
    return ahead < source.length() && source.charAt(ahead) == wanted;
  }

  private int afterSpaces() {
    int ahead = at;
    while (ahead < source.length() && Character.isWhitespace(source.charAt(ahead))) {
      ahead++;
    }
    return ahead;
  }

  /** A group without its braces, or else one command or letter. */
  String argument() throws Unreadable {
    at = afterSpaces();
    int from = at;
    if (sees('{')) {
      return enclosed('}');
    }
    if (hasMore() && next() == '\\') {
      command();
    }
    return source.substring(from, at);
  }

  /** What stands in square brackets, if they come next. */
  String option() throws Unreadable {
    return sees('[') ? enclosed(']') : "";
  }

  private String enclosed(char closing) throws Unreadable {
    at = afterSpaces() + 1;
    int from = at;
    for (int depth = 0; hasMore(); ) {
      char c = next();
      if (c == closing && depth == 0) {
        return source.substring(from, at - 1);
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      at += c == '\\' && hasMore() ? 1 : 0;
    }
    throw new Unreadable("a bracket or brace in it is never closed");
  }

  /** Skips arguments: {@code o} stands for an optional one, and {@code m} for a mandatory one. */
  void skipArguments(String signature) throws Unreadable {
    for (char kind : signature.toCharArray()) {
      if (kind == 'o') {
        option();
      } else {
        argument();
      }
    }
  }
}
