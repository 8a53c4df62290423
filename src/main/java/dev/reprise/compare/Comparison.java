package dev.reprise.compare;

import dev.reprise.claims.ExhibitsFile;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.VerdictTables;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Queries;
import dev.reprise.stage.kind.Task;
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
    List<JudgedExhibit> judged = new ArrayList<>();
    try (Queries queries = new Queries(context)) {
      queries.expect(
          exhibits.stream()
              .flatMap(exhibit -> exhibit.claims().stream())
              .flatMap(claim -> claim.query().stream()));
      Judge judge = new Judge(queries, context.inputs(), exhibits);
      List<JudgedClaim> bare = new ArrayList<>();
      exhibits.forEach(
          exhibit -> exhibit.claims().forEach(claim -> bare.add(judge.judge(claim, exhibit))));
      ClaimTexts texts = new ClaimTexts(bare, queries);
      for (Exhibit exhibit : exhibits) {
        judged.add(
            new JudgedExhibit(
                exhibit.id(),
                exhibit.name(),
                texts.heading(exhibit.title()),
                texts.heading(exhibit.caption()),
                exhibit.grid().map(grid -> grid.layout(exhibit.id())),
                exhibit.claims().stream().map(texts::annotate).toList()));
      }
    }
    Review.of(exhibits, judged, context);
    ParquetTables.write(VerdictTables.of(judged), context.tableFile(Definition.MAIN));
    ExhibitsFile.write(judged, context.outputFile(ExhibitsFile.NAME));

    List<JudgedClaim> all = JudgedExhibit.claimsOf(judged);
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
