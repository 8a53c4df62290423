package dev.reprise.survey;

import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts the PSID values that become null on the strength of a code that nobody has confirmed. */
final class AssumedCodes {
  private final Map<String, Long> counts = new TreeMap<>();

  /** {@code from} is the FROM clause that gives one wave's households and their variables. */
  void count(Database database, String from, int year, List<PsidVariable> variables) {
    List<String> labels = new ArrayList<>();
    List<String> tallies = new ArrayList<>();
    for (PsidVariable variable : variables) {
      for (double code : variable.assumedMissing().getOrDefault(year, List.of())) {
        if (!variable.missing().getOrDefault(year, List.of()).contains(code)) {
          labels.add(variable.column() + " = " + (code == (long) code ? "" + (long) code : code));
          tallies.add(
              "count(*) FILTER (" + variable.names().get(year) + " = '" + code + "'::DOUBLE)");
        }
      }
    }
    if (labels.isEmpty()) {
      return;
    }
    Table found = database.query("SELECT " + String.join(", ", tallies) + from);
    for (int i = 0; i < labels.size(); i++) {
      if (found.value(0, i) instanceof Long count && count > 0) {
        counts.merge(labels.get(i), count, Long::sum);
      }
    }
  }

  Optional<String> warning() {
    if (counts.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        counts.entrySet().stream()
            .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
            .collect(
                Collectors.joining(
                    ", ",
                    "PSID: these values are made null by unconfirmed missing codes: ",
                    ". Check each in your codebook, and move it from 'assumed_missing' to"
                        + " 'missing' in the survey's YAML file.")));
  }
}
