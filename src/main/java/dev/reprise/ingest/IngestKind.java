package dev.reprise.ingest;

import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.source.Origin;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawReader;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code ingest} kind: raw files, or the files that a command wrote, to one table. */
public final class IngestKind implements StageKind, RawReader {
  static final String LABELS = "labels";

  @Override
  public List<String> keys() {
    return Stream.of(Origin.KEYS, ReadOptions.KEYS, Selection.KEYS, List.of(LABELS, "checks"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Task define(Definition definition) {
    Request request = Request.of(definition.yaml());
    boolean labels = definition.yaml().find(LABELS).map(Node::flag).orElse(false);
    definition.makesTable(Definition.MAIN);
    if (labels) {
      definition.makesTable(LABELS);
    }
    boolean readsOutput = OutputData.isNamedBy(definition);
    Node file = definition.yaml().get("file");
    return new Task() {
      @Override
      public List<RawSearch> rawSearches() {
        return readsOutput ? List.of() : List.of(request.search());
      }

      @Override
      public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
        return readsOutput ? Sources.NONE : request.locate(surroundings);
      }

      @Override
      public void run(Context context) throws IOException, InterruptedException {
        Loader loader = request.loader(context);
        loader.load(
            readsOutput ? OutputData.find(file, context) : context.rawFiles(),
            context.tableFile(Definition.MAIN));
        if (labels) {
          loader.saveLabels(context.tableFile(LABELS));
        }
      }
    };
  }

  @Override
  public Reading reading(Node yaml) {
    return Request.of(yaml);
  }

  private record Request(ReadOptions options, Origin origin, Selection selection, Checks checks)
      implements Reading {
    static Request of(Node yaml) {
      return new Request(
          ReadOptions.of(yaml), Origin.of(yaml), Selection.of(yaml), Checks.of(yaml));
    }

    @Override
    public RawSearch search() {
      return new RawSearch(origin.request(), this::locate);
    }

    Loader loader(Context context) {
      return new Loader(
          options, selection, checks, context.scratch(), context::warn, context::progress);
    }

    @Override
    public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
      return new Sources(origin.locate(surroundings, options), Map.of());
    }

    @Override
    public Path read(Context context) throws IOException, InterruptedException {
      return read(context.rawFiles(), context);
    }

    @Override
    public Path readOwn(Context context) throws IOException, InterruptedException {
      return read(origin.among(context.rawFiles()), context);
    }

    private Path read(List<RawFile> files, Context context)
        throws IOException, InterruptedException {
      Path table = Files.createTempDirectory(context.scratch(), "raw").resolve("as-read.parquet");
      loader(context).load(files, table);
      return table;
    }
  }
}
