package dev.reprise.ingest;

import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Row;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.table.Type;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a first look at one file found. Text files are read to the end, since their last line may
 * change a column's type.
 *
 * @param positions where each kept column stands in the file
 */
record FirstPass(DataFile part, String format, Map<String, Integer> positions, char decimal) {
  /** Adds the file's columns to {@code targets}, and tells them their types here. */
  static FirstPass over(
      DataFile part,
      TableReader reader,
      ReadOptions options,
      Selection selection,
      Map<String, Target> targets,
      Consumer<String> warn)
      throws IOException, InterruptedException {
    List<Field> fields = reader.fields();
    Map<String, Integer> positions = selection.positionsIn(distinctNames(fields, warn));
    positions
        .keySet()
        .forEach(name -> targets.computeIfAbsent(name, n -> new Target(n, selection, options)));
    positions.values().removeIf(position -> position < 0);
    Map<String, Profile> profiles = new LinkedHashMap<>();
    Map<Target, Profile> texts = new LinkedHashMap<>();
    positions.forEach(
        (name, position) -> {
          Target target = Objects.requireNonNull(targets.get(name));
          Field field = fields.get(position);
          target.filesWithIt.add(part.name());
          target.label = target.label.isEmpty() ? field.label() : target.label;
          Profile profile =
              new Profile(position, field.padded(), target.marks, options.dateFormat());
          if (field.type() == null) {
            profiles.put(name, profile);
          } else if (field.type() == Type.TEXT
              && options.dateFormat().isPresent()
              && target.declared.isEmpty()) {
            texts.put(target, profile);
          } else {
            target.foundAs(field.type(), part.name());
            target.hasWords |= field.type() == Type.TEXT;
          }
        });
    char decimal = options.decimal().orElse('.');
    if (reader instanceof TableReader.Textual cells) {
      scan(
          cells,
          Stream.concat(profiles.values().stream(), texts.values().stream())
              .toArray(Profile[]::new));
      if (options.decimal().isEmpty()) {
        Map<String, Profile> numeric = new LinkedHashMap<>(profiles);
        numeric.keySet().removeIf(n -> selection.typeOf(n).equals(Optional.of(Type.TEXT)));
        decimal = DecimalMark.of(numeric, cells, warn);
      }
    } else if (!texts.isEmpty()) {
      ValueSink[] sinks = texts.values().stream().map(StoredDates::new).toArray(ValueSink[]::new);
      while (((TableReader.Typed) reader).next(sinks)) {
        stopIfInterrupted();
      }
    }
    texts.forEach((target, profile) -> settleText(target, profile, part));
    report(settle(profiles, targets, decimal, part), reader.rowName(), warn);
    return new FirstPass(part, reader.format(), positions, decimal);
  }

  /** A column that is stored as text stays text, unless all its values are dates. */
  private static void settleText(Target target, Profile profile, DataFile part) {
    Type type = profile.type('.');
    boolean dates = type == Type.DATE || type == Type.TIMESTAMP;
    target.foundAs(dates ? Objects.requireNonNull(type) : Type.TEXT, part.name());
    target.hasWords |= !dates;
  }

  private static Map<String, Profile.Doubt> settle(
      Map<String, Profile> profiles, Map<String, Target> targets, char decimal, DataFile part) {
    Map<String, Profile.Doubt> doubts = new LinkedHashMap<>();
    for (Map.Entry<String, Profile> entry : profiles.entrySet()) {
      Target target = Objects.requireNonNull(targets.get(entry.getKey()));
      Type type = entry.getValue().type(decimal);
      target.hasWords |= entry.getValue().hasWords();
      target.hasLongIntegers |= entry.getValue().hasLongIntegers();
      if (type != null) {
        target.foundAs(type, part.name());
      }
      if (type == Type.TEXT && target.declared.isEmpty()) {
        entry.getValue().doubt(decimal).ifPresent(doubt -> doubts.put(target.name, doubt));
      } else if (target.declared.isEmpty()) {
        entry.getValue().doubtAboutNone().ifPresent(doubt -> doubts.put(target.name, doubt));
      }
    }
    return doubts;
  }

  static void stopIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  private static void scan(TableReader.Textual reader, Profile[] profiles)
      throws IOException, InterruptedException {
    for (Row row = reader.next(); row != null; row = reader.next()) {
      see(row, profiles);
      stopIfInterrupted();
    }
  }

  private static void see(Row row, Profile[] profiles) {
    for (Profile profile : profiles) {
      int column = profile.source;
      if (row.has(column)) {
        profile.see(row.chars, row.starts[column], row.ends[column], row.number);
      }
    }
  }

  /** One warning for each cause, however many columns share it. */
  private static void report(
      Map<String, Profile.Doubt> doubts, String rowName, Consumer<String> warn) {
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    doubts.forEach(
        (name, doubt) -> byCause.computeIfAbsent(doubt.cause(), c -> new ArrayList<>()).add(name));
    for (List<String> names : byCause.values()) {
      Profile.Doubt first = Objects.requireNonNull(doubts.get(names.get(0)));
      String others = Suggestions.some(names.subList(1, names.size()));
      warn.accept(
          "%s %s, column '%s': %s %s%s. %s, or declare the column as text under 'types'."
              .formatted(
                  rowName,
                  first.cell().row(),
                  names.get(0),
                  Names.quoted(first.cell().text()),
                  first.cause(),
                  others.isEmpty() ? "" : " (likewise " + others + ")",
                  first.cure()));
    }
  }

  /** Tidy names. A repeated one gets _2, _3 and so on, and an empty one its position. */
  private static List<String> distinctNames(List<Field> fields, Consumer<String> warn) {
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      String name = Names.tidy(field.name());
      names.add(name.isEmpty() ? "column_" + (names.size() + 1) : name);
    }
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> lastSuffix = new HashMap<>();
    List<String> renamed = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int suffix = lastSuffix.merge(name, 1, Integer::sum);
      if (suffix > 1) {
        while (!taken.add(name + "_" + suffix)) {
          suffix = lastSuffix.merge(name, 1, Integer::sum);
        }
        names.set(i, name + "_" + suffix);
        renamed.add(names.get(i));
      }
    }
    if (!renamed.isEmpty()) {
      warn.accept("repeated column names are numbered: " + Suggestions.some(renamed) + ".");
    }
    return names;
  }
}
