package dev.reprise.model.portfolio;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The gaps between the closed form's shares and their targets, as some parameters vary. */
final class Distance {
  /** Strict inequalities are kept this far from their edge. */
  private static final double MARGIN = 1e-6;

  /** A share to match; {@code asset} counts from 0. */
  record Target(Group group, int asset, double share, double weight) {}

  /** The optional inequalities: restriction (18), and no negative holding. */
  record Limits(boolean risingSavingRate, boolean longOnly) {
    static final Limits NONE = new Limits(false, false);
  }

  private final Calibration given;
  private final List<String> free;
  private final List<Group> groups;
  private final List<Target> targets;
  private final Limits limits;

  Distance(
      Calibration given,
      List<String> free,
      List<Group> groups,
      List<Target> targets,
      Limits limits) {
    this.given = given;
    this.free = free;
    this.groups = groups;
    this.targets = targets;
    this.limits = limits;
  }

  static List<Target> targets(Table table, List<Group> groups, int assets) {
    Map<String, Group> byName = new HashMap<>();
    groups.forEach(group -> byName.put(group.bracket().toString(), group));
    List<String> brackets = table.texts("bracket");
    long[] asset = table.integers("asset");
    double[] share = table.numbers("share");
    double[] weight = table.has("weight") ? table.numbers("weight") : Vectors.ones(share.length);
    if (share.length == 0) {
      throw new StageException("The input 'targets' has no rows. Give it the shares to match.");
    }
    List<Target> targets = new ArrayList<>();
    for (int row = 0; row < share.length; row++) {
      String place = "The input 'targets', row " + (row + 1) + ": ";
      Group group = byName.get(brackets.get(row));
      if (group == null || group.assets() == 0) {
        throw new StageException(
            place
                + "'groups' has no bracket "
                + brackets.get(row)
                + " with assets. Add it, or drop the row.");
      }
      if (asset[row] < 1 || asset[row] > assets) {
        throw new StageException(
            place + "asset must be from 1 to " + assets + ", not " + asset[row] + ".");
      }
      if (weight[row] < 0) {
        throw new StageException(place + "weight must not be negative.");
      }
      targets.add(new Target(group, (int) asset[row] - 1, share[row], weight[row]));
    }
    return targets;
  }

  /** The formulas at a point, unless it describes no economy or gives income no finite value. */
  Optional<ClosedForm> at(double[] point) {
    try {
      return Optional.of(given.with(free, point).closedForm()).filter(form -> form.rY() > 0);
    } catch (StageException notAnEconomy) {
      return Optional.empty();
    }
  }

  /** The weighted gaps; NaN where {@link #at} is empty. */
  double[] gaps(double[] point) {
    return gaps(at(point));
  }

  private double[] gaps(Optional<ClosedForm> form) {
    double[] gaps = new double[targets.size()];
    for (int i = 0; i < gaps.length; i++) {
      Target target = targets.get(i);
      double share = form.isPresent() ? form.get().share(target.group, target.asset) : Double.NaN;
      gaps[i] = Math.sqrt(target.weight) * (share - target.share);
    }
    return gaps;
  }

  /** The gaps, then {@code penalty} times the shortfall in each inequality. */
  double[] penalised(double[] point, double penalty) {
    Optional<ClosedForm> form = at(point);
    double[] slacks = form.isPresent() ? slacks(form.get()) : new double[0];
    double[] terms = Arrays.copyOf(gaps(form), targets.size() + slacks.length);
    for (int i = 0; i < slacks.length; i++) {
      terms[targets.size() + i] = penalty * Math.max(0, MARGIN - slacks[i]);
    }
    return terms;
  }

  boolean admits(double[] point) {
    return at(point)
        .filter(form -> Arrays.stream(slacks(form)).allMatch(slack -> slack > 0))
        .isPresent();
  }

  /** Assumption 2, then Assumption 1 and the limits for each group, free of units. */
  private double[] slacks(ClosedForm form) {
    DoubleStream.Builder slacks = DoubleStream.builder().add(form.xi());
    for (Group group : groups) {
      slacks.add(form.discretionaryWealth(group) / group.income());
      if (limits.risingSavingRate()) {
        slacks.add(form.savingRateInAssets(group) * group.income());
      }
      for (int asset = 0; limits.longOnly() && asset < given.assets(); asset++) {
        slacks.add(form.holding(group, asset) / group.income());
      }
    }
    return slacks.build().toArray();
  }
}
