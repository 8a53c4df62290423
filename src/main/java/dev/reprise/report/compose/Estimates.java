package dev.reprise.report.compose;

import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.util.Map;

/**
 * The tables that calibrating a stage added, as a report reads them.
 *
 * @param stage where the report names it
 */
record Estimates(Provenance.Step step, Node stage, Queries queries) {
  /** Each unknown with its two bounds; none if the stage is not calibrated. */
  Map<String, Node> unknowns() {
    return Yaml.parse(step.file(), step.details().getOrDefault(Provenance.UNKNOWNS, "")).entries();
  }

  /** {@code rest} follows the FROM clause. */
  Queries.Answer ask(String table, String rest) {
    return queries.ask(at("FROM " + Sql.tableName(step.id() + "_" + table) + rest));
  }

  boolean isRestricted(String table) {
    return queries.input(at(step.id() + "_" + table)).restricted();
  }

  private Node at(String text) {
    return Node.scalar(stage.place(), text, text);
  }
}
