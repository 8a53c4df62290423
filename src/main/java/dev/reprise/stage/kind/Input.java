package dev.reprise.stage.kind;

import dev.reprise.files.Modes;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * One input of a running stage: a table, the files of a stage, or both.
 *
 * @param name the full name of the table, or of the stage if it makes no table
 * @param stage the id of the stage that makes it
 * @param parquet the table, unless it is absent or the stage makes none
 * @param files the stage's output files by relative path, if the input names the stage itself.
 *     Beside an absence, those that a failed stage shares; see {@link
 *     Sandbox#shareOutputsOnFailure}
 * @param absence why the input is not there
 * @param restricted whether it is row-level data made from a raw file that is not public
 */
public record Input(
    String name,
    String stage,
    Optional<Path> parquet,
    Map<String, Path> files,
    Optional<Absence> absence,
    boolean restricted,
    Modes modes) {

  /**
   * The local name of the files that {@link Definition#readsOutputsAt} asks for, by their path in
   * the project.
   */
  public static final String BY_PATH = "(by path)";

  public Input(
      String name,
      String stage,
      Optional<Path> parquet,
      Map<String, Path> files,
      Optional<Absence> absence,
      boolean restricted) {
    this(name, stage, parquet, files, absence, restricted, Modes.NONE);
  }

  /**
   * Why an input is not there.
   *
   * @param needsData true if a raw file is absent, false if a stage failed
   * @param reason which file to get, or which stage failed; free of absolute paths
   */
  public record Absence(boolean needsData, String reason) {}

  public Path tableFile() {
    return parquet.orElseThrow(
        () ->
            new StageException(
                absence
                    .map(Absence::reason)
                    .orElse("The stage " + stage + " makes files and no table.")));
  }

  /** Reads the whole table into memory. */
  public Table table() {
    return ParquetTables.read(tableFile()).named(name);
  }
}
