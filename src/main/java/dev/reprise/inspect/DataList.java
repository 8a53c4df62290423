package dev.reprise.inspect;

import dev.reprise.files.Globs;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawRequest;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The raw files that a project's stages ask for. It reads none of them, and writes nothing. */
public final class DataList {
  /**
   * One request, of one or more stages.
   *
   * @param found empty if the file is absent
   * @param remark what else the user must know of an absent file; may be empty
   */
  public record Entry(RawRequest request, List<Path> found, String remark, List<String> stages) {}

  private final Map<RawRequest, Entry> entries = new LinkedHashMap<>();

  private DataList() {}

  /** In order of name. */
  public static List<Entry> of(Pipeline pipeline, RunOptions options)
      throws IOException, InterruptedException {
    DataList list = new DataList();
    Surroundings surroundings = options.surroundings(pipeline, false, message -> {});
    for (Stage stage : Pipeline.withUpstream(pipeline.named(options.targets()))) {
      for (RawSearch search : stage.task().rawSearches()) {
        list.addSearch(stage, search, surroundings);
      }
      list.addTracked(stage, pipeline.folder().resolve("raw-data"));
    }
    return list.entries.values().stream()
        .sorted(Comparator.comparing(entry -> entry.request().names().get(0)))
        .toList();
  }

  private void addSearch(Stage stage, RawSearch search, Surroundings surroundings)
      throws IOException, InterruptedException {
    try {
      List<RawFile> found = search.finder().locate(surroundings).rawFiles();
      add(stage, search.request(), found.stream().map(RawFile::path).toList(), "");
    } catch (NeedsDataException e) {
      add(stage, search.request(), List.of(), e.isDanglingLink() ? "" + e.getMessage() : "");
    }
  }

  private void addTracked(Stage stage, Path rawData) throws IOException {
    for (Path path : stage.trackedPaths()) {
      if (path.startsWith(rawData) && !path.equals(rawData)) {
        String name = Globs.relative(rawData, path);
        add(stage, RawRequest.byPath(name), Stream.of(path).filter(Files::exists).toList(), "");
      }
    }
  }

  private void add(Stage stage, RawRequest request, List<Path> found, String remark) {
    List<String> stages =
        entries
            .computeIfAbsent(request, key -> new Entry(key, found, remark, new ArrayList<>()))
            .stages();
    if (!stages.contains(stage.id())) {
      stages.add(stage.id());
    }
  }
}
