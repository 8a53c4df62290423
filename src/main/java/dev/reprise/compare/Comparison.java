package dev.reprise.compare;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Queries;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a compare stage. */
record Comparison(List<Exhibit> exhibits, Path snapshotFile, String snapshotName) implements Task {
  @Override
  public void run(Context context) throws IOException {
    Table.Builder verdicts =
        Table.builder(
            Column.text("exhibit"),
            Column.text("label"),
            Column.text("printed"),
            Column.number("ours"),
            Column.text("verdict"),
            Column.text("basis"),
            Column.text("note"),
            Column.number("se"),
            Column.text("id"));
    ExhibitsFile layouts = new ExhibitsFile();
    List<Finding> all = new ArrayList<>();
    try (Queries queries = new Queries(context)) {
      queries.expect(
          exhibits.stream()
              .flatMap(exhibit -> exhibit.claims().stream())
              .flatMap(claim -> claim.query().stream()));
      Judge judge = new Judge(queries, context);
      for (Exhibit exhibit : exhibits) {
        List<Finding> findings = exhibit.claims().stream().map(judge::judge).toList();
        judge.review(exhibit, findings);
        layouts.add(exhibit, findings);
        all.addAll(findings);
        for (Finding finding : findings) {
          Claim claim = finding.claim();
          verdicts.row(
              exhibit.name(),
              claim.label(),
              claim.printed(),
              finding.ours().orElse(Double.NaN),
              finding.verdict().toString(),
              finding.basis(),
              finding.note().isEmpty() ? null : finding.note(),
              finding.se() > 0 ? finding.se() : Double.NaN,
              claim.id());
        }
      }
    }
    ParquetTables.write(verdicts.build(), context.tableFile(Definition.MAIN));
    layouts.write(context.outputFile(ExhibitsFile.NAME));

    Snapshot snapshot = Snapshot.read(snapshotFile, snapshotName, context);
    List<String> drift = snapshot.drift(all);
    if (!drift.isEmpty()) {
      context.object(
          "Drift from "
              + snapshotName
              + ": "
              + Suggestions.some(drift)
              + ". If it is right, run 'reprise accept'.");
    }
    snapshot.write(all, context.outputFile(Snapshot.FILE));
  }
}
