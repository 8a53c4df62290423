package dev.reprise.cli;

import dev.reprise.cli.command.RunFlags;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the usual forms of {@code reprise run} without picocli, which takes a fifth of a second to
 * start. Any other call, and so every mistake, is left to picocli.
 *
 * @param directory the value of {@code -C}, or the empty path
 */
record PlainRun(Path directory, RunFlags flags) {
  static Optional<PlainRun> parse(List<String> arguments) {
    int command = arguments.size() > 2 && arguments.get(0).equals("-C") ? 2 : 0;
    if (arguments.isEmpty()
        || !arguments.get(command).equals("run")
        || (command > 0 && !isValue(arguments.get(1)))) {
      return Optional.empty();
    }
    RunFlags flags = new RunFlags();
    Set<String> given = new HashSet<>();
    Iterator<String> rest = arguments.listIterator(command + 1);
    try {
      while (rest.hasNext()) {
        String word = rest.next();
        boolean repeatable = isValue(word) || word.equals("--set") || word.equals("--data");
        if (!(repeatable || given.add(word)) || !take(word, rest, flags)) {
          return Optional.empty();
        }
      }
      return Optional.of(new PlainRun(Path.of(command > 0 ? arguments.get(1) : ""), flags));
    } catch (IllegalArgumentException noNumberOrPath) {
      return Optional.empty();
    }
  }

  private static boolean take(String word, Iterator<String> rest, RunFlags flags) {
    switch (word) {
      case "--force" -> flags.force = true;
      case "--strict" -> flags.strict = true;
      case "--json" -> flags.json = true;
      case "-j", "--data", "--set" -> {
        String value = rest.hasNext() ? rest.next() : "";
        return isValue(value) && takeValue(word, value, flags);
      }
      default -> {
        return isValue(word) && flags.targets.add(word);
      }
    }
    return true;
  }

  private static boolean takeValue(String option, String value, RunFlags flags) {
    int equals = value.indexOf('=');
    if (option.equals("-j")) {
      flags.jobs = Integer.parseInt(value);
    } else if (option.equals("--data")) {
      flags.data.add(Path.of(value));
    } else if (equals > 0 && !value.contains("\"") && !value.contains("\\")) {
      flags.overrides.put(value.substring(0, equals), value.substring(equals + 1));
    } else {
      return false;
    }
    return true;
  }

  private static boolean isValue(String word) {
    return !word.isEmpty() && !word.startsWith("-") && !word.equals("run");
  }
}
