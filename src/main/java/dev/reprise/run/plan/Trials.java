package dev.reprise.run.plan;

import dev.reprise.cache.Cache;
import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Ingredients.Part;
import dev.reprise.calibrate.CalibrationSearch;
import dev.reprise.files.Sha256;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.pipeline.Stage;
import dev.reprise.stage.kind.Input;
import dev.reprise.text.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The keys of a calibrated stage and of its trials. */
final class Trials {
  private static final String CODE_LABEL = Part.CODE.label("the code that calibrates");
  private static final String START_LABEL = Part.SETTING.label("the start of the search");
  private static final List<String> INPUTS = List.of(Calibrate.TARGETS, Calibrate.COVARIANCE);

  /** What steers the search. No trial depends on it, so new targets find the old trials. */
  private static final Set<String> SEARCH =
      Set.of(
          CODE_LABEL,
          START_LABEL,
          Part.SETTING.label(Calibrate.KEY),
          Part.INPUT.label(Calibrate.TARGETS),
          Part.INPUT.label(Calibrate.COVARIANCE));

  private Trials() {}

  /** Adds what the search depends on beyond the stage's YAML and inputs. */
  static void addSearch(Stage stage, Cache cache, Map<String, String> parts) throws IOException {
    Calibrate calibrate = stage.calibrate().orElseThrow();
    parts.put(
        CODE_LABEL,
        cache.code().of(CalibrationSearch.class, stage.observed()) + Sha256.of(calibrate.macros()));
    Map<String, Object> start = new TreeMap<>();
    calibrate.unknowns().forEach(u -> u.start().ifPresent(value -> start.put(u.name(), value)));
    parts.put(START_LABEL, Ingredients.shortened(Json.write(start)));
  }

  /** The plain job of a calibrated one, at these values of its unknowns. */
  static Job of(Job job, Map<String, Object> values) {
    Map<String, String> parts = new TreeMap<>(job.ingredients().without(SEARCH::contains).values());
    values.forEach((name, value) -> parts.put(Part.PARAM.label(name), Json.write(value)));
    Map<String, Object> combination = new LinkedHashMap<>(job.combination());
    combination.putAll(values);
    Map<String, Input> inputs = new TreeMap<>(job.inputs());
    INPUTS.forEach(inputs::remove);
    Ingredients ingredients = new Ingredients(parts);
    return new Job(
        job.stage(),
        ingredients,
        ingredients.key(),
        combination,
        inputs,
        job.sources(),
        job.provenance(),
        job.watched());
  }
}
