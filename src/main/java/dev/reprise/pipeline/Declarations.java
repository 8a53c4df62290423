package dev.reprise.pipeline;

import dev.reprise.files.Clutter;
import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects what a kind declares about one stage. */
final class Declarations implements Definition {
  final Map<String, String> texts = new TreeMap<>();
  final Set<Path> paths = new TreeSet<>();
  final Set<Path> packaged = new TreeSet<>();
  final List<PathInputs.Request> pathInputs = new ArrayList<>();
  final List<Class<?>> code = new ArrayList<>();
  final List<Node> addedInputs = new ArrayList<>();
  final Set<String> tables = new LinkedHashSet<>();
  final Set<String> tableFiles = new HashSet<>();
  final Map<String, String> details = new TreeMap<>();
  @Nullable String alias;
  @Nullable String filesFolder;
  boolean tablesOnly;
  int threads = 1;
  boolean filesOnly;
  boolean tolerant;
  boolean withholding;
  boolean judging;
  boolean slow;
  boolean provenance;

  private final Path project;
  private final PipelineFile root;
  private final PipelineFile file;
  private final String id;
  private final Node yaml;
  private final Observed observed;

  /** The swept names that choose files or rows, and so need not be parameters of a model. */
  final Set<String> labels;

  final Optional<Calibrate> calibrate;
  final List<Node> targetSelectors = new ArrayList<>();

  Declarations(
      Path project,
      PipelineFile root,
      StageTexts.Entry entry,
      Node yaml,
      Set<String> labels,
      Optional<Calibrate> calibrate,
      Observed observed) {
    this.project = project;
    this.root = root;
    this.file = entry.file();
    this.id = entry.id();
    this.labels = new TreeSet<>(labels);
    this.yaml = yaml;
    this.calibrate = calibrate;
    if (calibrate.isPresent()) {
      details.put(Provenance.UNKNOWNS, yaml.get(Calibrate.KEY).get("unknowns").canonical());
      details.put("moments", calibrate.get().moments().text());
    }
    this.observed = observed;
  }

