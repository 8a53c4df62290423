package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.StageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A life solved backwards from its last age, and then lived forwards from no assets.
 *
 * @param unit mean income over the ages, in which the rest is measured
 * @param cohorts at each age, by the assets chosen then
 */
record LifeCycle(
    double unit, List<Household> households, List<Policy> policies, List<Cohort> cohorts) {
  private static final double HIGHEST_TOP = 1e12;

  static LifeCycle solve(Problem problem, AgeProfile profile, double r, int points) {
    MarkovChain chain = problem.chain();
    int ages = profile.count();
    double unit =
        Summaries.mean(
            Vectors.of(ages, t -> Vectors.dot(profile.income(t, chain), chain.stationary())));
    List<Household> households = new ArrayList<>();
    for (int t = 0; t < ages; t++) {
      double beta = t == ages - 1 ? 0 : problem.beta() * profile.survival()[t];
      double[] income = Arrays.stream(profile.income(t, chain)).map(y -> y / unit).toArray();
      households.add(new Household(beta, problem.utility(), r, income, chain));
    }
    double[] grid = Grids.squareThenGeometric(mostAssets(households), points, 1);

    Policy[] policies = new Policy[ages];
    for (int t = ages - 1; t >= 0; t--) {
      policies[t] =
          households.get(t).beta() == 0
              ? Policy.spendAll(grid, chain.size())
              : households
                  .get(t)
                  .step(grid, households.get(t + 1).consumption(policies[t + 1], grid));
    }

    List<Cohort> cohorts = new ArrayList<>();
    for (int t = 0; t < ages; t++) {
      Cohort start = t == 0 ? Cohort.newborn(chain) : cohorts.get(t - 1).age(chain);
      cohorts.add(start.choose(households.get(t).saving(policies[t], start.assets()), grid));
    }
    return new LifeCycle(unit, households, List.of(policies), cohorts);
  }

  double[] meanAssets() {
    return cohorts.stream().mapToDouble(cohort -> unit * cohort.meanAssets()).toArray();
  }

  /** From the budget, since survival does not depend on income or assets. */
  double[] meanConsumption() {
    double[] assets = meanAssets();
    return Vectors.of(
        assets.length,
        t -> {
          Household household = households.get(t);
          double income = unit * Vectors.dot(household.income(), household.chain().stationary());
          return (t == 0 ? 0 : (1 + household.r()) * assets[t - 1]) + income - assets[t];
        });
  }

  /** What the highest income would add up to if none of it were spent. */
  private static double mostAssets(List<Household> households) {
    double assets = 0;
    double most = 0;
    for (Household household : households) {
      assets = (1 + household.r()) * assets + household.income()[household.income().length - 1];
      most = Math.max(most, assets);
    }
    if (!(most < HIGHEST_TOP)) {
      throw new StageException(
          "At this r, savings could pass 1e12 times income. Give the rate for one period of"
              + " 'profile' as a fraction, such as 0.03.");
    }
    return most;
  }
}
