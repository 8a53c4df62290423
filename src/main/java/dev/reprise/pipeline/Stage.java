package dev.reprise.pipeline;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One checked node of the graph. */
public final class Stage {
  /** The keys that every kind of stage has. */
  public static final List<String> COMMON_KEYS =
      List.of(
          "kind",
          "like",
          "description",
          "inputs",
          "optional",
          "params",
          "matrix",
          "params_from",
          "aggregate",
          "resources");

  /** The keys that cannot change a result, and so are no part of a stage's key. */
  public static final Set<String> NEUTRAL_KEYS =
      Set.of("description", "aggregate", "timeout", "resources");

  /** The most combinations that one sweep may have. */
  public static final int MOST_COMBINATIONS = 100_000;

  final Declarations declared;
  final Map<String, Link> inputs = new TreeMap<>();
  final List<List<Link>> alternatives = new ArrayList<>();
  final Set<Link> pathSources = new LinkedHashSet<>();
  @Nullable Link paramsFrom;
  @Nullable Variants variants;
  int twin = 1;

  private final String file;
  private final Task task;
  private final Map<String, String> overrides;
  private final Set<String> overriddenParams;
  private final Map<String, Object> params = new TreeMap<>();
  private final Map<String, List<Object>> matrix;
  private final Map<String, List<String>> matching = new TreeMap<>();
  private final Map<String, String> tables = new LinkedHashMap<>();
  private final boolean aggregate;
  private final Optional<Resources> resources;
  private final String description;

  Stage(
      Declarations declared,
      StageKind kind,
      String file,
      Map<String, String> overrides,
      Set<String> overriddenParams) {
    this.overriddenParams = overriddenParams;
    this.declared = declared;
    this.file = file;
    this.overrides = overrides;
    Node yaml = declared.yaml();
    aggregate = yaml.find("aggregate").map(Node::flag).orElse(false);
    resources = yaml.find("resources").map(Resources::read);
    description = yaml.find("description").map(Node::text).orElse("");
    for (Map.Entry<String, Node> param : yaml.entries("params").entrySet()) {
      NameRules.check("a parameter", param.getKey(), param.getValue().keyPlace());
      params.put(param.getKey(), param.getValue().plain());
    }
    params.keySet().removeAll(declared.unknowns().keySet());
    matrix = Matrix.read(yaml);
    declared.matching().forEach(this::readMatching);
    declared.trackCode(kind.getClass());
    task = kind.define(declared);
    Optional<Node> sweep = yaml.find("matrix").or(() -> yaml.find("params_from"));
    if (declared.tolerant && sweep.isPresent()) {
      throw sweep
          .get()
          .keyPlace()
          .error(
              "a " + kind() + " stage cannot be swept. Sweep the stage that computes the numbers.");
    }
    for (String table : declared.allTables()) {
      tables.put(
          table.equals(Definition.MAIN) ? declared.id() : declared.id() + "_" + table, table);
    }
    if (declared.alias != null) {
      tables.put(NameRules.qualify(declared.study(), declared.alias), Definition.MAIN);
    }
  }

  private void readMatching(String input, List<Node> names) {
    for (Node name : names) {
      if (!matrix.containsKey(name.text()) && yaml().find("params_from").isEmpty()) {
        throw name.error(
            "'matching' names swept values, and this stage's matrix has no '"
                + name.text()
                + "'."
                + (matrix.isEmpty()
                    ? " Add one."
                    : Suggestions.among(name.text(), matrix.keySet())));
      }
      declared.labels.add(name.text());
    }
    matching.put(input, names.stream().map(Node::text).toList());
  }

  /** The stage as it is defined for one combination, and what that depends on outside. */
  public record Variant(Stage stage, Sources sources) {}

  /**
   * Empty unless the stage's keys refer to swept values.
   *
   * @param located what the whole stage's task found
   */
  public Optional<Variant> variantAt(Map<String, Object> combination, Sources located) {
    Map<String, Object> values = new TreeMap<>(params);
    values.putAll(combination);
    return Optional.ofNullable(variants).map(all -> all.at(this, values, located));
  }

  void linkAs(Stage whole) {
    inputs.putAll(whole.inputs);
    paramsFrom = whole.paramsFrom;
    pathSources.addAll(whole.pathSources);
    declared.paths.retainAll(whole.declared.paths);
    twin = whole.twin;
  }

  public String id() {
    return declared.id();
  }

  /** Empty outside any study. */
  public String study() {
    return declared.study();
  }

  public String kind() {
    return yaml().get("kind").text();
  }

  /** The YAML file that defines the stage, relative to the project. */
  public String file() {
    return file;
  }

  public String description() {
    return description;
  }

  /** The definition with parameters filled in and mappings sorted. */
  public Node yaml() {
    return declared.yaml();
  }

  public Task task() {
    return variants == null ? task : variants;
  }

  public Map<String, Object> params() {
    return Collections.unmodifiableMap(params);
  }

