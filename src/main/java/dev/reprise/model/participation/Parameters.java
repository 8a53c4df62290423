package dev.reprise.model.participation;

import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;

/** The parameters that the study's equilibrium models share, and their checks. */
final class Parameters {
  static final String TIME_ITERATION = "time_iteration";
  static final String APPENDIX = "appendix";

  private static final int MAX_NODES = 100_000;
  private static final int MAX_APPENDIX_NODES = 1_000_000;

  static final List<Param> SHARED =
      List.of(
          Param.number("beta", "the discount factor"),
          Param.number("eis_stockholder", "the stockholders' elasticity of substitution over time"),
          Param.number("eis_other", "the non-stockholders' elasticity of substitution over time"),
          Param.number("risk_aversion", "both groups' relative risk aversion"),
          Param.number("participation", "the share of people who hold capital"),
          Param.number("theta", "capital's share of output"),
          Param.number("delta", "the depreciation rate"),
          Param.number("shock_sd", "productivity is 1 plus or minus this"),
          Param.number("shock_persistence", "the autocorrelation of productivity"),
          Param.number("limit_stockholder", "what a stockholder may owe, in steady-state wages"),
          Param.number("limit_other", "what a non-stockholder may owe, in steady-state wages"),
          Param.number("capital_range", "the least reach of the grid, over steady-state capital")
              .orElse(0.25),
          Param.integer("capital_points", "grid points for capital in that range").orElse(12),
          Param.integer("bond_points", "grid points for bonds").orElse(80),
          Param.number("tolerance", "the last change in log consumption and value").orElse(1e-9),
          Param.integer("max_iterations", "the most steps of time iteration").orElse(5000),
          Param.integer("appendix_wealth_points", "its grid points for own wealth").orElse(80),
          Param.integer("appendix_capital_points", "its grid points for capital").orElse(8),
          Param.integer("appendix_bond_points", "its grid points for bonds").orElse(30));

  static final List<Param> METHOD =
      List.of(
          Param.text("method", "the algorithm", TIME_ITERATION, APPENDIX).orElse(TIME_ITERATION),
          Param.number("damping", "the share of each update that the appendix's algorithm applies")
              .orElse(0.3),
          Param.integer("max_passes", "the most passes of the appendix's algorithm").orElse(300));

  private Parameters() {}

  static Economy economy(Params params) {
    double beta = fraction(params, "beta");
    double aversion = atLeastZero(params, "risk_aversion");
    double participation = params.number("participation");
    params.require("participation", participation > 0 && participation <= 1, "above 0, at most 1");
    double delta = params.number("delta");
    params.require("delta", delta >= 0 && delta <= 1, "from 0 to 1");
    double shock = params.number("shock_sd");
    params.require("shock_sd", shock >= 0 && shock < 1, "at least 0 and below 1");
    double persistence = params.number("shock_persistence");
    params.require("shock_persistence", Math.abs(persistence) < 1, "strictly between -1 and 1");
    return new Economy(
            new Preferences(beta, positive(params, "eis_stockholder"), aversion),
            new Preferences(beta, positive(params, "eis_other"), aversion),
            participation,
            fraction(params, "theta"),
            delta,
            shock,
            persistence,
            0,
            0)
        .withLimits(atLeastZero(params, "limit_stockholder"), atLeastZero(params, "limit_other"));
  }

  static Settings settings(Params params) {
    int capitals = whole(params, "capital_points", 4, 200);
    return new Settings(
        capitals,
        whole(params, "bond_points", 4, MAX_NODES / capitals),
        fraction(params, "capital_range"),
        positive(params, "tolerance"),
        whole(params, "max_iterations", 1, 1_000_000));
  }

  static AppendixAlgorithm.Sizes appendixSizes(Params params) {
    int capitals = whole(params, "appendix_capital_points", 4, 100);
    int bonds = whole(params, "appendix_bond_points", 4, 500);
    int most = MAX_APPENDIX_NODES / (capitals * bonds);
    return new AppendixAlgorithm.Sizes(
        whole(params, "appendix_wealth_points", 10, most), capitals, bonds);
  }

  static int whole(Params params, String name, int least, int most) {
    int value = params.integer(name);
    params.require(name, value >= least && value <= most, "from " + least + " to " + most);
    return value;
  }

  private static double fraction(Params params, String name) {
    double value = params.number(name);
    params.require(name, value > 0 && value < 1, "strictly between 0 and 1");
    return value;
  }

  private static double positive(Params params, String name) {
    double value = params.number(name);
    params.require(name, value > 0 && Double.isFinite(value), "positive and finite");
    return value;
  }

  private static double atLeastZero(Params params, String name) {
    double value = params.number(name);
    params.require(name, value >= 0 && Double.isFinite(value), "at least 0 and finite");
    return value;
  }
}
