package dev.reprise.calibrate;

import static dev.reprise.numerics.search.MomentProblem.ACCURACY;

import dev.reprise.numerics.search.MomentProblem;
import dev.reprise.numerics.search.MomentSearch;
import dev.reprise.numerics.search.Trial;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the user must know about the point at which a search ended. */
record Diagnosis(
    Calibrate calibrate,
    MomentProblem problem,
    MomentSearch.Found found,
    TargetTable targets,
    List<String> failures) {
  /** As a share of the range: how near a rounded or simulated moment must come. */
  private static final double NEAR_ENOUGH = 1e-3;

  private static final int MOST_SHOWN = 20;

  Diagnosis {
    if (!found.slopes().areKnown()) {
      throw new StageException(
          "The stage fails on both sides of the best point, so that cannot be shown to be a"
              + " solution. The last failure:\n"
              + failures.get(failures.size() - 1));
    }
  }

  private boolean isExact() {
    return targets.count() == calibrate.unknowns().size();
  }

  private IntStream unknowns() {
    return IntStream.range(0, calibrate.unknowns().size());
  }

  /** Whether targets that had to be hit were not. */
  boolean isMiss() {
    boolean excused = !found.slopes().smooth() && unknowns().noneMatch(found::isAtBound);
    return isExact() && !(found.miss() <= (excused ? NEAR_ENOUGH : ACCURACY));
  }

  String explainMiss(List<Column> keys, Collection<double[]> trials) {
    StringBuilder text =
        new StringBuilder(
            "No point within the bounds was found to hit the targets. The nearest is "
                + shown(found.trial())
                + ".");
    double[] wanted = targets.estimates();
    boolean eachInReach = true;
    boolean anyMoves = false;
    for (int i = 0; i < wanted.length; i++) {
      int target = i;
      DoubleSummaryStatistics range =
          trials.stream().mapToDouble(m -> m[target]).filter(Double::isFinite).summaryStatistics();
      eachInReach &= wanted[i] >= range.getMin() && wanted[i] <= range.getMax();
      anyMoves |= range.getMin() < range.getMax();
      if (i < MOST_SHOWN) {
        text.append(
            "\nFor "
                + targets.describe(i, keys)
                + ", which is "
                + shown(wanted[i])
                + ", the bounds allow "
                + shown(range.getMin())
                + " to "
                + shown(range.getMax())
                + ", and that point gives "
                + shown(found.trial().moments()[i])
                + ".");
      }
    }
    text.append("\nThe ranges are those of the " + trials.size() + " points tried. ");
    text.append(
        !anyMoves
            ? "The moments never changed: check that the stage reads its unknowns."
            : !eachInReach
                ? "Widen the bounds, or check the units of the targets."
                : wanted.length > 1
                    ? "Each target is in reach alone. Widen the bounds, or give more 'starts'."
                    : "The moment jumps past the target, or the stage fails there. Use a finer grid or a larger simulation.");
    return text + (failures.isEmpty() ? "" : "\n" + failedTrials(trials.size()));
  }

  List<String> warnings(int trials) {
    List<String> warnings = new ArrayList<>();
    boolean[] identified = found.identified();
    List<String> flat =
        unknowns().filter(j -> !identified[j]).mapToObj(calibrate.names()::get).toList();
    if (!flat.isEmpty()) {
      warnings.add(
          String.join(", ", flat)
              + (flat.size() == 1 ? " is" : " are")
              + " not identified: other values nearby give the same moments. The estimate is one"
              + " of many, and has no standard error. Add a target, or fix a parameter.");
    } else if (!found.rivals().isEmpty()) {
      warnings.add(
          "The solution is not unique, so the parameters are not identified within these bounds: another lies near "
              + shown(found.rivals().get(0))
              + ". Narrow the bounds, or add a target.");
    }
    unknowns()
        .filter(j -> identified[j] && found.isAtBound(j))
        .forEach(
            j ->
                warnings.add(
                    calibrate.names().get(j)
                        + " is at its "
                        + (found.trial().point()[j] < 0.5 ? "lower" : "upper")
                        + " bound. It has no standard error, and any others take it as fixed."));
    if (isExact() && found.miss() > ACCURACY) {
      warnings.add(
          "The moments move in steps, so the targets are hit only approximately. See the fit table.");
    } else if (found.slopes().areRough()) {
      warnings.add(
          "The moments are not smooth near the solution, so the estimates, their standard errors"
              + " and the sensitivity are approximate.");
    }
    if (!found.converged() && !isExact()) {
      warnings.add(
          "The search had not converged when it reached its limit. A better fit may exist.");
    }
    if (found.isBesideFailure()) {
      warnings.add(
          "The solution lies beside points at which the stage fails, which act as a bound."
              + " Do not rely on its standard errors.");
    }
    if (!failures.isEmpty()) {
      warnings.add(failedTrials(trials));
    }
    return warnings;
  }

  private String failedTrials(int trials) {
    String first = failures.get(0).lines().findFirst().orElse("");
    return "The stage failed at "
        + failures.size()
        + " of "
        + trials
        + " trial points, which the search stepped around. "
        // Without the words that introduce a program's output.
        + first.replaceFirst("\\. [^.]*:$", ".");
  }

  private String shown(Trial trial) {
    double[] values = problem.values(trial.point());
    return unknowns()
        .mapToObj(j -> calibrate.names().get(j) + "=" + shown(values[j]))
        .collect(Collectors.joining(", "));
  }

  static String shown(Map<String, Object> point) {
    return point.entrySet().stream()
        .map(value -> value.getKey() + "=" + shown(((Number) value.getValue()).doubleValue()))
        .collect(Collectors.joining(", "));
  }

  static String shown(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(7)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }
}
