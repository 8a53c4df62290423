package dev.reprise.numerics.markov;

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
import org.apache.commons.math3.special.Erf;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/**
 * A finite Markov chain with one stationary distribution, and a level for each state. Invalid
 * chains are refused with an {@link IllegalArgumentException} whose message is fit for a user.
 */
public final class MarkovChain {
  /** Printed matrices are rounded, so rows this close to one are rescaled and not refused. */
  private static final double ROW_SUM_SLACK = 2e-3;

  private static final int MAX_STATES = 1000;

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
    this.stationary = stationaryOf(this.transition);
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
      double below = 0;
      for (int j = 0; j < states - 1; j++) {
        double z = ((levels[j] + levels[j + 1]) / 2 - persistence * levels[i]) / shockSd;
        double upTo = Math.max(below, Erf.erfc(-z / Math.sqrt(2)) / 2);
        transition[i][j] = upTo - below;
        below = upTo;
      }
      transition[i][states - 1] = 1 - below;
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

  /** Solves (I - P' + 11') x = 1, which is regular exactly when the distribution is unique. */
  private static double[] stationaryOf(double[][] transition) {
    int n = transition.length;
    double[][] system = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        system[i][j] = (i == j ? 2 : 1) - transition[j][i];
      }
    }
    LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
    LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(factors);
    if (!solver.setA(new DMatrixRMaj(system))
        || IntStream.range(0, n).anyMatch(i -> Math.abs(factors.getLU().get(i, i)) < 1e-11)) {
      throw new IllegalArgumentException(
          "the chain has groups of states that never meet, so no single stationary distribution");
    }
    DMatrixRMaj solution = new DMatrixRMaj(n, 1);
    solver.solve(new DMatrixRMaj(Vectors.ones(n)), solution);
    return Vectors.of(n, i -> Math.max(0, solution.get(i)));
  }
}
