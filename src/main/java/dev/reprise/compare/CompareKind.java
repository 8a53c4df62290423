package dev.reprise.compare;

import dev.reprise.files.Globs;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.nio.file.Path;
import java.util.List;

/** The {@code compare} kind: a verdict on each number and statement of a paper. */
public final class CompareKind implements StageKind {
  @Override
  public List<String> keys() {
    return List.of("claims");
  }

  @Override
  public Task define(Definition definition) {
    List<Exhibit> exhibits = ExhibitReader.read(definition);
    Path snapshot = definition.folder().resolve(Snapshot.FILE);
    definition.track(snapshot);
    definition.addInput(Node.scalar(definition.yaml().place(), "*", "*"));
    definition.toleratesAbsentInputs();
    definition.withholdsRestrictedRows();
    definition.judgesClaims();
    definition.makesTable(Definition.MAIN);
    if (!("." + definition.id()).endsWith(".verdicts")) {
      definition.alsoNamed("verdicts");
    }
    return new Comparison(exhibits, snapshot, Globs.relative(definition.projectFolder(), snapshot));
  }
}
