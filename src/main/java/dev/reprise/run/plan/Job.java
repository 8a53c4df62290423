package dev.reprise.run.plan;

import dev.reprise.cache.Ingredients;
import dev.reprise.files.Sha256;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Sources;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * One execution of a stage's task: the whole stage, one combination of a sweep, or one trial of a
 * calibration.
 *
 * @param combination the swept parameters and a trial's unknowns, empty for a whole stage
 * @param watched the files that the task reads in place, with the hash that its key has for each
 */
public record Job(
    Stage stage,
    Ingredients ingredients,
    String key,
    Map<String, Object> combination,
    Map<String, Input> inputs,
    Sources sources,
    Provenance provenance,
    Map<Path, String> watched) {

  public Map<String, Object> params() {
    Map<String, Object> params = new TreeMap<>(stage.params());
    params.putAll(combination);
    return params;
  }

  /** Such as {@code gamma=2,rho=0.5}, fit for a file's name. Empty for a whole stage. */
  String label() {
    return label(combination);
  }

  static String label(Map<String, Object> combination) {
    StringJoiner joined = new StringJoiner(",");
    combination.forEach((name, value) -> joined.add(name + "=" + value));
    String label = joined.toString();
    String safe = label.replaceAll("[^A-Za-z0-9_=,.+-]", "_");
    return safe.equals(label) && label.length() <= 80
        ? label
        : safe.substring(0, Math.min(70, safe.length())) + "-" + Sha256.of(label).substring(0, 8);
  }

  /** The folder for the logs of a calibration's many trials. */
  Path trialLogs(Path logFolder) {
    return logFolder.resolve(stage.id() + ".trials");
  }

  /** Where its log is kept. */
  public Path logFile(Path logFolder) {
    if (stage.calibrate().isPresent() && !inputs.containsKey(Calibrate.TARGETS)) {
      return trialLogs(logFolder).resolve(label() + ".log");
    }
    return logFolder.resolve(stage.id() + (combination.isEmpty() ? "" : "." + label()) + ".log");
  }
}
