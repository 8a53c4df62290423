package dev.reprise.model.debt;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.solve.Roots;
import dev.reprise.stage.StageException;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The stochastic steady state of Section 6: the interest rate at which debts sum to zero. Each rate
 * that is tried starts from the solution at the last.
 */
final class StationarySolver {
  /** The most cash on the grid at first, in mean incomes. It grows if agents reach it. */
  static final double FIRST_SPAN = 60;

  private static final double MAX_SPAN = 1e5;
  private static final double MOST_RATE = 100;
  private static final double TOP_MASS = 1e-8;
  private static final double TARGET = 1e-8;
  private static final double ACCEPTED = 1e-6;

  private final NonlinearEconomy nonlinear;
  private final Settings settings;
  private final MarkovChain income;
  private final double span;
  private @Nullable StationarySolution last;
  private int tries;

  private StationarySolver(
      NonlinearEconomy nonlinear, Settings settings, MarkovChain income, double span) {
    this.nonlinear = nonlinear;
    this.settings = settings;
    this.income = income;
    this.span = span;
  }

  static StationarySolution solve(
      NonlinearEconomy nonlinear, Settings settings, MarkovChain income, double leastSpan) {
    double start = nonlinear.economy().rate();
    double topMass = Double.NaN;
    for (double span = leastSpan; span < MAX_SPAN; span *= 4) {
      StationarySolution found =
          new StationarySolver(nonlinear, settings, income, span).from(start);
      topMass = found.massAtTop();
      if (topMass < TOP_MASS) {
        return found;
      }
      start = found.rate();
    }
    throw new StageException(
        "Wealth has no upper bound at these parameters: a share of "
            + topMass
            + " of agents reaches the top of the widest grid. Raise phi.");
  }

  private StationarySolution from(double start) {
    Economy e = nonlinear.economy();
    DoubleUnaryOperator excess = rate -> at(rate).excessSaving();
    // Below this rate housing would cost nothing.
    double least = 1 - e.delta();
    Roots.Bracket bracket =
        Roots.bracketIncreasing(excess, start, 2e-4, least, MOST_RATE, 30)
            .orElseThrow(() -> failure(Objects.requireNonNull(last)));
    StationarySolution found = at(Roots.solve(excess, bracket, 1e-14, TARGET));
    if (!(Math.abs(found.excessSaving()) <= ACCEPTED)) {
      throw failure(found);
    }
    return found;
  }

  private StationarySolution at(double rate) {
    StationarySolution near = last;
    if (near != null && near.rate() == rate) {
      return near;
    }
    tries++;
    double share = nonlinear.patientShare();
    int points = settings.histogramPoints();
    Group patient =
        Group.solve(
            nonlinear.patient(income),
            share,
            rate,
            new Group.Resolution(settings.policyPoints(), points, span),
            near == null ? null : near.patient());
    // Impatient agents stay close to zero cash, where even a short grid is fine.
    Group impatient =
        Group.solve(
            nonlinear.impatient(income),
            1 - share,
            rate,
            new Group.Resolution(settings.policyPoints(), points / 4, span),
            near == null ? null : near.impatient());
    last = new StationarySolution(patient, impatient, span);
    return last;
  }

  private ConvergenceException failure(StationarySolution at) {
    return new ConvergenceException(
        "The bond market",
        tries,
        at.excessSaving(),
        "No gross rate near " + (float) at.rate() + " clears it. Raise phi, or the income risk.");
  }
}
