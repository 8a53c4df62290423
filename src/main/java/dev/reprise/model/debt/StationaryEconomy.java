package dev.reprise.model.debt;

import dev.reprise.numerics.ConvergenceException;
import dev.reprise.numerics.MarkovChain;
import dev.reprise.numerics.Roots;
import dev.reprise.stage.StageException;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stochastic steady state of Section 6: the interest rate at which debts sum to zero. */
record StationaryEconomy(Group patient, Group impatient, double span) {
  /** The most cash on the grid at first, in mean incomes. It grows if agents reach it. */
  static final double FIRST_SPAN = 60;

  private static final double MAX_SPAN = 1e5;
  private static final double MOST_RATE = 100;
  private static final double TOP_MASS = 1e-8;
  private static final double TARGET = 1e-8;
  private static final double ACCEPTED = 1e-6;

  static StationaryEconomy solve(NonlinearSetup setup, MarkovChain income, double leastSpan) {
    double start = setup.economy().rate();
    double topMass = Double.NaN;
    for (double span = leastSpan; span < MAX_SPAN; span *= 4) {
      StationaryEconomy found = new Search(setup, income, span).from(start);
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

  double rate() {
    return patient.rate();
  }

  List<Group> groups() {
    return List.of(patient, impatient);
  }

  Totals totals() {
    return patient.totals().plus(impatient.totals());
  }

  double massAtTop() {
    return patient.massAtTop() + impatient.massAtTop();
  }

  /** Net lending over income, which rises with the interest rate. */
  double excessSaving() {
    Totals totals = totals();
    return -totals.netDebt() / totals.income();
  }

  /** The condition of Section 2.4, which is not imposed and so checks the whole solution. */
  double goodsResidual() {
    Totals t = totals();
    double spent = t.consumption() + patient.household().delta() * t.housing() + t.debtCost();
    return spent / t.income() - 1;
  }

  /** Tries interest rates, starting each from the solution at the last. */
  private static final class Search {
    private final NonlinearSetup setup;
    private final MarkovChain income;
    private final double span;
    private @Nullable StationaryEconomy last;
    private int tries;

    Search(NonlinearSetup setup, MarkovChain income, double span) {
      this.setup = setup;
      this.income = income;
      this.span = span;
    }

    StationaryEconomy from(double start) {
      Economy e = setup.economy();
      DoubleUnaryOperator excess = rate -> at(rate).excessSaving();
      // Below this rate housing would cost nothing.
      double least = 1 - e.delta();
      Roots.Bracket bracket =
          Roots.bracketIncreasing(excess, start, 2e-4, least, MOST_RATE, 30)
              .orElseThrow(() -> failure(Objects.requireNonNull(last)));
      StationaryEconomy found = at(Roots.solve(excess, bracket, 1e-14, TARGET));
      if (!(Math.abs(found.excessSaving()) <= ACCEPTED)) {
        throw failure(found);
      }
      return found;
    }

    private StationaryEconomy at(double rate) {
      StationaryEconomy near = last;
      if (near != null && near.rate() == rate) {
        return near;
      }
      tries++;
      double share = setup.patientShare();
      int points = setup.histogramPoints();
      Group patient =
          Group.solve(
              setup.patient(income),
              share,
              rate,
              new Group.Resolution(setup.policyPoints(), points, span),
              near == null ? null : near.patient);
      // Impatient agents stay close to zero cash, where even a short grid is fine.
      Group impatient =
          Group.solve(
              setup.impatient(income),
              1 - share,
              rate,
              new Group.Resolution(setup.policyPoints(), points / 4, span),
              near == null ? null : near.impatient);
      last = new StationaryEconomy(patient, impatient, span);
      return last;
    }

    private ConvergenceException failure(StationaryEconomy at) {
      return new ConvergenceException(
          "The bond market",
          tries,
          at.excessSaving(),
          "No gross rate near " + (float) at.rate() + " clears it. Raise phi, or the income risk.");
    }
  }
}