  /** The files at or under the tracked paths, without clutter. */
  List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path tracked : paths) {
      observed.filesUnder(tracked).stream()
          .filter(path -> !Clutter.holds(Globs.relative(tracked, path)))
          .forEach(files::add);
    }
    return files;
  }

  /** Inputs by local name: a list's entries are named as they are written. */
  Map<String, Node> listedInputs() {
    Map<String, Node> inputs = new TreeMap<>();
    Optional<Node> listed = yaml.find("inputs");
    if (listed.isPresent() && listed.get().isMapping()) {
      inputs.putAll(listed.get().entries());
      inputs.forEach((local, name) -> NameRules.check("an input", local, name.keyPlace()));
      inputs.replaceAll(
          (local, name) ->
              name.isMapping() ? name.allowOnly("table", "matching").get("table") : name);
    } else {
      yaml.items("inputs").forEach(name -> inputs.put(name.text(), name));
    }
    return inputs;
  }

  /** For each input that says {@code matching}, the swept names that choose its rows. */
  Map<String, List<Node>> matching() {
    Map<String, List<Node>> matching = new TreeMap<>();
    yaml.find("inputs")
        .filter(Node::isMapping)
        .ifPresent(
            inputs ->
                inputs
                    .entries()
                    .forEach(
                        (local, input) -> {
                          if (input.isMapping() && !input.items("matching").isEmpty()) {
                            matching.put(local, input.items("matching"));
                          }
                        }));
    return matching;
  }

  /** Depends also on all that a variant of the stage does. */
  void include(Declarations variant) {
    texts.putAll(variant.texts);
    paths.addAll(variant.paths);
    threads = Math.max(threads, variant.threads);
    packaged.addAll(variant.packaged);
    pathInputs.addAll(variant.pathInputs);
    variant.code.stream().filter(root -> !code.contains(root)).forEach(code::add);
    addedInputs.addAll(variant.addedInputs);
    tableFiles.addAll(variant.tableFiles);
    variant.details.forEach(
        (label, text) ->
            details.merge(label, text, (all, one) -> all.contains(one) ? all : all + "\n\n" + one));
  }

  @Override
  public void allowSwept(Collection<String> names) {
    Set<String> allowed = new TreeSet<>(names);
    allowed.addAll(labels);
    if (calibrate.isEmpty()) {
      yaml.find("matrix").ifPresent(matrix -> matrix.allowOnly(allowed));
    }
    Map<String, Node> others = new TreeMap<>(yaml.entries("matrix"));
    others.keySet().removeAll(allowed);
    others.forEach((name, axis) -> targetSelectors.add(Node.scalar(axis.keyPlace(), name, name)));
  }

  @Override
  public Map<String, Node> unknowns() {
    return calibrate.isEmpty() ? Map.of() : yaml.get(Calibrate.KEY).entries("unknowns");
  }

  /** The task's, and those that a calibration adds. */
  List<String> allTables() {
    List<String> all = new ArrayList<>(tables);
    for (String added : calibrate.isPresent() ? Calibrate.TABLES : List.<String>of()) {
      if (tables.stream().anyMatch(added::equalsIgnoreCase)) {
        throw yaml.get(Calibrate.KEY)
            .keyPlace()
            .error(
                "a calibration makes the table '"
                    + id
                    + "_"
                    + added
                    + "', and so does the stage itself. Rename that output, or list it first.");
      }
      all.add(added);
    }
    if (calibrate.isPresent() && tables.isEmpty()) {
      throw yaml.get(Calibrate.KEY)
          .keyPlace()
          .error(
              "this stage makes no table for 'moments' to read. Give it a .csv or .parquet output.");
    }
    return all;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String study() {
    return file.study();
  }

  @Override
  public String projectName() {
    texts.put("the project's name", root.projectName());
    return root.projectName();
  }

  @Override
  public List<String> rootStagesOfItsKind() {
    Optional<String> kind = yaml.find("kind").map(Node::text);
    List<String> names = new ArrayList<>(new TreeSet<>(root.yaml().entries("stages").keySet()));
    names.removeIf(
        name -> !root.yaml().get("stages").get(name).find("kind").map(Node::text).equals(kind));
    texts.put("the project's own " + kind.orElse("") + " stages", names.toString());
    return names;
  }

  @Override
  public Node yaml() {
    return yaml;
  }

  @Override
  public Set<String> inputNames() {
    Set<String> names = new TreeSet<>(listedInputs().keySet());
    names.removeIf(Globs::isPattern);
    return names;
  }

  @Override
  public Path projectFolder() {
    return project;
  }

  @Override
  public Path folder() {
    return file.folder();
  }

  @Override
  public Observed observed() {
    return observed;
  }

  @Override
  public Path existing(Node name) {
    try {
      Path path = file.folder().resolve(name.text().replace('\\', '/')).normalize();
      if (!observed.exists(path)) {
        throw NameRules.noSuchFile(file.folder(), name, observed);
      }
      return path;
    } catch (InvalidPathException e) {
      throw name.error(
          "'" + name.text() + "' cannot be a file's name on this system. Rename the file.");
    }
  }

  @Override
  public String readText(Node name) {
    Path path = existing(name);
    String relative = Globs.relative(project, path);
    String text = observed.text(path, relative);
    texts.put(relative, text);
    return text;
  }

  @Override
  public Node readYaml(Node name) {
    Path path = existing(name);
    String relative = Globs.relative(project, path);
    Node node = Yaml.parse(relative, observed.text(path, relative));
    texts.put(relative, node.canonical());
    return node;
  }

  @Override
  public void track(Path path) {
    paths.add(path.normalize());
  }

  @Override
  public void alsoPackage(Path path) {
    packaged.add(path.normalize());
  }

  @Override
  public void readsOutputsAt(String pattern, Node name, boolean required) {
    pathInputs.add(new PathInputs.Request(pattern, name, required));
  }

  @Override
  public void usesThreads(int count) {
    threads = count;
  }

  @Override
  public void seesOnlyFiles() {
    filesOnly = true;
  }

  @Override
  public void trackCode(Class<?> root) {
    code.add(root);
  }

  @Override
  public void addInput(Node name) {
    addedInputs.add(name);
  }

  @Override
  public void makesTable(String name) {
    tables.add(name);
  }

  @Override
  public void makesTableFrom(String name, String file) {
    tables.add(name);
    tableFiles.add(file);
  }

  @Override
  public void alsoNamed(String name) {
    alias = name;
  }

  @Override
  public void placesFilesIn(String folder) {
    filesFolder = folder;
  }

  @Override
  public void readsOnlyTables() {
    tablesOnly = true;
  }

  @Override
  public void toleratesAbsentInputs() {
    tolerant = true;
  }

  @Override
  public void withholdsRestrictedRows() {
    withholding = true;
  }

  @Override
  public void judgesClaims() {
    judging = true;
  }

  @Override
  public void isUsuallySlow() {
    slow = true;
  }

  @Override
  public void usesProvenance() {
    provenance = true;
  }

  @Override
  public void describe(String label, String text) {
    details.put(label, text);
  }
}
