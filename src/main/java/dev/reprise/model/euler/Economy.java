package dev.reprise.model.euler;

import dev.reprise.numerics.MarkovChain;
import dev.reprise.numerics.Quadrature;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The appendix's household and the risks that it faces, as Table 4 lists them, made discrete. */
record Economy(
    double beta,
    double gamma,
    int periods,
    Quadrature permanent,
    Quadrature transitory,
    MarkovChain rates) {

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

  static Economy from(Params params) {
    for (String name : List.of("beta", "gamma", "sigma_r", "rate_width")) {
      params.require(
          name, params.number(name) > 0 && Double.isFinite(params.number(name)), "positive");
    }
    for (String name : List.of("sigma_n", "sigma_u")) {
      params.require(name, params.number(name) >= 0 && params.number(name) <= 2, "from 0 to 2");
    }
    params.require("rho", Math.abs(params.number("rho")) < 1, "between -1 and 1");
    int points = Counts.between(params, "income_points", 1, 40);
    MarkovChain rates =
        MarkovChain.tauchen(
                Counts.between(params, "rate_states", 1, 100),
                params.number("rho"),
                params.number("sigma_r"),
                params.number("rate_width"))
            .mapLevels(deviation -> params.number("mu") + deviation);
    params.require(
        "mu",
        rates.level(0) > -1 && Double.isFinite(rates.level(0)),
        "such that the lowest rate, rate_width s.d. below it, is above -1");
    return new Economy(
        params.number("beta"),
        params.number("gamma"),
        Counts.between(params, "periods", 2, 1000),
        Quadrature.unitLognormal(points, params.number("sigma_n")),
        Quadrature.unitLognormal(points, params.number("sigma_u")),
        rates);
  }
}
