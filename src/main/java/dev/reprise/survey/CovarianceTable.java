package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The covariance of each pair of a statistics stage's estimates, one row a pair. */
final class CovarianceTable {
  static final String NAME = "covariance";

  private static final String OTHER = "other_";
  private static final int MOST_ESTIMATES = 1000;

  private CovarianceTable() {}

  static boolean isWanted(Node yaml, boolean hasReplicates) {
    if (!yaml.find(NAME).map(Node::flag).orElse(false)) {
      return false;
    }
    if (!hasReplicates) {
      throw yaml.get(NAME).error("a covariance needs 'replicate_weights'. Add them, or remove it.");
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of(NAME, OTHER + "statistic"));
    yaml.items("by").forEach(column -> taken.add(OTHER + column.text()));
    for (Node column : yaml.items("by")) {
      if (taken.contains(column.text())) {
        throw column.error(
            "the covariance table would have two columns '"
                + column.text()
                + "'. Rename this one in the input.");
      }
    }
    return true;
  }

  static void checkSize(long estimates) {
    if (estimates > MOST_ESTIMATES) {
      throw new StageException(
          "A covariance table has a limit of "
              + MOST_ESTIMATES
              + " estimates, and this stage makes "
              + estimates
              + ". Ask for it in a stage with fewer groups or statistics.");
    }
  }

  /** The estimates are in order of group, and the database has the view {@code groups}. */
  static void save(
      List<SurveyEstimate> estimates,
      List<Statistic> statistics,
      Database database,
      Context context) {
    int count = statistics.size();
    Table.Builder pairs =
        Table.builder(
            Column.integer("one"),
            Column.text("statistic"),
            Column.integer("other"),
            Column.text(OTHER + "statistic"),
            Column.number(NAME));
    for (int a = 0; a < estimates.size(); a++) {
      for (int b = 0; b < estimates.size(); b++) {
        pairs.row(
            a / count,
            statistics.get(a % count).name(),
            b / count,
            statistics.get(b % count).name(),
            estimates.get(a).covariance(estimates.get(b)));
      }
    }
    database.load("pairs", pairs.build());
    StringBuilder own = new StringBuilder();
    StringBuilder others = new StringBuilder();
    for (String column : database.describe("FROM groups").keySet()) {
      if (!column.equals("#group")) {
        own.append("a." + Sql.identifier(column) + ", ");
        others.append(
            "b." + Sql.identifier(column) + " AS " + Sql.identifier(OTHER + column) + ", ");
      }
    }
    database.save(
        "SELECT "
            + own
            + "p.statistic, "
            + others
            + "p.other_statistic, p.covariance FROM pairs p"
            + " JOIN groups a ON a.\"#group\" = p.one JOIN groups b ON b.\"#group\" = p.other"
            + " ORDER BY p.one, p.statistic, p.other, p.other_statistic",
        context.tableFile(NAME));
  }
}
