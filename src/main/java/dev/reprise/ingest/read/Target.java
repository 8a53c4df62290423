package dev.reprise.ingest.read;

import dev.reprise.table.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** A column of the table, and what the files have shown about it so far. */
public final class Target {
  public final String name;
  public final Marks marks;
  public final Optional<Type> declared;
  public final List<String> filesWithIt = new ArrayList<>();
  public final SortedMap<Long, String> codeLabels = new TreeMap<>();
  public String label = "";
  public boolean hasWords;

  /** The first file in which it had each type. */
  private final Map<Type, String> found = new EnumMap<>(Type.class);

  public Target(String name, Selection selection) {
    this.name = name;
    marks = selection.marksOf(name);
    declared = selection.typeOf(name);
  }

  public void foundAs(Type type, String file) {
    found.putIfAbsent(type, file);
  }

  /** The declared type, or else the narrowest that holds every file's values. */
  public Type type() {
    if (declared.isPresent()) {
      return declared.get();
    }
    if (found.size() == 1) {
      return found.keySet().iterator().next();
    }
    if (Set.of(Type.INTEGER, Type.NUMBER).containsAll(found.keySet())) {
      return Type.NUMBER;
    }
    boolean times = Set.of(Type.DATE, Type.TIMESTAMP).containsAll(found.keySet());
    return times ? Type.TIMESTAMP : Type.TEXT;
  }

  /** Why the column is text although some file has it as something else. */
  public Optional<String> conflict() {
    if (declared.isPresent() || found.size() < 2 || type() != Type.TEXT) {
      return Optional.empty();
    }
    StringJoiner types = new StringJoiner(" and ");
    found.forEach((type, file) -> types.add(Names.lower(type.name()) + " in " + file));
    return Optional.of(
        "The column '"
            + name
            + "' is "
            + types
            + ", so it is read as text. Declare it under"
            + " 'types' to confirm or change that.");
  }
}
