package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.List;

/** Section 6's economy: Table 1, with a limit on patient agents' debt. */
record NonlinearEconomy(Economy economy, double patientShare, double debtLimit, Utility utility) {
  static final List<Param> PARAMS =
      List.of(
          Economy.PATIENT_SHARE,
          Param.number("debt_limit", "the most that a patient agent may owe, over mean income"),
          Param.number("sigma", "risk aversion (footnote 41), if utility is not logarithmic")
              .optional());

  private static final int MAX_STATES = 50;

  static NonlinearEconomy of(Params params) {
    Economy economy = Economy.of(params);
    double share = Checked.upToOne(params, "patient_share");
    double limit = Checked.notNegative(params, "debt_limit");
    double sigma = params.has("sigma") ? params.number("sigma") : 1;
    params.require(
        "sigma",
        sigma > economy.j() / (1 + economy.j()) && sigma <= 20,
        "at most 20 and above j / (1 + j), so that utility is concave");
    params.require(
        "debt_limit",
        limit > 0 || (economy.ltv() > 0 && share < 1),
        "positive when nobody has a mortgage, since without loans no interest rate is determined");
    return new NonlinearEconomy(economy, share, limit, new Utility(economy.j(), sigma));
  }

  static MarkovChain chain(ModelRun run, String input) {
    MarkovChain chain = IncomeChain.read(run, input);
    if (chain.size() > MAX_STATES) {
      throw new StageException(
          "'"
              + input
              + "' has "
              + chain.size()
              + " states, above the limit of "
              + MAX_STATES
              + ". Use a coarser chain.");
    }
    run.params()
        .require(
            "phi",
            run.params().number("phi") > 0 || IncomeChain.hasRisk(chain),
            "positive when income has no risk, or else any distribution of debt is stationary");
    return chain;
  }

  Household patient(MarkovChain income) {
    Economy e = economy;
    return new Household(
        utility, income, e.beta(), e.delta(), e.phi(), debtLimit * income.mean(), 0);
  }

  Household impatient(MarkovChain income) {
    Economy e = economy;
    return new Household(utility, income, e.gamma(), e.delta(), 0, 0, e.ltv());
  }
}
