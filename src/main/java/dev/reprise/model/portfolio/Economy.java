package dev.reprise.model.portfolio;

import dev.reprise.numerics.BoxCox;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Preferences (8), the safe rate and the income process (1): what all versions of the model share.
 */
record Economy(
    double rho, double eta, double gamma, double chi, double rF, double muY, double sigmaY) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("rho", "rate of time preference"),
          Param.number("eta", "upper bound of the elasticity of intertemporal substitution"),
          Param.number("gamma", "risk aversion over consumption above subsistence"),
          Param.number("chi", "yearly subsistence consumption, in the units of assets and income"),
          Param.number("r_f", "risk-free rate, net"),
          Param.number("mu_y", "trend growth of labour income"),
          Param.number("sigma_y", "volatility of labour income"));

  Economy {
    require("rho", rho, rho > 0, "positive");
    require("eta", eta, eta > 0, "positive");
    require("gamma", gamma, gamma > 0, "positive");
    require("chi", chi, chi >= 0, "zero or positive");
    require("r_f", rF, rF > -1, "above -1");
    require("r_f", rF, rF > 0 || chi == 0, "positive, or no wealth pays for subsistence for ever");
    require("mu_y", muY, true, "finite");
    require("sigma_y", sigmaY, sigmaY >= 0, "zero or positive");
  }

  static Economy of(ToDoubleFunction<String> values) {
    return new Economy(
        values.applyAsDouble("rho"),
        values.applyAsDouble("eta"),
        values.applyAsDouble("gamma"),
        values.applyAsDouble("chi"),
        values.applyAsDouble("r_f"),
        values.applyAsDouble("mu_y"),
        values.applyAsDouble("sigma_y"));
  }

  static void require(String name, double value, boolean holds, String requirement) {
    if (!Double.isFinite(value) || !holds) {
      String wanted = Double.isFinite(value) ? requirement : "finite";
      throw new StageException("'" + name + "' must be " + wanted + ", not " + value + ".");
    }
  }

  /** The present value of subsistence needs, chi / r_f. */
  double floor() {
    return chi == 0 ? 0 : chi / rF;
  }

  /**
   * The aggregator (8) over U^(1 - gamma), from ln((c - chi) / U); U is the certainty equivalent.
   */
  double aggregator(double logRatio) {
    return rho * BoxCox.fromLog(logRatio, 1 - 1 / eta);
  }

  /** c - chi from the first-order condition (11), given ln U and its derivative in wealth. */
  double surplus(double logValue, double logSlope) {
    return Math.exp(eta * Math.log(rho / logSlope) + (1 - eta) * logValue);
  }

  /** Section 2.4: one less consumption over expected income, from labour and all assets. */
  double savingRate(Group group, double consumption, double expectedExcessIncome) {
    double income = group.income() + rF * group.assets() + expectedExcessIncome;
    return income == 0 ? Double.NaN : 1 - consumption / income;
  }
}
