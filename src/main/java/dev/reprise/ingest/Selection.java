package dev.reprise.ingest;

import dev.reprise.files.Globs;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Marks;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.stage.StageException;
import dev.reprise.table.Type;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Which columns a stage keeps, under which names, and what it declares about them. */
record Selection(
    List<Entry> entries,
    Map<String, Node> types,
    Map<String, List<String>> missing,
    Optional<String> fileColumn,
    Optional<String> rowColumn) {
  static final List<String> KEYS =
      List.of("columns", "optional_columns", "types", "missing", "file_column", "row_column");

  /** A column to keep, taken from the first of {@code from} that a file has; or a pattern. */
  record Entry(String name, List<String> from, boolean optional) {
    boolean isPattern() {
      return Globs.isPattern(name);
    }
  }

  static Selection of(Node yaml) {
    List<Entry> entries = new ArrayList<>();
    if (yaml.find("columns").isEmpty()) {
      entries.add(new Entry("*", List.of(), true));
    }
    yaml.items("columns").forEach(node -> addEntries(node, false, entries));
    yaml.items("optional_columns").forEach(node -> addEntries(node, true, entries));
    Map<String, Node> types = new TreeMap<>();
    yaml.entries("types").forEach((name, type) -> types.put(Names.tidy(name), type));
    types.values().forEach(type -> ReadOptions.constant(type, Type.class));
    Map<String, List<String>> missing = new TreeMap<>();
    for (Node item : yaml.items("missing")) {
      (item.isMapping() ? item.entries() : Map.of("*", item))
          .forEach(
              (name, marks) ->
                  missing
                      .computeIfAbsent(Names.tidy(name), n -> new ArrayList<>())
                      .addAll(marks(marks)));
    }
    return new Selection(
        entries,
        types,
        missing,
        yaml.find("file_column").map(Selection::name),
        yaml.find("row_column").map(Selection::name));
  }

  /** For each kept column in order, its position among a file's names, or -1 if it is absent. */
  Map<String, Integer> positionsIn(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.put(name, index.size()));
    Map<String, Integer> kept = new LinkedHashMap<>();
    for (Entry entry : entries) {
      // A heading such as "married?" is itself and no pattern.
      if (entry.from.isEmpty() || (entry.isPattern() && !index.containsKey(entry.name))) {
        Predicate<String> matches = Names.matcher(entry.name);
        names.stream().filter(matches).forEach(name -> kept.putIfAbsent(name, index.get(name)));
        if (!entry.optional && names.stream().noneMatch(matches)) {
          throw absent(entry, names);
        }
        continue;
      }
      int position =
          entry.from.stream().map(index::get).filter(Objects::nonNull).findFirst().orElse(-1);
      if (position < 0 && !entry.optional) {
        throw absent(entry, names);
      }
      kept.put(entry.name, position);
    }
    return kept;
  }

  /** A file is another one if it lacks half of the required columns, or all the optional ones. */
  Optional<String> whyUnrelated(List<String> names) {
    Set<String> present = new HashSet<>(names);
    Predicate<Entry> found =
        entry ->
            entry.isPattern()
                ? names.stream().anyMatch(Names.matcher(entry.name))
                : entry.from.stream().anyMatch(present::contains);
    List<Entry> required = entries.stream().filter(entry -> !entry.optional).toList();
    if (required.isEmpty()) {
      return entries.stream().anyMatch(found)
          ? Optional.empty()
          : Optional.of("it has none of the variables");
    }
    List<String> lacking =
        required.stream().filter(found.negate()).map(entry -> entry.from.get(0)).toList();
    return 2 * lacking.size() < required.size()
        ? Optional.empty()
        : Optional.of("it lacks " + Suggestions.some(lacking));
  }

  boolean isOptional(String column) {
    return entries.stream()
        .anyMatch(e -> e.optional && !e.from.isEmpty() && Names.matcher(e.name).test(column));
  }

  /** A column's own entry wins over a pattern, and a longer pattern over a shorter. */
  Optional<Type> typeOf(String column) {
    Optional<String> key =
        types.containsKey(column)
            ? Optional.of(column)
            : types.keySet().stream()
                .filter(pattern -> Globs.isPattern(pattern) && Names.matcher(pattern).test(column))
                .max(Comparator.comparingInt(String::length));
    return key.map(types::get).map(node -> ReadOptions.constant(node, Type.class));
  }

  Marks marksOf(String column, ReadOptions options) {
    return new Marks(
        missing.entrySet().stream()
            .filter(entry -> Names.matcher(entry.getKey()).test(column))
            .flatMap(entry -> entry.getValue().stream())
            .toList(),
        options.dateFormat());
  }

  /** Refuses a type or a mark that is declared for no column, as that is likely a slip. */
  void requireDeclaredAmong(Set<String> columns) {
    Map<String, Set<String>> declared =
        Map.of("types", types.keySet(), "missing", missing.keySet());
    for (String key : new TreeSet<>(declared.keySet())) {
      for (String name : declared.getOrDefault(key, Set.of())) {
        if (!Globs.isPattern(name) && !columns.contains(name)) {
          throw new StageException(
              "'"
                  + key
                  + "' names '"
                  + name
                  + "', which is not a column of the table."
                  + Suggestions.among(name, columns));
        }
      }
    }
  }

  private static BadData absent(Entry entry, List<String> names) {
    boolean renamed = !entry.from.equals(List.of(entry.name));
    return new BadData(
        "there is no column '"
            + String.join("' or '", entry.from)
            + (renamed ? "' to make '" + entry.name + "' from." : "'.")
            + Suggestions.among(entry.from.get(0), names)
            + " Correct 'columns', or move the entry to 'optional_columns'.");
  }

  private static void addEntries(Node node, boolean optional, List<Entry> entries) {
    Map<String, Node> named = node.isMapping() ? node.entries() : Map.of(node.text(), node);
    named.forEach(
        (written, sources) -> {
          String name = Names.tidy(written);
          List<String> from = sources.items().stream().map(Selection::name).toList();
          if (from.isEmpty() || name.isEmpty()) {
            throw sources.error("expected {new_name: name_in_the_file}.");
          }
          if (node.isMapping() && Globs.isPattern(name)) {
            throw sources.keyPlace().error("a pattern cannot be a column's new name.");
          }
          if (entries.stream().anyMatch(e -> e.name.equals(name) && !e.from.isEmpty())) {
            throw sources
                .keyPlace()
                .error("the column '" + name + "' is listed twice. Remove one.");
          }
          entries.add(new Entry(name, from, optional));
        });
  }

  private static List<String> marks(Node node) {
    if (node.isEmpty() || node.items().stream().anyMatch(Node::isEmpty)) {
      throw node.error("put this mark in quotes.");
    }
    return node.texts();
  }

  private static String name(Node node) {
    String name = Names.tidy(node.text());
    if (name.isEmpty()) {
      throw node.error("expected a column's name.");
    }
    return name;
  }
}
