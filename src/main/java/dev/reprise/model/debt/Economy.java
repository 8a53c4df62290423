package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** Preferences and technology (Table 1), and the steady state without risk that they imply. */
record Economy(double beta, double gamma, double j, double delta, double ltv, double phi) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("beta", "the discount factor of patient agents"),
          Param.number("gamma", "the discount factor of impatient agents"),
          Param.number("j", "the weight of housing in utility"),
          Param.number("delta", "the depreciation rate of housing"),
          Param.number("ltv", "the most that impatient agents can borrow per unit of housing"),
          Param.number("phi", "the weight of the quadratic cost on patient agents' debt"));

  static final Param PATIENT_SHARE =
      Param.number("patient_share", "the fraction of agents who are patient");

  static Economy of(Params params) {
    double beta = Checked.between(params, "beta", 0, 1);
    double gamma = params.number("gamma");
    params.require("gamma", gamma > 0 && gamma < beta, "between 0 and beta");
    return new Economy(
        beta,
        gamma,
        Checked.positive(params, "j"),
        Checked.belowOne(params, "delta"),
        Checked.belowOne(params, "ltv"),
        Checked.notNegative(params, "phi"));
  }

  /** The gross interest rate, from (2). */
  double rate() {
    return 1 / beta;
  }

  /** The steady ratio of housing to consumption, from (3), or from (6) and (7). */
  double housingToConsumption(boolean patient) {
    return j / (patient ? 1 - beta * (1 - delta) : 1 - ltv - gamma * equityLeft());
  }

  /** What a fully mortgaged unit of housing leaves its owner next year. */
  double equityLeft() {
    return 1 - delta - ltv * rate();
  }

  /** Steady consumption, from (1). */
  double patientConsumption(double income, double debt) {
    return (income - (rate() - 1) * debt) / (1 + delta * housingToConsumption(true));
  }

  /** Steady consumption, from (4) and (5). */
  double impatientConsumption(double income) {
    return income / (1 + (delta + (rate() - 1) * ltv) * housingToConsumption(false));
  }

  double impatientDebt(double income) {
    return ltv * housingToConsumption(false) * impatientConsumption(income);
  }
}
