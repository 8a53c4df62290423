package dev.reprise.pipeline;

import dev.reprise.files.Observed;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The rules for names, which become SQL identifiers, file names and environment variables. */
final class NameRules {
  private static final int LONGEST = 100;
  private static final Set<String> TAKEN_BY_DUCKDB =
      Set.of("main", "memory", "system", "temp", "catalog", "information_schema", "pg_catalog");

  private NameRules() {}

  static void check(String what, String name, Place place) {
    boolean valid = !name.isEmpty() && name.length() <= LONGEST && name.charAt(0) != '-';
    for (int i = 0; valid && i < name.length(); i++) {
      char c = name.charAt(i);
      valid = Character.isLetterOrDigit(c) || c == '_' || c == '-';
    }
    if (!valid) {
      throw place.error(
          "'"
              + name
              + "' cannot name "
              + what
              + ". Use up to "
              + LONGEST
              + " letters, digits, '_' and '-'.");
    }
  }

  static void checkStudy(String name, Place place) {
    check("a study", name, place);
    if (TAKEN_BY_DUCKDB.contains(fold(name))) {
      throw place.error(
          "'" + name + "' cannot name a study, because DuckDB uses it. Rename the folder.");
    }
  }

  static String qualify(String study, String name) {
    return study.isEmpty() ? name : study + "." + name;
  }

  /** SQL, and the file systems of Windows and macOS, ignore case. */
  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  static DefinitionException noSuchFile(Path folder, Node name, Observed observed) {
    Path parent = folder.resolve(name.text()).getParent();
    List<String> siblings = parent == null ? List.of() : observed.names(parent);
    String hint =
        siblings.isEmpty() ? "" : Suggestions.among(new File(name.text()).getName(), siblings);
    return name.error("there is no file '" + name.text() + "' relative to this YAML file." + hint);
  }
}
