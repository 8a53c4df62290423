package dev.reprise.ingest;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.stage.text.Node;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code ingest} kind: raw files, as their publisher delivered them, to one table. */
public final class IngestKind implements StageKind {
  static final String LABELS = "labels";

  @Override
  public List<String> keys() {
    return Stream.of(Origin.KEYS, ReadOptions.KEYS, Selection.KEYS, List.of(LABELS, "checks"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    ReadOptions options = ReadOptions.of(yaml);
    Origin origin = Origin.of(yaml);
    Selection selection = Selection.of(yaml);
    Checks checks = Checks.of(yaml);
    boolean labels = yaml.find(LABELS).map(Node::flag).orElse(false);
    definition.makesTable(Definition.MAIN);
    if (labels) {
      definition.makesTable(LABELS);
    }
    return new Task() {
      @Override
      public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
        return new Sources(origin.locate(surroundings, options), Map.of());
      }

      @Override
      public void run(Context context) throws IOException, InterruptedException {
        new Loader(options, selection, checks, context).load(labels);
      }
    };
  }
}
