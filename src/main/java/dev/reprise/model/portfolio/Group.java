package dev.reprise.model.portfolio;

import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The representative household of an income bracket. */
record Group(Object bracket, double assets, double income) {
  static ModelSpec declare(ModelSpec spec) {
    return spec.input(
        "groups",
        "One household a bracket, with assets and yearly income in the units of chi",
        "bracket",
        "assets",
        "income");
  }

  /** Reads the input, and gives the model's own bracket columns the type that it has there. */
  static List<Group> read(ModelRun run) {
    Table table = run.input("groups");
    run.typeLike("groups", "bracket");
    List<String> names = table.texts("bracket");
    double[] assets = table.numbers("assets");
    double[] income = table.numbers("income");
    if (names.isEmpty()) {
      throw new StageException("The input 'groups' has no rows. Give it one row a bracket.");
    }
    List<Group> groups = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < names.size(); row++) {
      String place = "The input 'groups', bracket " + names.get(row);
      if (!seen.add(names.get(row))) {
        throw new StageException(place + ": it appears twice. Keep one row a bracket.");
      }
      if (income[row] <= 0) {
        throw new StageException(
            place + ": income must be positive, not " + income[row] + ". Correct or drop it.");
      }
      Object bracket = Objects.requireNonNull(table.value(row, "bracket"));
      groups.add(new Group(bracket, assets[row], income[row]));
    }
    return groups;
  }

  /** A holding as a share of assets, of which a household without assets has none. */
  double share(double holding) {
    return assets == 0 ? Double.NaN : holding / assets;
  }
}
