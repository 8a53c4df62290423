package dev.reprise.survey;

import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The columns of a table that a stage reads, looked up by the names in its YAML.
 *
 * @param source the table or file, as the user knows it
 * @param types SQL types by name in lower case, in the table's order
 */
public record Columns(String source, Map<String, String> types) {
  private static final Pattern NUMERIC =
      Pattern.compile(
          "BOOLEAN|FLOAT|DOUBLE|DECIMAL\\(.*\\)|INTEGER|U?(TINY|SMALL|BIG|HUGE)INT|UINTEGER");

  /** Also makes the table readable as {@code view}. */
  static Columns of(Database database, String view, Path parquet, String source) {
    database.view(view, parquet);
    return of(database, parquet, source);
  }

  static Columns of(Database database, Path parquet, String source) {
    Map<String, String> types = new LinkedHashMap<>();
    database.describe(parquet).forEach((name, type) -> types.put(lower(name), type));
    return new Columns(source, types);
  }

  static Columns of(Database database, String view, Input input) {
    return of(database, view, input.tableFile(), input.name());
  }

  public static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  Set<String> names() {
    return types.keySet();
  }

  List<String> matching(String glob) {
    return names().stream().filter(Globs.compile(lower(glob)).asMatchPredicate()).toList();
  }

  /** The column, quoted for SQL. */
  public String any(Node name) {
    return any(name.text(), name.place());
  }

  String any(String name, Place place) {
    if (!types.containsKey(lower(name))) {
      throw failure(
          place,
          source + " has no column '" + name + "'." + Suggestions.among(lower(name), names()));
    }
    return Sql.identifier(lower(name));
  }

  public boolean isNumeric(String name) {
    return NUMERIC.matcher(types.getOrDefault(lower(name), "")).matches();
  }

  String numeric(Node name) {
    return numeric(name.text(), name.place());
  }

  String numeric(String name, Place place) {
    String quoted = any(name, place);
    if (!isNumeric(name)) {
      throw failure(
          place,
          "the column '"
              + name
              + "' of "
              + source
              + " is "
              + types.get(lower(name))
              + ", not a number. Convert it in the stage that makes the table.");
    }
    return quoted;
  }

  /** The first of several names that the table has. */
  String firstNumeric(Node names) {
    List<Node> listed = names.items();
    return numeric(
        listed.stream()
            .filter(name -> types.containsKey(lower(name.text())))
            .findFirst()
            .orElse(listed.isEmpty() ? names : listed.get(0)));
  }

  /** The data does not fit what the YAML says at {@code place}. */
  public static StageException failure(Place place, String message) {
    return new StageException(String.valueOf(place.error(message).getMessage()));
  }
}
