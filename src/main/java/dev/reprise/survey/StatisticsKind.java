package dev.reprise.survey;

import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.text.Node;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The {@code statistics} kind: weighted estimates over implicates, with replicate-weight errors.
 */
public final class StatisticsKind implements StageKind {
  private static final List<Column> RESULTS =
      List.of(
          Column.integer("#group"),
          Column.text("statistic"),
          Column.number("estimate"),
          Column.number("se"),
          Column.number("observations"));

  @Override
  public List<String> keys() {
    return List.of("weight", "implicate", "by", "statistics", "replicate_weights", "covariance");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    Optional<Replication> replication = InputRows.declare(definition, "statistics");
    List<Statistic> statistics =
        yaml.get("statistics").entries().entrySet().stream()
            .map(e -> Statistic.parse(e.getKey(), e.getValue()))
            .toList();
    if (statistics.isEmpty()) {
      throw yaml.get("statistics").error("list at least one, as in {mean_income: {mean: income}}.");
    }
    Set<String> taken =
        RESULTS.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
    for (Node column : yaml.items("by")) {
      if (!taken.add(Columns.lower(column.text()))) {
        throw column.error(
            "the result would have two columns '"
                + column.text()
                + "'. Remove this one, or rename it in the input.");
      }
    }
    definition.makesTable(Definition.MAIN);
    boolean covariance = CovarianceTable.isWanted(yaml, replication.isPresent());
    if (covariance) {
      definition.makesTable(CovarianceTable.NAME);
    }
    definition.describe("statistics", yaml.get("statistics").canonical());
    return new Request(
        yaml.get("weight"),
        yaml.find("implicate"),
        yaml.items("by"),
        statistics,
        replication,
        covariance);
  }

  record Request(
      Node weight,
      Optional<Node> implicate,
      List<Node> by,
      List<Statistic> statistics,
      Optional<Replication> replication,
      boolean covariance)
      implements Task {
    @Override
    public void run(Context context) {
      if (InputRows.lacksReplicates(context)) {
        new Request(weight, implicate, by, statistics, Optional.empty(), covariance)
            .estimate(context);
      } else {
        estimate(context);
      }
    }

    private void estimate(Context context) {
      try (Database database = context.database()) {
        Microdata data = Microdata.load(this, database, context);
        checkScale(data);
        int count = statistics.size();
        if (covariance) {
          CovarianceTable.checkSize((long) data.cells().length * count);
        }
        List<SurveyEstimate> estimates = estimates(data, context);
        Table.Builder results = Table.builder(RESULTS);
        for (int i = 0; i < estimates.size(); i++) {
          SurveyEstimate estimate = estimates.get(i);
          results.row(
              i / count,
              statistics.get(i % count).name(),
              estimate.value(),
              estimate.se(),
              estimate.observations());
        }
        long partial = estimates.stream().filter(SurveyEstimate::partial).count();
        if (partial > 0) {
          context.warn(
              partial
                  + " of "
                  + estimates.size()
                  + " estimates are undefined in some implicates or replicates, which were left out. Their groups may be too small.");
        }
        database.load("results", results.build());
        database.save(
            "SELECT * EXCLUDE (\"#group\") FROM groups JOIN results USING (\"#group\") ORDER BY \"#group\", statistic",
            context.tableFile(Definition.MAIN));
        if (covariance) {
          CovarianceTable.save(estimates, statistics, database, context);
        }
      }
    }

    /** In order of group, and then of statistic. */
    private List<SurveyEstimate> estimates(Microdata data, Context context) {
      int count = statistics.size();
      List<List<String>> columns =
          statistics.stream().map(s -> s.columns().stream().map(Node::text).toList()).toList();
      List<List<String>> distinct = columns.stream().distinct().toList();
      SurveyEstimate[] estimates =
          new SurveyEstimate[Math.multiplyExact(data.cells().length, count)];
      context.parallel(
          data.cells().length * distinct.size(),
          task -> {
            int group = task / distinct.size();
            List<String> sortedBy = distinct.get(task % distinct.size());
            List<Microdata.SortedRows> implicates =
                Arrays.stream(data.cells()[group])
                    .map(rows -> data.sorted(rows, sortedBy))
                    .toList();
            for (int s = 0; s < count; s++) {
              if (columns.get(s).equals(sortedBy)) {
                SurveyEstimate estimate =
                    SurveyEstimate.of(statistics.get(s), implicates, replication);
                estimates[group * count + s] = covariance ? estimate : estimate.alone();
              }
            }
            return task;
          });
      return List.of(estimates);
    }

    /** The SCF's weight is a fifth of its replicate weights, which would spoil a total's error. */
    private void checkScale(Microdata data) {
      if (replication.isEmpty()
          || statistics.stream().noneMatch(statistic -> statistic.measure().equals("total"))) {
        return;
      }
      double replicated = Arrays.stream(data.replicates()).mapToDouble(Summaries::mean).sum();
      double ratio = replicated / Arrays.stream(data.weights()).filter(w -> w > 0).sum();
      if (ratio > 1.5 || ratio < 1 / 1.5) {
        throw Columns.failure(
            weight.place(),
            String.format(
                Locale.ROOT,
                "the replicate weights are %.2f times this weight, so a total and its error would be on different scales. Use a weight that sums to the population within each implicate (in the SCF, 5 * wgt).",
                ratio));
      }
    }
  }
}
