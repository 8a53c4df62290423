package dev.reprise.model.euler;

import dev.reprise.model.Checked;
import dev.reprise.numerics.interpolate.Interpolation;
import dev.reprise.numerics.sample.Categorical;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Lives that start with no assets and a rate from its stationary distribution. Shocks are drawn
 * from the nodes that the household integrates over, so its expectations are exactly rational.
 */
final class Simulation {
  static final List<Param> PARAMS =
      List.of(
          Param.text("rates", "whether a panel shares one path of rates", "common", "household"),
          Param.integer("households", "households in a panel"),
          Param.integer("replications", "how many panels"),
          Param.text("noise_shape", "the distribution of measurement error", "lognormal", "skewed")
              .orElse("lognormal"),
          Param.integer("seed", "of the random draws").orElse(1));

  /** Skewed errors understate consumption by 3 s.d. when the normal draw is in its lowest tenth. */
  private static final double LOWEST_TENTH = -1.2815515655446004;

  /** One household, period by period. {@code noise} is standard normal, for measurement error. */
  record Life(int[] state, double[] cash, double[] logConsumption, double[] noise) {}

  private final Solution solution;
  private final boolean commonRates;
  private final boolean skewed;
  private final int households;
  private final int replications;
  private final long seed;
  private final double[] permanentNodes;
  private final double[] transitoryNodes;
  private final Categorical permanent;
  private final Categorical transitory;
  private final Categorical firstRate;
  private final List<Categorical> nextRate;

  Simulation(Solution solution, Params params) {
    this.solution = solution;
    commonRates = params.text("rates").equals("common");
    skewed = params.text("noise_shape").equals("skewed");
    households = Checked.integer(params, "households", 1, 100_000);
    replications = Checked.integer(params, "replications", 1, 100_000);
    seed = params.integer("seed");
    Economy economy = solution.economy();
    permanentNodes = economy.permanent().nodes();
    transitoryNodes = economy.transitory().nodes();
    permanent = new Categorical(economy.permanent().weights());
    transitory = new Categorical(economy.transitory().weights());
    firstRate = new Categorical(economy.rates().stationary());
    nextRate = Arrays.stream(economy.rates().transition()).map(Categorical::new).toList();
  }

  int households() {
    return households;
  }

  int replications() {
    return replications;
  }

  /** The first of the middle {@code years} periods of life, counting from 0. */
  int firstPeriod(int years) {
    return (solution.economy().periods() - years) / 2;
  }

  /**
   * One panel's lives, as far as its middle {@code years} periods reach. Each period's draws are
   * the same whatever that length, and whether or not rates are common.
   */
  List<Life> lives(int replication, int years) {
    int end = firstPeriod(years) + years;
    int[] shared = ratePath(Seeds.stream(seed, replication, 0, 0), end);
    List<Life> lives = new ArrayList<>();
    for (int h = 1; h <= households; h++) {
      int[] states = commonRates ? shared : ratePath(Seeds.stream(seed, replication, h, 0), end);
      lives.add(live(states, Seeds.stream(seed, replication, h, 1)));
    }
    return lives;
  }

  /** The middle years as a survey sees them: with mean-one errors whose log has variance nu. */
  Panel observe(List<Life> lives, int years, double nu) {
    int n = lives.size() * years;
    Panel panel = new Panel(new long[n], new long[n], new double[n], new double[n], new double[n]);
    int first = firstPeriod(years);
    double sd = Math.sqrt(nu);
    double logMean = skewed ? Math.log(0.1 * Math.exp(-3 * sd) + 0.9 * Math.exp(sd / 3)) : nu / 2;
    int row = 0;
    for (int h = 0; h < lives.size(); h++) {
      Life life = lives.get(h);
      for (int t = first; t < first + years; t++, row++) {
        panel.household()[row] = h + 1;
        panel.year()[row] = t + 1;
        panel.logConsumption()[row] =
            life.logConsumption()[t] + sd * unitError(life.noise()[t]) - logMean;
        panel.rate()[row] = solution.economy().rates().level(life.state()[t]);
      }
    }
    return panel;
  }

  /** A log error with mean 0 and variance 1. */
  private double unitError(double normal) {
    return !skewed ? normal : normal < LOWEST_TENTH ? -3 : 1.0 / 3;
  }

  private int[] ratePath(RandomGenerator random, int periods) {
    int[] states = new int[periods];
    states[0] = firstRate.draw(random);
    for (int t = 1; t < periods; t++) {
      states[t] = nextRate.get(states[t - 1]).draw(random);
    }
    return states;
  }

  private Life live(int[] states, RandomGenerator random) {
    int periods = states.length;
    Life life = new Life(states, new double[periods], new double[periods], new double[periods]);
    double income = 1;
    double savings = 0;
    int interval = 0;
    for (int t = 0; t < periods; t++) {
      double growth = permanentNodes[permanent.draw(random)];
      double gross = 1 + solution.economy().rates().level(states[t]);
      double cash = gross * savings / growth + transitoryNodes[transitory.draw(random)];
      ConsumptionRule rule = solution.rule(t, states[t]);
      interval =
          Interpolation.interval(rule.cash(), cash, Math.min(interval, rule.cash().length - 2));
      double consumption = rule.at(cash, interval);
      income *= growth;
      savings = cash - consumption;
      life.cash()[t] = cash;
      life.logConsumption()[t] = Math.log(consumption * income);
      life.noise()[t] = random.nextGaussian();
    }
    return life;
  }
}
