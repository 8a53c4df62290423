package dev.reprise.model.durables;

import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.MarkovChain;
import org.apache.commons.math3.util.FastMath;

/** The parameters of Gruber and Martin (2003), and the firm. Labor is normalized to one. */
record Economy(
    double beta,
    double sigma,
    double alpha,
    double theta,
    double delta,
    double housingDelta,
    double buyCost,
    double sellCost,
    Borrowing borrowing,
    MarkovChain income) {

  Economy withAlpha(double other) {
    return new Economy(
        beta, sigma, other, theta, delta, housingDelta, buyCost, sellCost, borrowing, income);
  }

  /** False in Aiyagari's economy, where nobody wants a house. */
  boolean hasHousing() {
    return alpha < 1;
  }

  boolean hasRisk() {
    return IncomeChain.hasRisk(income);
  }

  /** The interest rate without income risk, which bounds the equilibrium's from above. */
  double risklessRate() {
    return 1 / beta - 1;
  }

  /** The firm's demand for capital: r = theta K^(theta - 1) - delta. */
  double capital(double r) {
    return FastMath.pow(theta / (r + delta), 1 / (1 - theta));
  }

  /** The rate at which the firm demands this capital. */
  double rate(double capital) {
    return theta * FastMath.pow(capital, theta - 1) - delta;
  }

  double output(double r) {
    return FastMath.pow(capital(r), theta);
  }

  double wage(double r) {
    return (1 - theta) * output(r);
  }

  double lowestLevel() {
    return income.level(0);
  }

  /** Mean earnings without risk: the scale of every amount of money. */
  double typicalIncome() {
    return wage(risklessRate()) * income.mean();
  }

  /** What a unit of housing chosen now sells for next period. */
  double resale() {
    return (1 - sellCost) * (1 - housingDelta);
  }
}
