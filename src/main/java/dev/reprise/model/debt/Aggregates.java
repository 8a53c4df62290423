package dev.reprise.model.debt;

import dev.reprise.model.Checked;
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
        Checked.number(params, "rho_a", -1, 1),
        Checked.number(params, "rho_m", -1, 1),
        params.text("approximation").equals("logs"));
  }

  /**
   * What each shock adds to earnings. In logs that is its first-order effect; in levels it is the
   * exact effect, given the shocks before it in the list.
   */
  List<Shock> shocks(double[] steadyIncome, List<IncomeShocks.History> histories) {
    int years = logIncome.length;
    double[] growth = inLogs ? logIncome : Arrays.stream(logIncome).map(Math::expm1).toArray();
    List<Shock> shocks = new ArrayList<>();
    shocks.add(Shock.aggregate(rhoA, steadyIncome, growth, new double[years]));
    if (Arrays.stream(ltvChange).anyMatch(change -> change != 0)) {
      shocks.add(Shock.aggregate(rhoM, steadyIncome, new double[years], ltvChange));
    }
    for (IncomeShocks.History history : histories) {
      double[][] added = new double[years][];
      for (int t = 0; t < years; t++) {
        double[] logZ = history.logZ()[t];
        added[t] =
            inLogs ? Vectors.times(steadyIncome, logZ) : exact(steadyIncome, shocks, t, logZ);
      }
      shocks.add(Shock.individual(history.persistence(), added));
    }
    return shocks;
  }

  private static double[] exact(double[] steady, List<Shock> earlier, int year, double[] logZ) {
    double[] income = steady.clone();
    for (Shock shock : earlier) {
      Vectors.addScaled(income, shock.scale()[year], shock.pattern()[year]);
    }
    Arrays.setAll(income, i -> income[i] * Math.expm1(logZ[i]));
    return income;
  }
}
