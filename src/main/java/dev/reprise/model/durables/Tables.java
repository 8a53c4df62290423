package dev.reprise.model.durables;

import dev.reprise.numerics.sample.Inequality;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.List;

/** The tables of an equilibrium beyond its one main row. States count from 1, by rising level. */
final class Tables {
  /** The most points of each grid that the policies and the distribution are listed on. */
  private static final int LISTED_POINTS = 30;

  private static final int LORENZ_STEPS = 100;

  private record Group(String name, double from, double to) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group("q1", 0, 0.2),
          new Group("q2", 0.2, 0.4),
          new Group("q3", 0.4, 0.6),
          new Group("q4", 0.6, 0.8),
          new Group("q5", 0.8, 1),
          new Group("p90_95", 0.9, 0.95),
          new Group("p95_99", 0.95, 0.99),
          new Group("p99_100", 0.99, 1));

  private Tables() {}

  static ModelSpec declare(ModelSpec spec) {
    return spec.table(
            "shares",
            "What each quintile and top group holds of housing, financial and total wealth",
            Column.text("variable"),
            Column.text("bracket"),
            Column.number("share"),
            Column.number("mean"))
        .table(
            "lorenz",
            "Lorenz curves",
            Column.text("variable"),
            Column.number("population"),
            Column.number("share"))
        .table(
            "policies",
            "Decisions on a sample of the grid",
            Column.integer("state"),
            Column.number("housing"),
            Column.number("assets"),
            Column.bool("adjusts"),
            Column.number("next_housing"),
            Column.number("next_assets"),
            Column.number("consumption"))
        .table(
            "inaction",
            "The ranges of assets over which each house is kept",
            Column.integer("state"),
            Column.number("housing"),
            Column.number("least_assets"),
            Column.number("most_assets"))
        .table(
            "distribution",
            "The stationary distribution, in blocks of the grid with their means",
            Column.integer("state"),
            Column.number("housing"),
            Column.number("assets"),
            Column.number("mass"));
  }

  static void write(ModelRun run, PartialEquilibrium outcome) {
    if (outcome.economy().hasHousing()) {
      writeSpread(run, "housing", outcome.housingSpread());
    }
    writeSpread(run, "financial", outcome.financialSpread());
    writeSpread(run, "wealth", outcome.wealthSpread());
    for (int state = 0; state < outcome.economy().income().size(); state++) {
      writePolicies(run.table("policies"), outcome, state);
      writeDistribution(run.table("distribution"), outcome, state);
      for (int j = 0; outcome.economy().hasHousing() && j < outcome.mesh().housing.length; j++) {
        writeInaction(run.table("inaction"), outcome, state, j);
      }
    }
  }

  private static void writeSpread(ModelRun run, String variable, Inequality spread) {
    for (Group group : GROUPS) {
      double share = spread.share(group.from(), group.to());
      double mean = share * spread.mean() / (group.to() - group.from());
      run.table("shares").row(variable, group.name(), share, mean);
    }
    for (int i = 0; i <= LORENZ_STEPS; i++) {
      double population = (double) i / LORENZ_STEPS;
      run.table("lorenz").row(variable, population, spread.lorenz(population));
    }
  }

  private static int stride(double[] grid) {
    return (grid.length + LISTED_POINTS - 1) / LISTED_POINTS;
  }

  private static void writePolicies(Table.Builder table, PartialEquilibrium outcome, int state) {
    Mesh mesh = outcome.mesh();
    Policy policy = outcome.policy(state);
    for (int j = 0; j < mesh.housing.length; j += stride(mesh.housing)) {
      for (int k = 0; k < mesh.slack.length; k += stride(mesh.slack)) {
        int cell = j * mesh.slack.length + k;
        boolean adjusts = policy.adjustShare(cell) > 0.5;
        Policy.Decision decision = adjusts ? policy.adjusting(cell) : policy.keeping(cell);
        table.row(
            state + 1,
            mesh.housing[j],
            mesh.assetsAt(cell, outcome.budget()),
            adjusts,
            decision.house(),
            decision.assets(),
            decision.consumption());
      }
    }
  }

  private static void writeInaction(
      Table.Builder table, PartialEquilibrium outcome, int state, int j) {
    Mesh mesh = outcome.mesh();
    int end = (j + 1) * mesh.slack.length;
    int first = -1;
    for (int cell = j * mesh.slack.length; cell <= end; cell++) {
      boolean keeps = cell < end && outcome.policy(state).adjustShare(cell) <= 0.5;
      if (keeps && first < 0) {
        first = cell;
      } else if (!keeps && first >= 0) {
        table.row(
            state + 1,
            mesh.housing[j],
            mesh.assetsAt(first, outcome.budget()),
            mesh.assetsAt(cell - 1, outcome.budget()));
        first = -1;
      }
    }
  }

  private static void writeDistribution(
      Table.Builder table, PartialEquilibrium outcome, int state) {
    Mesh mesh = outcome.mesh();
    int blocks = LISTED_POINTS * LISTED_POINTS;
    double[] mass = new double[blocks];
    double[] housing = new double[blocks];
    double[] assets = new double[blocks];
    for (int cell = 0; cell < mesh.cells(); cell++) {
      int block =
          cell / mesh.slack.length / stride(mesh.housing) * LISTED_POINTS
              + cell % mesh.slack.length / stride(mesh.slack);
      double here = outcome.distribution().mass(state, cell);
      mass[block] += here;
      housing[block] += here * mesh.houseAt(cell);
      assets[block] += here * mesh.assetsAt(cell, outcome.budget());
    }
    for (int block = 0; block < blocks; block++) {
      if (mass[block] > 0) {
        table.row(
            state + 1, housing[block] / mass[block], assets[block] / mass[block], mass[block]);
      }
    }
  }
}
