package dev.reprise.script;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns a stage's {@code run} into one command line for cmd.exe. A batch file would not do: it is
 * read in the console's code page, and ends silently at the first other batch file that it starts.
 */
final class WindowsCommand {
  /** A comment would swallow all the lines that are joined to it. */
  private static final Pattern COMMENT = Pattern.compile("(?i)@?(rem(\\s.*)?|::.*)");

  /** Without brackets, these would take the following lines for part of their body. */
  private static final Pattern COMPOUND = Pattern.compile("(?i)@?(if|for)\\s.*");

  /** As %name%, or with an edit, as in %name:~0,4%. */
  private static final Pattern REFERENCE = Pattern.compile("%([^%:\\s]+)(:[^%]*)?%");

  private static final String BANG = "REPRISE_BANG";
  private static final String CARET = "REPRISE_CARET";

  private final Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private WindowsCommand(Map<String, String> variables) {
    this.variables.putAll(variables);
  }

  /** The program and its arguments. The variables are put into {@code environment}. */
  static List<String> words(
      String script, Map<String, String> variables, Map<String, String> environment) {
    WindowsCommand command = new WindowsCommand(variables);
    List<String> lines =
        script
            .replaceAll("(?<!\\^)\\^\\R", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).matches())
            .toList();
    boolean delays = lines.stream().anyMatch(command::usesVariable);
    environment.putAll(variables);
    if (delays) {
      environment.putAll(Map.of(BANG, "!", CARET, "^"));
    }
    String joined =
        lines.stream()
            .map(line -> delays ? command.delayed(line) : line)
            .map(
                line ->
                    lines.size() > 1 && COMPOUND.matcher(line).matches() ? "(" + line + ")" : line)
            .collect(Collectors.joining("&& "));
    // Java passes a quoted argument on as it is, unless it ends in \". /s strips those quotes only.
    String quoted =
        '"' + (lines.isEmpty() ? "rem" : joined) + (joined.endsWith("\\") ? " \"" : "\"");
    return List.of("cmd", "/d", "/e:on", delays ? "/v:on" : "/v:off", "/s", "/c", quoted);
  }

  private boolean usesVariable(String line) {
    Matcher reference = REFERENCE.matcher(line);
    for (int at = 0; reference.find(at); at = reference.start() + 1) {
      if (variables.containsKey(reference.group(1))) {
        return true;
      }
    }
    return false;
  }

  /**
   * cmd puts in %name% before it parses the line, so a value with an ampersand would run as a
   * command. It puts in !name! afterwards. But then ! and ^ in the line itself would be lost, so
   * they too come from variables, whose values cmd does not read again.
   */
  private String delayed(String line) {
    StringBuilder text = new StringBuilder();
    Matcher reference = REFERENCE.matcher(line);
    boolean quoted = false;
    int at = 0;
    while (at < line.length()) {
      if (reference.region(at, line.length()).lookingAt()
          && variables.containsKey(reference.group(1))) {
        // Windows has no empty variables, and cmd would leave the reference as it is.
        boolean isEmpty = variables.getOrDefault(reference.group(1), "").isEmpty();
        text.append(isEmpty ? "" : "!" + line.substring(at + 1, reference.end() - 1) + "!");
        at = reference.end();
        continue;
      }
      char next = line.charAt(at++);
      boolean escaped = next == '^' && !quoted && at < line.length();
      next = escaped ? line.charAt(at++) : next;
      quoted ^= next == '"' && !escaped;
      if (next == '!' || next == '^') {
        text.append('!').append(next == '!' ? BANG : CARET).append('!');
      } else {
        text.append(escaped ? "^" : "").append(next);
      }
    }
    return text.toString();
  }
}
