package dev.reprise.numerics.markov;

import dev.reprise.numerics.Distributions;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.interpolate.Grids;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A finite Markov chain with one stationary distribution, and a level for each state. Invalid
 * chains are refused with an {@link IllegalArgumentException} whose message is fit for a user.
 */
public final class MarkovChain {
  /** Printed matrices are rounded, so rows this close to one are rescaled and not refused. */
  private static final double ROW_SUM_SLACK = 2e-3;

  public static final int MAX_STATES = 1000;

  private final double[] levels;
  private final double[][] transition;
  private final double[] stationary;

  /** {@code transition[i][j]} is the probability of moving from state i to state j. */
  public MarkovChain(double[] levels, double[][] transition) {
    requireSize(levels.length);
    if (transition.length != levels.length) {
      throw new IllegalArgumentException("the transition matrix needs one row for each state");
    }
    this.levels = levels.clone();
    this.transition = new double[levels.length][];
    Arrays.setAll(this.transition, i -> rescaled(transition[i], i, levels.length));
    this.stationary = StationaryShares.of(this.transition);
  }

  /**
   * From the columns of a table with one row a transition; absent transitions have probability 0.
   * States are numbered by rising level, and ties by name.
   */
  public static MarkovChain fromRows(
      List<String> state, double[] level, List<String> nextState, double[] probability) {
    Map<String, Double> levelOf = new TreeMap<>();
    for (int row = 0; row < level.length; row++) {
      Double earlier = levelOf.put(state.get(row), level[row]);
      if (earlier != null && earlier != level[row]) {
        throw new IllegalArgumentException(
            "state " + state.get(row) + " has two levels, " + earlier + " and " + level[row]);
      }
    }
    requireSize(levelOf.size());
    List<Map.Entry<String, Double>> states =
        levelOf.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    List<String> names = states.stream().map(Map.Entry::getKey).toList();
    double[][] transition = new double[names.size()][names.size()];
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < level.length; row++) {
      String from = state.get(row);
      String to = nextState.get(row);
      if (!levelOf.containsKey(to)) {
        throw new IllegalArgumentException("next_state " + to + " has no rows of its own");
      }
      if (!seen.add(List.of(from, to))) {
        throw new IllegalArgumentException("the move from " + from + " to " + to + " is repeated");
      }
      transition[names.indexOf(from)][names.indexOf(to)] = probability[row];
    }
    for (int i = 0; i < names.size(); i++) {
      requireProbabilities(transition[i], names.get(i));
    }
    return new MarkovChain(states.stream().mapToDouble(Map.Entry::getValue).toArray(), transition);
  }

  /**
   * Tauchen's (1986) chain for x' = persistence x + a normal shock, on equally spaced levels within
   * {@code width} unconditional standard deviations of zero.
   */
  public static MarkovChain tauchen(int states, double persistence, double shockSd, double width) {
    if (!(Math.abs(persistence) < 1 && shockSd > 0)) {
      throw new IllegalArgumentException(
          "Tauchen's method needs a persistence between -1 and 1 and a positive shock");
    }
    requireSize(states);
    double reach = width * shockSd / Math.sqrt(1 - persistence * persistence);
    double[] levels = states == 1 ? new double[1] : Grids.uniform(-reach, reach, states);
    double[][] transition = new double[states][states];
    for (int i = 0; i < states; i++) {
      double low = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < states; j++) {
        double high =
            j == states - 1
                ? Double.POSITIVE_INFINITY
                : ((levels[j] + levels[j + 1]) / 2 - persistence * levels[i]) / shockSd;
        transition[i][j] = Distributions.normalBetween(low, high);
        low = high;
      }
    }
    return new MarkovChain(levels, transition);
  }

  /**
   * Rouwenhorst's (1995) chain for the same process, with exactly its variance and persistence. The
   * state counts how many of {@code states - 1} independent two-state chains are high.
   */
  public static MarkovChain rouwenhorst(int states, double persistence, double shockSd) {
    if (!(Math.abs(persistence) < 1 && shockSd > 0)) {
      throw new IllegalArgumentException(
          "Rouwenhorst's method needs a persistence between -1 and 1 and a positive shock");
    }
    requireSize(states);
    double reach = shockSd * Math.sqrt((states - 1) / (1 - persistence * persistence));
    double[] levels = states == 1 ? new double[1] : Grids.uniform(-reach, reach, states);
    double[][] transition = new double[states][states];
    for (int i = 0; i < states; i++) {
      double[] row = transition[i];
      row[0] = 1;
      for (int chain = 0; chain < states - 1; chain++) {
        double high = (chain < i ? 1 + persistence : 1 - persistence) / 2;
        double low = (chain < i ? 1 - persistence : 1 + persistence) / 2;
        for (int j = chain + 1; j >= 0; j--) {
          row[j] = low * row[j] + (j > 0 ? high * row[j - 1] : 0);
        }
      }
    }
    return new MarkovChain(levels, transition);
  }

  public int size() {
    return levels.length;
  }

  public double level(int state) {
    return levels[state];
  }

  public double[] levels() {
    return levels.clone();
  }

  public double probability(int from, int to) {
    return transition[from][to];
  }

  public double[][] transition() {
    return Arrays.stream(transition).map(double[]::clone).toArray(double[][]::new);
  }

  public double[] stationary() {
    return stationary.clone();
  }

  /**
   * Looks one period ahead, for functions of the state that are known at the same points: {@code
   * expected[i]} becomes {@code discount} times the mean of {@code next[j]}, given state i today.
   */
  public void expect(double discount, double[][] next, double[][] expected) {
    for (int from = 0; from < size(); from++) {
      Arrays.fill(expected[from], 0);
      for (int to = 0; to < size(); to++) {
        if (transition[from][to] != 0) {
          Vectors.addScaled(expected[from], discount * transition[from][to], next[to]);
        }
      }
    }
  }

  /** Sends each state's histogram in {@code mass} to next period's states, in {@code next}. */
  public void advance(double[][] mass, double[][] next) {
    for (int to = 0; to < size(); to++) {
      Arrays.fill(next[to], 0);
      for (int from = 0; from < size(); from++) {
        if (transition[from][to] != 0) {
          Vectors.addScaled(next[to], transition[from][to], mass[from]);
        }
      }
    }
  }

  /** The same chain with each level transformed, as from logs to levels. */
  public MarkovChain mapLevels(DoubleUnaryOperator change) {
    return new MarkovChain(Arrays.stream(levels).map(change).toArray(), transition);
  }

  /** The mean level in the stationary distribution. */
  public double mean() {
    return IntStream.range(0, size()).mapToDouble(i -> stationary[i] * levels[i]).sum();
  }

  public double variance() {
    double mean = mean();
    return IntStream.range(0, size())
        .mapToDouble(i -> stationary[i] * (levels[i] - mean) * (levels[i] - mean))
        .sum();
  }

  /** The correlation of successive levels; NaN if they do not vary. */
  public double autocorrelation() {
    double mean = mean();
    double covariance = 0;
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        covariance += stationary[i] * transition[i][j] * (levels[i] - mean) * (levels[j] - mean);
      }
    }
    return covariance / variance();
  }

  private static void requireSize(int states) {
    if (states < 1 || states > MAX_STATES) {
      throw new IllegalArgumentException(
          "a chain needs 1 to " + MAX_STATES + " states, not " + states);
    }
  }

  private static void requireProbabilities(double[] row, String state) {
    double sum = Arrays.stream(row).sum();
    if (Arrays.stream(row).anyMatch(p -> p < 0)) {
      throw new IllegalArgumentException("state " + state + " has a negative probability");
    }
    if (!(Math.abs(sum - 1) <= ROW_SUM_SLACK)) {
      throw new IllegalArgumentException(
          "the probabilities of state " + state + " sum to " + (float) sum + ", not 1");
    }
  }

  private static double[] rescaled(double[] row, int state, int states) {
    if (row.length != states) {
      throw new IllegalArgumentException("the transition matrix must be square");
    }
    requireProbabilities(row, String.valueOf(state + 1));
    double sum = Arrays.stream(row).sum();
    return Arrays.stream(row).map(p -> p / sum).toArray();
  }
}
