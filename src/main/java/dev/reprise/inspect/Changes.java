package dev.reprise.inspect;

import dev.reprise.run.state.Ledger;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.TableDigest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What moved between the last run and the one before it. It writes nothing. */
public final class Changes {
  private Changes() {}

  /** The differences in each table that has any, verdicts first. */
  public static Map<String, TableDiff.Differences> since(
      Workspace workspace, Predicate<String> stages, int mostLines) throws IOException {
    Map<String, StageRecord> before = tablesOf(workspace.previousLedger(), stages);
    Map<String, StageRecord> after = tablesOf(workspace.ledger(), stages);
    Set<String> names =
        new TreeSet<>(
            Comparator.comparing((String name) -> !isVerdicts(name))
                .thenComparing(Comparator.naturalOrder()));
    names.addAll(before.keySet());
    names.addAll(after.keySet());
    Map<String, TableDiff.Differences> changes = new LinkedHashMap<>();
    for (String name : names) {
      StageRecord old = before.get(name);
      StageRecord now = after.get(name);
      if (old == null || now == null) {
        changes.put(name, one(old == null ? "new" : "no longer there"));
      } else if (!digest(old, name).equals(digest(now, name))) {
        Optional<Path> oldFile = workspace.tableFile(old, name);
        Optional<Path> newFile = workspace.tableFile(now, name);
        if (oldFile.isEmpty()
            || newFile.isEmpty()
            || !ParquetTables.areSame(oldFile.get(), newFile.get())) {
          changes.put(
              name, compare(oldFile, newFile, isVerdicts(name) ? Integer.MAX_VALUE : mostLines));
        }
      }
    }
    return changes;
  }

  private static boolean isVerdicts(String table) {
    return ("." + table).endsWith(".verdicts");
  }

  private static TableDiff.Differences compare(
      Optional<Path> old, Optional<Path> now, int mostLines) {
    if (old.isEmpty() || now.isEmpty()) {
      return one("changed, but the cache no longer has both versions");
    }
    TableDiff.Differences differences =
        TableDiff.between(
            ParquetTables.read(old.get()), ParquetTables.read(now.get()), 0, mostLines);
    return differences.count() == 0
        ? one("the same values, in another order or type")
        : differences;
  }

  private static TableDiff.Differences one(String line) {
    return new TableDiff.Differences(1, List.of(line));
  }

  private static TableDigest digest(StageRecord record, String table) {
    return record.result().table(Objects.requireNonNull(record.tables().get(table))).digest();
  }

  private static Map<String, StageRecord> tablesOf(Ledger ledger, Predicate<String> stages) {
    Map<String, StageRecord> tables = new HashMap<>();
    for (StageRecord record : ledger.records()) {
      if (record.isDone() && stages.test(record.id())) {
        record.tables().keySet().forEach(name -> tables.put(name, record));
      }
    }
    return tables;
  }
}
