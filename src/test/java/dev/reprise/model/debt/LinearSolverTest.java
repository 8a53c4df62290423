package dev.reprise.model.debt;

import static dev.reprise.model.debt.Paper.PAPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.sample.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinearSolverTest {
  private static final int YEARS = 41;

  @Test
  void theSteadyStateAndTheImpatientRootMatchAnIndependentImplementation() {
    double c = PAPER.impatientConsumption(1);
    assertThat(c).isCloseTo(0.92366, within(5e-6));
    assertThat(PAPER.housingToConsumption(false) * c).isCloseTo(1.14898, within(5e-6));
    assertThat(LinearRule.impatient(PAPER, c).root()).isCloseTo(0.32691567, within(5e-9));
  }

  @Test
  void withoutACostOfDebtAPatientAgentKeepsAWindfallForEver() {
    LinearRule rule = LinearRule.patient(PAPER, 1, 0, 0);
    assertThat(rule.root()).isCloseTo(1, within(1e-13));
    assertThat(rule.discount()).isCloseTo(PAPER.beta(), within(1e-13));
  }

  @Test
  void agreesWithADenseSolutionOfMoreAgentsThanPools() {
    assertThat(largestGap(PAPER, 24, 1)).isLessThan(1e-11);
  }

  @Property(tries = 12, seed = "3")
  void agreesWithADenseSolutionAtOtherParameters(
      @ForAll @DoubleRange(min = 0.9, max = 0.98) double beta,
      @ForAll @DoubleRange(max = 0.97) double ltv,
      @ForAll @DoubleRange(max = 0.15) double delta,
      @ForAll @IntRange(min = 0, max = 7) int phiDigits,
      @ForAll int seed) {
    double phi = phiDigits == 7 ? 0 : Math.pow(10, -phiDigits);
    Economy economy = new Economy(beta, beta - 0.1, 0.05, delta, ltv, phi);
    assertThat(largestGap(economy, 7, seed)).isLessThan(1e-9);
  }

  private static double largestGap(Economy economy, int agents, int seed) {
    RandomGenerator random = Seeds.stream(seed);
    Population people =
        new InitialDistribution(agents, agents * 3 / 4, agents / 3, 1.2, "none")
            .draw(economy, 0.5, random);
    DenseSolution dense = new DenseSolution(economy, people, 0.54, 0.84, 0.75);
    double[][] x = new double[YEARS][dense.ltv + 1];
    double[][] logZ = new double[YEARS][agents];
    for (int t = 1; t < YEARS; t++) {
      double[] innovations = new double[dense.ltv + 1];
      innovations[dense.income] = 0.02 * random.nextGaussian();
      innovations[dense.ltv] = 0.01 * random.nextGaussian();
      for (int i = 0; i < agents; i++) {
        innovations[4 * i + DenseSolution.Z] = 0.2 * random.nextGaussian();
        logZ[t][i] = 0.75 * logZ[t - 1][i] + innovations[4 * i + DenseSolution.Z];
      }
      x[t] = dense.next(x[t - 1], innovations);
    }
    Aggregates aggregates =
        new Aggregates(column(x, dense.income), column(x, dense.ltv), 0.54, 0.84, true);
    LinearSolution ours =
        Simulation.of(economy, people, aggregates, List.of(new IncomeShocks.History(0.75, logZ)))
            .deviations();
    double[][] consumption = ours.of(LinearRule::consumption);
    double[][] housing = ours.of(LinearRule::housing);
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (int t = 0; t < YEARS; t++) {
      gaps.add(ours.rate(t) - economy.rate() * x[t][dense.rate]);
      for (int i = 0; i < agents; i++) {
        gaps.add(consumption[t][i] - people.consumption()[i] * x[t][4 * i + DenseSolution.C])
            .add(housing[t][i] - people.housing()[i] * x[t][4 * i + DenseSolution.H])
            .add(ours.debt()[t][i] - x[t][4 * i + DenseSolution.B]);
      }
    }
    return gaps.build().map(Math::abs).max().orElseThrow();
  }

  private static double[] column(double[][] x, int at) {
    return Arrays.stream(x).mapToDouble(row -> row[at]).toArray();
  }
}
