package dev.reprise.model.debt;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The paths of the two aggregate shocks, what agents expect of them, and how they enter. */
record Aggregates(
    double[] logIncome, double[] ltvChange, double rhoA, double rhoM, boolean inLogs) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("rho_a", "the persistence that agents expect of aggregate income"),
          Param.number("rho_m", "the persistence that agents expect of the loan-to-value ratio"),
          Param.text(
                  "approximation",
                  "linear in logs, as in footnote 14, or in levels",
                  "logs",
                  "levels")
              .orElse("logs"));

  static final Param RHO_Z = Param.number("rho_z", "the persistence of individual income");

  static Aggregates of(Params params, double[] logIncome, double[] ltvChange) {
    return new Aggregates(
        logIncome,
        ltvChange,
        persistence(params, "rho_a"),
        persistence(params, "rho_m"),
        params.text("approximation").equals("logs"));
  }

  static double persistence(Params params, String name) {
    params.require(name, Math.abs(params.number(name)) <= 1, "between -1 and 1");
    return params.number(name);
  }

  /**
   * What each shock adds to earnings. In logs that is its first-order effect; in levels it is the
   * exact effect, given the shocks before it in the list.
   */
  List<Shock> shocks(double[] steadyIncome, List<IncomeShocks.History> histories) {
    int years = logIncome.length;
    int size = steadyIncome.length;
    double[] noChange = new double[years];
    double[][] aggregate = new double[years][size];
    double[][][] individual = new double[histories.size()][years][];
    for (int t = 0; t < years; t++) {
      double growth = inLogs ? logIncome[t] : Math.expm1(logIncome[t]);
      Vectors.addScaled(aggregate[t], growth, steadyIncome);
      double[] base = steadyIncome;
      double[] lastAdded = aggregate[t];
      for (int h = 0; h < histories.size(); h++) {
        double[] logZ = histories.get(h).logZ()[t];
        if (!inLogs) {
          base = base.clone();
          Vectors.addScaled(base, 1, lastAdded);
          logZ = Arrays.stream(logZ).map(Math::expm1).toArray();
        }
        lastAdded = Vectors.times(base, logZ);
        individual[h][t] = lastAdded;
      }
    }
    List<Shock> shocks = new ArrayList<>();
    shocks.add(new Shock(rhoA, aggregate, noChange));
    if (Arrays.stream(ltvChange).anyMatch(change -> change != 0)) {
      double[][] noIncome = new double[years][];
      Arrays.fill(noIncome, new double[size]);
      shocks.add(new Shock(rhoM, noIncome, ltvChange));
    }
    for (int h = 0; h < histories.size(); h++) {
      shocks.add(new Shock(histories.get(h).persistence(), individual[h], noChange));
    }
    return shocks;
  }
}