  public Map<String, List<Object>> matrix() {
    return Collections.unmodifiableMap(matrix);
  }

  /** By input, the swept names whose values choose the rows that a combination gets of it. */
  public Map<String, List<String>> matching() {
    return Collections.unmodifiableMap(matching);
  }

  public Optional<Link> paramsFrom() {
    return Optional.ofNullable(paramsFrom);
  }

  public boolean isSweep() {
    return paramsFrom != null || !matrix.isEmpty();
  }

  public Optional<Calibrate> calibrate() {
    return declared.calibrate;
  }

  /** The {@code matrix} entries that the task ignores, and which must therefore choose targets. */
  public List<Node> targetSelectors() {
    return Collections.unmodifiableList(declared.targetSelectors);
  }

  /** The tables that its task writes, by their names within the stage. */
  public Set<String> taskTables() {
    return Collections.unmodifiableSet(declared.tables);
  }

  /** By local name. */
  public Map<String, Link> inputs() {
    return Collections.unmodifiableMap(inputs);
  }

  /** The inputs, the stages that it reads by path, and the table of {@code params_from}. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>(inputs.values());
    links.addAll(pathSources);
    if (paramsFrom != null) {
      links.add(paramsFrom);
    }
    return links;
  }

  /** Groups of optional inputs, of each of which the stage needs one. */
  public List<List<Link>> alternatives() {
    return Collections.unmodifiableList(alternatives);
  }

  /** The stages that this one reads, each once. */
  public Set<Stage> sources() {
    Set<Stage> sources = new LinkedHashSet<>();
    for (Link link : links()) {
      sources.add(link.source());
    }
    return sources;
  }

  /** Each table's full name, with its name within the stage. */
  public Map<String, String> tables() {
    return Collections.unmodifiableMap(tables);
  }

  /**
   * Whether an output file is also one of its tables. In a sweep, each combination has a folder.
   */
  public boolean isTableFile(String file) {
    return declared.tableFiles.contains(isSweep() ? file.substring(file.indexOf('/') + 1) : file);
  }

  /** Where the stage's output files land, relative to the project. */
  public String filesFolder() {
    return declared.filesFolder == null
        ? "derived/" + id().replace('.', '/')
        : declared.filesFolder;
  }

  /** The texts that were read to define the stage, by the name that a user knows them by. */
  public Map<String, String> trackedTexts() {
    return Collections.unmodifiableMap(declared.texts);
  }

  /** The files and folders that it names, whether or not they exist. */
  public List<Path> trackedPaths() {
    return List.copyOf(declared.paths);
  }

  /** The files on disk that are in its key, as they are now. */
  public List<Path> trackedFiles() throws IOException {
    return declared.files();
  }

  /** Those, and others without which a package of the project is not whole. */
  public List<Path> packagedFiles() throws IOException {
    return Stream.concat(trackedFiles().stream(), declared.packaged.stream()).toList();
  }

  /** Whether it reads by its path the output that lies at {@code path} in the project. */
  public boolean readsOutputAt(String path) {
    return declared.pathInputs.stream().anyMatch(request -> Globs.covers(request.pattern(), path));
  }

  public boolean seesOnlyFiles() {
    return declared.filesOnly;
  }

  /** What tells it in its key from stages that are otherwise the same. */
  public String identity() {
    return declared.filesOnly ? String.valueOf(twin) : id();
  }

  /** Where a table lies, relative to the project. */
  public static String tablePath(String fullName) {
    return "derived/" + fullName.replace('.', '/') + ".parquet";
  }

  public List<Class<?>> codeRoots() {
    return Collections.unmodifiableList(declared.code);
  }

  public Map<String, String> details() {
    return Collections.unmodifiableMap(declared.details);
  }

  /** The {@code --set} values that this stage's definition uses. */
  public Map<String, String> overrides() {
    return overrides;
  }

  /** Its parameters that those values reach, in order of name. */
  public List<String> overriddenParams() {
    return List.copyOf(overriddenParams);
  }

  public boolean readsFiles() {
    return !declared.tablesOnly;
  }

  public Optional<Resources> resources() {
    return resources.map(asked -> asked.withThreads(threads()));
  }

  /** How many its SQL may use. */
  public int threads() {
    return declared.threads;
  }

  public boolean isAggregate() {
    return aggregate;
  }

  public boolean toleratesAbsentInputs() {
    return declared.tolerant;
  }

  public boolean withholdsRestrictedRows() {
    return declared.withholding;
  }

  public boolean judgesClaims() {
    return declared.judging;
  }

  public boolean isUsuallySlow() {
    return declared.slow;
  }

  /** What the pipeline was loaded through. The files in the stage's key are read through it too. */
  public Observed observed() {
    return declared.observed();
  }

  /** Whether it writes the page that lists all reports. */
  public boolean isFrontPage() {
    return filesFolder().equals("reports");
  }

  public boolean usesProvenance() {
    return declared.provenance;
  }

  @Override
  public String toString() {
    return id();
  }
}
