package dev.reprise.stage.kind;

import dev.reprise.files.Observed;
import dev.reprise.stage.ModelSpec;
import dev.reprise.text.Node;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One stage as written, and the place where its kind declares what it reads and makes. All of the
 * stage's YAML is in its key already; so is everything declared here.
 */
public interface Definition {
  /** The name of the table that takes the stage's own name. */
  String MAIN = ModelSpec.MAIN;

  /** {@code study.stage}, or the bare name of a stage outside any study. */
  String id();

  /** Empty outside any study. */
  String study();

  /** The {@code name} in pipeline.yaml. Asking for it puts it in the key. */
  String projectName();

  /** The stages of this one's kind in pipeline.yaml itself. Asking puts them in the key. */
  List<String> rootStagesOfItsKind();

  /**
   * The stage's YAML with {@code ${param}} filled in, except under {@code query} and {@code run}.
   * Its mappings are sorted by key, so that reordering them changes nothing: use lists for order.
   */
  Node yaml();

  /** The local names of the inputs that the YAML lists, patterns apart. */
  Set<String> inputNames();

  /** Refuses a {@code matrix} entry that is not one of these, unless it chooses rows or files. */
  void allowSwept(Collection<String> names);

  /** The bounds of the parameters that {@code calibrate} finds. The task gets each as a number. */
  Map<String, Node> unknowns();

  Path projectFolder();

  /** The folder of the YAML file that defines the stage. */
  Path folder();

  /** The only way to look at the disk and the environment while the stage is defined. */
  Observed observed();

  /** The file or folder that {@code name} gives relative to {@link #folder}. It must exist. */
  Path existing(Node name);

  /** Reads the text file that {@code name} gives relative to {@link #folder}, and tracks it. */
  String readText(Node name);

  /** As {@link #readText}, for YAML. Its layout and comments do not count; its order does. */
  Node readYaml(Node name);

  /**
   * Tracks a file or a folder that the task will read, or the fact that it is absent. Clutter in a
   * folder is left out.
   */
  void track(Path path);

  /** Puts a file in the project's package, although the task does not read it. */
  void alsoPackage(Path file);

  /**
   * Waits for the stages that place files at or under a pattern, and gets those files as {@link
   * Input#BY_PATH}. What those stages place is never tracked on disk.
   *
   * @param pattern relative to the project
   * @param required whether it is a mistake, shown at {@code name}, if there is no such stage
   */
  void readsOutputsAt(String pattern, Node name, boolean required);

  /**
   * Says that the task sees the files of stages, but neither their names nor its own, so that
   * renaming a stage changes no key. A report among its inputs is also read by its path.
   */
  void seesOnlyFiles();

  /** Tracks a class that the kind reaches only through an interface, and all that it reaches. */
  void trackCode(Class<?> root);

  /** Adds an input, as if {@code inputs} listed it. It may be a pattern with {@code *}. */
  void addInput(Node name);

  /** Declares a table: {@link #MAIN}, or one that will be named {@code <stage>_<name>}. */
  void makesTable(String name);

  /** Declares a table that is read from one of the stage's output files. */
  void makesTableFrom(String name, String file);

  /** Gives the main table a second name in the stage's study. */
  void alsoNamed(String name);

  /** Puts the stage's files in this folder of the project, not in {@code derived/<stage>/}. */
  void placesFilesIn(String folder);

  /** Gives {@link Context#database} so many threads, and the stage as many cpus. */
  void usesThreads(int count);

  /** Leaves the files of input stages out of the key: this stage reads only their tables. */
  void readsOnlyTables();

  /** Lets the stage run when inputs need data or have failed; see {@link Input#absence}. */
  void toleratesAbsentInputs();

  /**
   * Promises that no row of a restricted input reaches the stage's results, which are then not
   * restricted themselves. {@link Queries} keeps that promise.
   */
  void withholdsRestrictedRows();

  /** Says that the stage judges its study's claims, and so is what a report and a snapshot show. */
  void judgesClaims();

  /** Says that the stage usually takes seconds, so that a first run starts it early. */
  void isUsuallySlow();

  /** Puts the history of the stage's inputs in its key and in {@link Context#provenance}. */
  void usesProvenance();

  /** Text for provenance to show, such as the SQL or the model's name. */
  void describe(String label, String text);
}
