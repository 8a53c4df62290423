package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Ingredients.Part;
import dev.reprise.cache.Result;
import dev.reprise.files.Globs;
import dev.reprise.files.Modes;
import dev.reprise.files.Sha256;
import dev.reprise.pipeline.Link;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Sources;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import dev.reprise.text.RecordText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Gathers all that a stage depends on into a {@link Job} and its key. */
public final class JobBuilder {
  /** Keys of the YAML that enter by their meaning, not as they are written. */
  private static final Set<String> RESOLVED_KEYS = Set.of("params", "inputs", "optional");

  private final Path project;
  private final Cache cache;
  private final Function<Stage, StageRecord> records;

  public JobBuilder(Workspace workspace, Function<Stage, StageRecord> records) {
    this.project = workspace.project();
    this.cache = workspace.cache();
    this.records = records;
  }

  Cache cache() {
    return cache;
  }

  public Job build(Stage stage, Sources sources) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    Map<Path, String> watched = new HashMap<>();
    addDefinition(stage, parts);
    addFiles(stage, parts, watched);
    for (RawFile raw : sources.rawFiles()) {
      watched.put(raw.path(), cache.hashes().of(stage.observed().path(raw.path())));
      parts.put(Part.FILE.label(raw.name()), Objects.requireNonNull(watched.get(raw.path())));
    }
    sources.facts().forEach((label, value) -> parts.put(Part.FACT.label(label), Sha256.of(value)));
    sources
        .tools()
        .forEach(
            (probe, answer) ->
                parts.put(Part.FACT.label("the output of '" + probe + "'"), Sha256.of(answer)));
    Map<String, Input> inputs = new TreeMap<>();
    for (Map.Entry<String, Link> link : stage.inputs().entrySet()) {
      Input input = inputOf(link.getValue());
      inputs.put(link.getKey(), input);
      Part part = isNameless(input, stage) ? Part.NAMELESS_INPUT : Part.INPUT;
      parts.put(part.label(link.getKey()), contentOf(link.getValue(), input, stage));
    }
    if (stage.seesOnlyFiles()) {
      inputs.put(Input.BY_PATH, readByPath(stage, parts));
    }
    if (stage.paramsFrom().isPresent()) {
      Link link = stage.paramsFrom().get();
      String shown = hidesParameters(stage) ? " numbered" : "";
      parts.put(Sweep.ROWS_LABEL, contentOf(link, inputOf(link), stage) + shown);
    }
    stage
        .matching()
        .forEach(
            (input, names) ->
                parts.put(Part.SETTING.label("matching of " + input), names.toString()));
    if (stage.calibrate().isPresent()) {
      Trials.addSearch(stage, cache, parts);
    }
    if (stage.isSweep()) {
      parts.put(Sweep.CODE_LABEL, cache.code().of(Stacking.class, stage.observed()));
    }
    Provenance provenance = stage.usesProvenance() ? History.of(stage, records) : Provenance.NONE;
    if (stage.usesProvenance()) {
      parts.put(
          Part.HISTORY.label("the provenance of its inputs"), Sha256.of(RecordText.of(provenance)));
    }
    Ingredients ingredients = new Ingredients(parts);
    return new Job(
        stage, ingredients, ingredients.key(), Map.of(), inputs, sources, provenance, watched);
  }

  /**
   * {@code aggregate} speaks of what the stage writes. Restricted rows that it is swept over must
   * not then be added to that, as columns and folder names.
   */
  boolean hidesParameters(Stage stage) {
    return stage.isAggregate()
        && stage.paramsFrom().map(this::inputOf).filter(Input::restricted).isPresent();
  }

  private void addDefinition(Stage stage, Map<String, String> parts) throws IOException {
    parts.put(Part.SETTING.label("name"), stage.identity());
    for (Map.Entry<String, Node> entry : stage.yaml().entries().entrySet()) {
      String key = entry.getKey();
      if (!Stage.NEUTRAL_KEYS.contains(key) && !RESOLVED_KEYS.contains(key)) {
        parts.put(Part.SETTING.label(key), Ingredients.shortened(entry.getValue().canonical()));
      }
    }
    for (Map.Entry<String, Object> param : stage.params().entrySet()) {
      parts.put(
          Part.PARAM.label(param.getKey()), Ingredients.shortened(Json.write(param.getValue())));
    }
    StringBuilder code = new StringBuilder();
    for (Class<?> root : stage.codeRoots()) {
      code.append(cache.code().of(root, stage.observed()));
    }
    parts.put(Part.CODE.label("its Java code or a library"), code.toString());
  }

  private void addFiles(Stage stage, Map<String, String> parts, Map<Path, String> watched)
      throws IOException {
    for (Map.Entry<String, String> text : stage.trackedTexts().entrySet()) {
      parts.put(Part.FILE.label(text.getKey()), Sha256.of(text.getValue()));
    }
    for (Path file : stage.trackedFiles()) {
      if (stage.observed().isDangling(file)) {
        throw NeedsDataException.danglingLink(Globs.relative(project, file));
      }
      String hash = cache.hashes().of(file);
      watched.put(file, hash);
      parts.merge(Part.FILE.label(Globs.relative(project, file)), hash, String::concat);
    }
  }

  Input inputOf(Link link) {
    StageRecord source = records.apply(link.source());
    Map<String, Path> files = new TreeMap<>();
    if (link.withFiles()) {
      for (Map.Entry<String, String> file : source.result().files().entrySet()) {
        files.put(file.getKey(), cache.store().object(file.getValue()));
      }
    }
    Optional<Path> parquet =
        link.table()
            .filter(table -> source.isDone())
            .map(table -> cache.store().object(source.result().table(table).object()));
    return new Input(
        link.name(),
        source.id(),
        parquet,
        files,
        History.absenceOf(source),
        new Restriction(records).covers(link),
        link.withFiles() ? source.result().modes() : Modes.NONE);
  }

  private static boolean isNameless(Input input, Stage reader) {
    return reader.seesOnlyFiles() && !input.files().isEmpty() && input.absence().isEmpty();
  }

  /** From the cache, since the copies in the project may be edited. */
  private Input readByPath(Stage reader, Map<String, String> parts) {
    Map<String, Path> files = new TreeMap<>();
    Map<String, Modes> modes = new TreeMap<>();
    boolean restricted = false;
    for (Stage source : reader.sources()) {
      StageRecord record = records.apply(source);
      boolean whole =
          source.filesFolder().startsWith("reports")
              && reader.inputs().values().stream()
                  .anyMatch(link -> link.source() == source && link.withFiles());
      for (Map.Entry<String, String> placed : record.placed().entrySet()) {
        if (whole || reader.readsOutputAt(placed.getKey())) {
          files.put(placed.getKey(), cache.store().object(placed.getValue()));
          parts.put(Part.INPUT.label(placed.getKey()), placed.getValue());
          modes.put(source.filesFolder(), record.result().modes());
          restricted |= new Restriction(records).coversFile(source, placed.getKey());
        }
      }
    }
    return new Input(
        Input.BY_PATH,
        "",
        Optional.empty(),
        files,
        Optional.empty(),
        restricted,
        Modes.under(modes));
  }

  /** Only what the reader can see: its one table, and no sibling of it. */
  private String contentOf(Link link, Input input, Stage reader) {
    boolean shows = reader.toleratesAbsentInputs() || reader.usesProvenance();
    Map<String, String> content = new TreeMap<>();
    if (!isNameless(input, reader)) {
      content.put(":name", link.name());
    }
    Result result = records.apply(link.source()).result();
    if (input.absence().isPresent()) {
      content.put(":absent", shows ? RecordText.of(input.absence().get()) : "");
    } else {
      link.table()
          .ifPresent(table -> content.put(":table", result.table(table).digest().content()));
    }
    if (link.withFiles() && reader.readsFiles()) {
      content.putAll(result.files());
      result.modes().executables().forEach(path -> content.put(":executable " + path, ""));
      result.modes().emptyFolders().forEach(path -> content.put(":folder " + path, ""));
    }
    if (shows && input.restricted()) {
      content.put(":restricted", "");
    }
    return Sha256.of(content);
  }
}
