package dev.reprise.model.durables;

import dev.reprise.numerics.Power;
import org.apache.commons.math3.util.FastMath;

/** u(c, H) = (c^alpha H^(1 - alpha))^(1 - sigma) / (1 - sigma) for one house; logs at sigma = 1. */
final class Utility {
  private final Economy economy;
  private final boolean logarithmic;
  private final double alpha;
  private final double exponent;
  private final Power level;
  private final Power inverseMarginal;
  private final double housingTerm;

  private Utility(Economy economy, Power level, Power inverseMarginal, double house) {
    this.economy = economy;
    this.level = level;
    this.inverseMarginal = inverseMarginal;
    double curvature = 1 - economy.sigma();
    double logServices = economy.hasHousing() ? (1 - economy.alpha()) * FastMath.log(house) : 0;
    logarithmic = isLogarithmic(economy);
    alpha = economy.alpha();
    exponent = alpha * curvature;
    housingTerm = logarithmic ? logServices : FastMath.exp(curvature * logServices) / curvature;
  }

  /** In a house of size one. */
  static Utility of(Economy economy) {
    double exponent = economy.alpha() * (1 - economy.sigma());
    return new Utility(economy, new Power(exponent), new Power(1 / (exponent - 1)), 1);
  }

  Utility in(double house) {
    return new Utility(economy, level, inverseMarginal, house);
  }

  // Nearer to one than this, the power form would lose its digits to the constant 1 / (1 - sigma).
  private static boolean isLogarithmic(Economy economy) {
    return Math.abs(1 - economy.sigma()) < 1e-5;
  }

  /** The change in a lifetime value that a lasting rise in both goods brings, per unit of rise. */
  static double scaleOf(Economy economy, double value) {
    return isLogarithmic(economy)
        ? 1 / (1 - economy.beta())
        : Math.abs((1 - economy.sigma()) * value);
  }

  double of(double consumption) {
    return logarithmic
        ? alpha * FastMath.log(consumption) + housingTerm
        : housingTerm * level.of(consumption);
  }

  /** The consumption at which marginal utility is {@code marginal}. */
  double consumptionAt(double marginal) {
    return logarithmic ? alpha / marginal : inverseMarginal.of(marginal / (exponent * housingTerm));
  }
}
