package dev.reprise.stage.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a stage's inputs came about. It holds nothing that depends on time, machine or folder.
 *
 * @param steps every stage upstream, each after its own inputs
 * @param overrides the {@code --set} values that those stages use, by parameter
 */
public record Provenance(List<Step> steps, Map<String, String> overrides) {
  public static final Provenance NONE = new Provenance(List.of(), Map.of());

  /** Among the details of a calibrated step: the bounds of each unknown, as YAML. */
  public static final String UNKNOWNS = "unknowns";

  /**
   * One upstream stage.
   *
   * @param file the YAML file that defines it, relative to the project
   * @param description the stage's own {@code description}; may be empty
   * @param params values as JSON, with any {@code matrix} values and {@code params_from} table
   * @param overridden the names of the params that a {@code --set} value reaches
   * @param details what its kind described, such as "sql" or "model"
   * @param inputs the ids of the stages that it reads
   * @param tables the full names of its tables
   */
  public record Step(
      String id,
      String kind,
      boolean judgesClaims,
      String file,
      String description,
      Map<String, String> params,
      List<String> overridden,
      Map<String, String> details,
      List<String> inputs,
      List<String> tables,
      List<Raw> rawFiles,
      Optional<Input.Absence> absence) {}

  /** A raw file that a step read; see {@link RawFile}. */
  public record Raw(String name, String sha256, String source, String terms, boolean isPublic) {}
}
