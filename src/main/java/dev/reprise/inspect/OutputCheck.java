package dev.reprise.inspect;

import dev.reprise.files.Clutter;
import dev.reprise.inspect.Verifier.Check;
import dev.reprise.inspect.Verifier.Finding;
import dev.reprise.outputs.FileComparison;
import dev.reprise.pipeline.Stage;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.ParquetTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Compares what one stage made before with what it makes now. */
public final class OutputCheck {
  private static final int CELLS_SHOWN = 3;
  private static final int LINES_SHOWN = 20;

  /** A stage's Parquet tables by full name, and its other files by their path in its folder. */
  public record Made(Map<String, Path> tables, Map<String, Path> files) {}

  private final Stage stage;
  private final double tolerance;
  private final boolean isPackage;
  private final List<String> differences = new ArrayList<>();
  private final List<String> notCompared = new ArrayList<>();
  private final TreeSet<Finding> agreements = new TreeSet<>();

  private OutputCheck(Stage stage, double tolerance, boolean isPackage) {
    this.stage = stage;
    this.tolerance = tolerance;
    this.isPackage = isPackage;
  }

  /** Of two runs by this Reprise. */
  static Check ofRerun(Stage stage, Made before, Made after, double tolerance) throws IOException {
    return new OutputCheck(stage, tolerance, false).check(before, after);
  }

  /**
   * Of a package, which an earlier Reprise may have made. Its reports, its notes and the columns
   * that it lacks are Reprise's presentation, and not the authors' results.
   */
  public static Check ofPackage(Stage stage, Made published, Made after, double tolerance)
      throws IOException {
    OutputCheck check = new OutputCheck(stage, tolerance, true);
    return presents(stage)
        ? check.check(new Made(published.tables, Map.of()), new Made(after.tables, Map.of()))
        : check.check(published, after);
  }

  /** Whether it only judges or shows what other stages have computed. */
  public static boolean presents(Stage stage) {
    return stage.withholdsRestrictedRows() || stage.usesProvenance();
  }

  private Check check(Made before, Made after) throws IOException {
    List<String> inTables = new ArrayList<>();
    for (Map.Entry<String, Path> table : before.tables.entrySet()) {
      Path now = after.tables.get(table.getKey());
      if (now == null) {
        differences.add(table.getKey() + " is no longer made");
      } else {
        inTables.addAll(table(table.getKey(), table.getValue(), now));
      }
    }
    if (!inTables.isEmpty() && differOnlyInTimeStamps(before, after)) {
      agreements.add(Finding.EQUIVALENT);
    } else {
      differences.addAll(inTables);
    }
    Set<String> names = new TreeSet<>(before.files.keySet());
    names.addAll(after.files.keySet());
    // A file that is also a table has been compared by its values.
    names.removeIf(name -> Clutter.holds(name) || (isTable(name) && !before.tables.isEmpty()));
    for (String name : names) {
      Path old = before.files.get(name);
      Path now = after.files.get(name);
      if (old != null && now != null) {
        file(name, old, now);
      } else if (now == null) {
        differences.add("the file " + name + " is no longer written");
      } else if (isPackage) {
        notCompared.add(name + " (the package does not hold it)");
      } else {
        differences.add("the file " + name + " was not written before");
      }
    }
    return conclude();
  }

  private boolean isTable(String file) {
    return stage.isTableFile(file);
  }

  /** The differences. */
  private List<String> table(String name, Path before, Path after) {
    if (ParquetTables.areSame(before, after)) {
      agreements.add(Finding.IDENTICAL);
      return List.of();
    }
    Table old = ParquetTables.read(before);
    Table now = ParquetTables.read(after);
    boolean mayGrow = isPackage && !stage.seesOnlyFiles();
    Predicate<String> counts =
        column -> !mayGrow || (old.has(column) && !(presents(stage) && column.equals("note")));
    List<String> lines = TableDiff.between(old, now, counts, tolerance, CELLS_SHOWN).lines();
    if (lines.isEmpty() && tolerance == 0 && !isPackage) {
      return List.of(name + " has the same values in another order or type");
    }
    if (lines.isEmpty()) {
      boolean exact = TableDiff.between(old, now, counts, 0, 0).count() == 0;
      agreements.add(exact ? Finding.EQUIVALENT : Finding.WITHIN_TOLERANCE);
    }
    return lines.stream().map(line -> name + ", " + line).toList();
  }

  /** As a command's CSV files do that have a column for when they were written. */
  private boolean differOnlyInTimeStamps(Made before, Made after) throws IOException {
    boolean explained = false;
    for (Map.Entry<String, Path> file : before.files.entrySet()) {
      Path now = after.files.get(file.getKey());
      if (isTable(file.getKey())) {
        FileComparison comparison =
            now == null ? null : FileComparison.of(file.getKey(), file.getValue(), now, tolerance);
        if (comparison == null || !comparison.agrees()) {
          return false;
        }
        explained |= comparison.outcome() != FileComparison.Outcome.IDENTICAL;
      }
    }
    return explained;
  }

  private void file(String name, Path before, Path after) throws IOException {
    if (name.toLowerCase(Locale.ROOT).endsWith(".parquet") && Files.mismatch(before, after) >= 0) {
      try {
        differences.addAll(table(name, before, after));
      } catch (TableException e) {
        notCompared.add(name + " (its bytes differ, and it cannot be read as a table)");
      }
      return;
    }
    FileComparison comparison = FileComparison.of(name, before, after, tolerance);
    switch (comparison.outcome()) {
      case IDENTICAL -> agreements.add(Finding.IDENTICAL);
      case EQUIVALENT -> agreements.add(Finding.EQUIVALENT);
      case WITHIN_TOLERANCE -> agreements.add(Finding.WITHIN_TOLERANCE);
      case NOT_COMPARED -> notCompared.add(name + " (" + comparison.detail() + ")");
      case DIFFERENT -> differences.add("the file " + name + " differs: " + comparison.detail());
    }
  }

  private Check conclude() {
    List<String> lines = new ArrayList<>(some(differences));
    some(notCompared).forEach(line -> lines.add("not compared: " + line));
    Finding finding;
    if (!differences.isEmpty()) {
      finding = Finding.NOT_REPRODUCIBLE;
    } else if (agreements.isEmpty()) {
      finding = Finding.NOT_CHECKED;
    } else {
      finding = notCompared.isEmpty() ? agreements.last() : Finding.PARTLY_CHECKED;
    }
    if (finding == Finding.NOT_CHECKED && lines.isEmpty()) {
      lines.add(
          isPackage && presents(stage)
              ? "it ran; a report only shows the tables, and is not compared"
              : "it ran, and has no output to compare");
    }
    return new Check(stage.id(), finding, String.join("\n", lines));
  }

  private static List<String> some(List<String> lines) {
    if (lines.size() <= LINES_SHOWN) {
      return lines;
    }
    List<String> some = new ArrayList<>(lines.subList(0, LINES_SHOWN));
    some.add((lines.size() - LINES_SHOWN) + " more");
    return some;
  }
}
