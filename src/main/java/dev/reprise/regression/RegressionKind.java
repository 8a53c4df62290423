package dev.reprise.regression;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.survey.InputRows;
import dev.reprise.survey.Replication;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import java.util.List;

/** The {@code regression} kind: OLS and 2SLS, with absorbed effects and a survey's design. */
public final class RegressionKind implements StageKind {
  @Override
  public List<String> keys() {
    return List.of(
        "outcome",
        "regressors",
        "categorical",
        "instruments",
        "absorb",
        "cluster",
        "errors",
        "weight",
        "implicate",
        "replicate_weights");
  }

  @Override
  public Task define(Definition definition) {
    Specification spec =
        Specification.parse(definition.yaml(), InputRows.declare(definition, "regression"));
    definition.makesTable(Definition.MAIN);
    definition.makesTable(RegressionTables.SUMMARY);
    if (!spec.endogenous().isEmpty()) {
      definition.makesTable(RegressionTables.FIRST_STAGE);
    }
    definition.readsOnlyTables();
    for (String key : keys()) {
      definition.yaml().find(key).ifPresent(node -> definition.describe(key, node.canonical()));
    }
    return context -> estimate(spec, context);
  }

  private static void estimate(Specification spec, Context context) {
    try (Database database = context.database()) {
      InputRows data = new InputRows(database, context);
      Design design = new Design(spec, database, data);
      PooledFit fit = new PooledFit(design, context);
      if (spec.replication().isPresent() && !InputRows.lacksReplicates(context)) {
        Replication replication = spec.replication().get();
        fit.replicate(
            replication, data.replicates(replication, spec.weight().orElseThrow()), context);
      }
      RegressionTables tables = new RegressionTables(design, fit);
      tables.warnings().forEach(context::warn);
      ParquetTables.write(tables.coefficients(), context.tableFile(Definition.MAIN));
      ParquetTables.write(tables.summary(), context.tableFile(RegressionTables.SUMMARY));
      if (!spec.endogenous().isEmpty()) {
        ParquetTables.write(tables.firstStage(), context.tableFile(RegressionTables.FIRST_STAGE));
      }
    }
  }
}
