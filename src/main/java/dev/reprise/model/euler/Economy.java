package dev.reprise.model.euler;

import dev.reprise.model.Checked;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.numerics.markov.Quadrature;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.List;

/** The appendix's household and the risks that it faces, as Table 4 lists them, made discrete. */
record Economy(
    double beta,
    double gamma,
    int periods,
    Quadrature permanent,
    Quadrature transitory,
    MarkovChain rates) {
  private static final String FROZEN =
      "The states of the interest rate lie so far apart that it never moves between them. Raise"
          + " rate_states, or lower rate_width or the size of rho.";

  static final List<Param> PARAMS =
      List.of(
          Param.number("beta", "the discount factor"),
          Param.number("gamma", "relative risk aversion"),
          Param.integer("periods", "the length of life"),
          Param.number("sigma_n", "the s.d. of the log permanent shock to income"),
          Param.number("sigma_u", "the s.d. of the log transitory shock to income"),
          Param.number("mu", "the mean net interest rate"),
          Param.number("rho", "the rate's autoregressive coefficient"),
          Param.number("sigma_r", "the s.d. of the rate's innovation"),
          Param.integer("income_points", "quadrature nodes for each shock to income").orElse(10),
          Param.integer("rate_states", "states of the rate's Tauchen chain").orElse(10),
          Param.number("rate_width", "how many s.d. the chain reaches on each side").orElse(3));

  static Economy of(Params params) {
    int points = Checked.integer(params, "income_points", 1, 40);
    return new Economy(
        Checked.positive(params, "beta"),
        Checked.positive(params, "gamma"),
        Checked.integer(params, "periods", 2, 1000),
        Quadrature.unitLognormal(points, Checked.number(params, "sigma_n", 0, 2)),
        Quadrature.unitLognormal(points, Checked.number(params, "sigma_u", 0, 2)),
        rateChain(params));
  }

  private static MarkovChain rateChain(Params params) {
    int states = Checked.integer(params, "rate_states", 1, 100);
    double rho = Checked.between(params, "rho", -1, 1);
    double sd = Checked.positive(params, "sigma_r");
    double width = Checked.positive(params, "rate_width");
    MarkovChain deviations;
    try {
      deviations = MarkovChain.tauchen(states, rho, sd, width);
    } catch (IllegalArgumentException e) {
      throw new StageException(FROZEN, e);
    }
    if (states > 1 && deviations.autocorrelation() > 1 - 1e-11) {
      throw new StageException(FROZEN);
    }
    MarkovChain rates = deviations.mapLevels(deviation -> params.number("mu") + deviation);
    params.require(
        "mu",
        rates.level(0) > -1 && Double.isFinite(rates.level(0)),
        "such that the lowest rate, rate_width s.d. below it, is above -1");
    return rates;
  }
}
