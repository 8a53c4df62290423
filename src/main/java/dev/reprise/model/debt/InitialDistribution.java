package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** How Section 3.2 draws the agents of the first year. Patient agents come first. */
record InitialDistribution(
    int agents, int patient, int creditors, double debtToIncome, String sorting) {
  static final List<Param> PARAMS =
      List.of(
          Param.integer("agents", "the number of agents, N"),
          Economy.PATIENT_SHARE,
          Param.number("creditor_share", "the fraction of all agents who lend at first"),
          Param.number("initial_debt", "gross debt over income in the first year"),
          Param.text(
                  "debt_sorting",
                  "how patient agents' first debts are ranked against their incomes",
                  "none",
                  "negative",
                  "positive")
              .orElse("none"));

  private static final int MAX_DRAWS = 200;

  static InitialDistribution of(Params params) {
    int agents = params.integer("agents");
    params.require("agents", agents >= 4, "at least 4");
    int patient = (int) Math.round(agents * Checked.upToOne(params, "patient_share"));
    long creditors = Math.round(agents * params.number("creditor_share"));
    params.require(
        "creditor_share",
        creditors >= 1 && creditors < patient,
        "above 0 and below patient_share, so that patient agents include a lender and a debtor");
    double debt = Checked.positive(params, "initial_debt");
    return new InitialDistribution(
        agents, patient, (int) creditors, debt, params.text("debt_sorting"));
  }

  /**
   * Incomes, loans and debts are log-normal with the same spread. A population in which somebody
   * cannot pay the interest has no steady state, and is drawn again.
   */
  Population draw(Economy economy, double sd, RandomGenerator random) {
    boolean[] isPatient = new boolean[agents];
    Arrays.fill(isPatient, 0, patient, true);
    for (int attempt = 0; attempt < MAX_DRAWS; attempt++) {
      double[] income = new double[agents];
      Arrays.setAll(income, i -> random.nextGaussian());
      IncomeShocks.standardise(income);
      Arrays.setAll(income, i -> Math.exp(sd * income[i] - sd * sd / 2));
      Population drawn =
          Population.of(economy, isPatient, income, debts(economy, income, sd, random));
      if (drawn.insolvent().isEmpty()) {
        return drawn;
      }
    }
    throw new StageException(
        "In each of "
            + MAX_DRAWS
            + " populations some debtor owed more interest than income. Lower agents, "
            + "initial_debt or creditor_share, or set debt_sorting to none.");
  }

  private double[] debts(Economy economy, double[] income, double sd, RandomGenerator random) {
    double total = Vectors.sum(income);
    double secured =
        economy.impatientDebt(Vectors.sum(Arrays.copyOfRange(income, patient, agents)));
    if (secured > debtToIncome * total) {
      throw new StageException(
          String.format(
              Locale.ROOT,
              "Impatient agents alone owe %.3f of income, more than initial_debt (%s). Raise"
                  + " initial_debt or patient_share, or lower ltv.",
              secured / total,
              debtToIncome));
    }
    double[] debt = new double[patient];
    Arrays.setAll(debt, i -> Math.exp(sd * random.nextGaussian()));
    scaleToSum(debt, 0, creditors, -debtToIncome * total);
    scaleToSum(debt, creditors, patient, debtToIncome * total - secured);
    if (!sorting.equals("none")) {
      Arrays.sort(income, 0, patient);
      Arrays.sort(debt);
      if (sorting.equals("negative")) {
        double[] rising = debt.clone();
        Arrays.setAll(debt, i -> rising[patient - 1 - i]);
      }
    }
    return debt;
  }

  private static void scaleToSum(double[] values, int from, int to, double sum) {
    double factor = sum / Vectors.sum(Arrays.copyOfRange(values, from, to));
    for (int i = from; i < to; i++) {
      values[i] *= factor;
    }
  }
}
