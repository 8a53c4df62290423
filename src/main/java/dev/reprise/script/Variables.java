package dev.reprise.script;

import dev.reprise.stage.kind.Context;
import dev.reprise.text.Json;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A command's environment variables, passed so that dash and bash give it the same ones. */
final class Variables {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final String CARRIER = "REPRISE_VALUE_";

  /** No script can set these in bash, but it takes them from its environment. */
  private static final Set<String> READ_ONLY = Set.of("UID", "EUID");

  /** One shell or the other sets these itself, whatever it is told. */
  private static final Pattern RESERVED =
      Pattern.compile("_|PPID|OPTIND|SHELLOPTS|BASHOPTS|BASH_(VERSINFO|ARGC|ARGV|LINENO|SOURCE)");

  private Variables() {}

  /**
   * Those under {@code env}, and each parameter. One whose name a shell cannot hold gets a second.
   */
  static Map<String, String> of(Map<String, String> declared, Context context) {
    Map<String, String> variables = new TreeMap<>(declared);
    context
        .params()
        .forEach(
            (name, value) ->
                variables.put(name, value instanceof String text ? text : Json.write(value)));
    for (Map.Entry<String, String> variable : new TreeMap<>(variables).entrySet()) {
      String name = variable.getKey();
      if (!fitsShells(name)) {
        String other = name.replaceAll("[^A-Za-z0-9_]", "_");
        while (!fitsShells(other) || variables.containsKey(other)) {
          other = "_" + other;
        }
        variables.put(other, variable.getValue());
        context.warn(
            "Not every shell can pass on a variable named '"
                + name
                + "'. Read it as "
                + other
                + ".");
      }
    }
    return variables;
  }

  private static boolean fitsShells(String name) {
    return NAME.matcher(name).matches() && !RESERVED.matcher(name).matches();
  }

  /**
   * Puts the values in an environment under neutral names, since a shell that starts with RANDOM,
   * IFS or TMOUT set overwrites or obeys them. Returns the commands, without a line feed, that give
   * them their own names.
   */
  static String carry(Map<String, String> variables, Map<String, String> environment) {
    StringBuilder commands = new StringBuilder();
    int count = 0;
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      String name = variable.getKey();
      if (fitsShells(name) && !READ_ONLY.contains(name)) {
        String carrier = CARRIER + count++;
        environment.put(carrier, variable.getValue());
        commands.append("unset %1$s; export %1$s=\"$%2$s\"; unset %2$s; ".formatted(name, carrier));
      } else if (!RESERVED.matcher(name).matches()) {
        environment.put(name, variable.getValue());
      }
    }
    return commands.toString();
  }
}
