package dev.reprise.calibrate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.search.MomentProblem;
import dev.reprise.numerics.search.MomentSearch;
import dev.reprise.numerics.search.Pending;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One calibration, in rounds. Call {@link #advance}; until it gives the result, compute the trials
 * that are {@link #wanted}, tell it of each, and call it again.
 */
public final class CalibrationSearch {
  private final Calibrate calibrate;
  private final TargetTable targets;
  private final TargetErrors errors;
  private final double[] weights;
  private final MomentProblem problem;
  private final MomentSearch search;
  private final Map<Map<String, Object>, double[]> moments = new LinkedHashMap<>();
  private final Set<Map<String, Object>> wanted = new LinkedHashSet<>();
  private final List<String> failures = new ArrayList<>();
  private List<Column> keys = List.of();
  private double leastDistance = Double.POSITIVE_INFINITY;
  private Map<String, Object> best = Map.of();

  /**
   * The end of a calibration.
   *
   * @param values the unknowns at the solution, which is one of the trials
   * @param tables by their names within the stage
   */
  public record Calibrated(
      Map<String, Object> values, Map<String, Table> tables, List<String> warnings) {}

  public CalibrationSearch(Calibrate calibrate, Map<String, Input> inputs) {
    this.calibrate = calibrate;
    Input table = Objects.requireNonNull(inputs.get(Calibrate.TARGETS));
    targets = new TargetTable(table.name(), table.table());
    int unknowns = calibrate.unknowns().size();
    if (targets.count() < unknowns) {
      throw new StageException(
          "The unknowns ("
              + String.join(", ", calibrate.names())
              + ") are not identified: they need at least as many targets, and "
              + table.name()
              + " has "
              + targets.count()
              + ". Add targets, or fix an unknown under 'params'.");
    }
    errors = new TargetErrors(targets, Optional.ofNullable(inputs.get(Calibrate.COVARIANCE)));
    weights = targets.count() > unknowns ? errors.weights() : Vectors.ones(unknowns);
    problem =
        new MomentProblem(
            each(Calibrate.Unknown::lower),
            each(Calibrate.Unknown::upper),
            targets.estimates(),
            this::momentsAt);
    search = new MomentSearch(problem, calibrate.starts());
  }

  private double[] each(ToDoubleFunction<Calibrate.Unknown> value) {
    return calibrate.unknowns().stream().mapToDouble(value).toArray();
  }

  private double[] momentsAt(double[] values) {
    Map<String, Object> point = named(values);
    double[] known = moments.get(point);
    if (known == null) {
      wanted.add(point);
      throw new Pending();
    }
    return known;
  }

  private Map<String, Object> named(double[] values) {
    Map<String, Object> point = new LinkedHashMap<>();
    for (int j = 0; j < values.length; j++) {
      point.put(calibrate.unknowns().get(j).name(), values[j]);
    }
    return point;
  }

  /**
   * Goes as far as the known trials allow.
   *
   * @throws StageException if there is no solution
   */
  public Optional<Calibrated> advance() {
    wanted.clear();
    Optional<double[]> guess =
        calibrate.unknowns().stream().anyMatch(unknown -> unknown.start().isPresent())
            ? Optional.of(each(u -> u.start().orElse((u.lower() + u.upper()) / 2)))
            : Optional.empty();
    try {
      MomentSearch.Found found = search.run(weights, guess).orElseThrow(this::nothingWorked);
      Diagnosis diagnosis = new Diagnosis(calibrate, problem, found, targets, failures);
      if (diagnosis.isMiss()) {
        search.tryExtremes(found);
        throw new StageException(diagnosis.explainMiss(keys, moments.values()));
      }
      return Optional.of(
          new Calibrated(
              named(problem.values(found.trial().point())),
              new CalibrationTables(calibrate, problem, found, targets, keys).all(errors),
              Stream.concat(diagnosis.warnings(moments.size()).stream(), errors.remarks().stream())
                  .toList()));
    } catch (Pending e) {
      return Optional.empty();
    }
  }

  private StageException nothingWorked() {
    return new StageException(
        "The stage failed at all "
            + moments.size()
            + " trial points. Mend it, or move the bounds to where it works. The first failure:\n"
            + failures.get(0));
  }

  /** The values of the unknowns at each trial that the last {@link #advance} lacked. */
  public List<Map<String, Object>> wanted() {
    return List.copyOf(wanted);
  }

  /** Takes what {@code moments} gave at a point. */
  public void solved(Map<String, Object> point, Table table) {
    keys = targets.keysShared(table, calibrate.moments().place());
    double[] met = targets.met(table, keys, calibrate.moments().place());
    moments.put(point, met);
    double[] estimates = targets.estimates();
    for (int i = 0; i < met.length; i++) {
      if (!Double.isFinite(met[i])) {
        failed(
            point,
            "At "
                + Diagnosis.shown(point)
                + ": the moment for "
                + targets.describe(i, keys)
                + " is missing or infinite.");
        return;
      }
    }
    double distance =
        Vectors.sumOfSquares(Vectors.of(met.length, i -> weights[i] * (met[i] - estimates[i])));
    if (distance < leastDistance) {
      leastDistance = distance;
      best = point;
    }
  }

  public void failed(Map<String, Object> point, String why) {
    double[] none = new double[targets.count()];
    Arrays.fill(none, Double.NaN);
    moments.put(point, none);
    failures.add(why);
  }

  /** Such as "best distance 0.0412 at beta=0.951". */
  public String progress() {
    return best.isEmpty()
        ? "no fit yet"
        : "best distance " + Diagnosis.shown(leastDistance) + " at " + Diagnosis.shown(best);
  }
}
