package dev.reprise.model.debt;

import dev.reprise.model.IncomeChain;
import dev.reprise.numerics.MarkovChain;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import java.util.List;

/** The parameters that the two non-linear models share. */
record NonlinearSetup(
    Economy economy,
    double patientShare,
    double debtLimit,
    double sigma,
    int policyPoints,
    int histogramPoints) {
  static final List<Param> PARAMS =
      List.of(
          Economy.PATIENT_SHARE,
          Param.number("debt_limit", "the most that a patient agent may owe, over mean income"),
          Param.number("sigma", "risk aversion (footnote 41), if utility is not logarithmic")
              .optional(),
          Param.integer("policy_points", "the size of the grid for choices").orElse(300),
          Param.integer("histogram_points", "the size of the grid for the distribution")
              .orElse(2000));

  private static final int MAX_STATES = 50;

  static NonlinearSetup of(Params params) {
    NonlinearSetup s =
        new NonlinearSetup(
            Economy.of(params),
            Economy.patientShare(params),
            params.number("debt_limit"),
            params.has("sigma") ? params.number("sigma") : 1,
            params.integer("policy_points"),
            params.integer("histogram_points"));
    params.require(
        "debt_limit", s.debtLimit >= 0 && Double.isFinite(s.debtLimit), "zero or positive");
    double leastSigma = s.economy.j() / (1 + s.economy.j());
    params.require(
        "sigma",
        s.sigma > leastSigma && s.sigma <= 20,
        "at most 20 and above j / (1 + j), so that utility is concave");
    params.require(
        "debt_limit",
        s.debtLimit > 0 || (s.economy.ltv() > 0 && s.patientShare < 1),
        "positive when nobody has a mortgage, since without loans no interest rate is determined");
    params.require(
        "policy_points", s.policyPoints >= 20 && s.policyPoints <= 5000, "between 20 and 5000");
    params.require(
        "histogram_points",
        s.histogramPoints >= 100 && s.histogramPoints <= 50_000,
        "between 100 and 50000");
    return s;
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
        utility(), income, e.beta(), e.delta(), e.phi(), debtLimit * income.mean(), 0);
  }

  Household impatient(MarkovChain income) {
    Economy e = economy;
    return new Household(utility(), income, e.gamma(), e.delta(), 0, 0, e.ltv());
  }

  private Utility utility() {
    return new Utility(economy.j(), sigma);
  }
}
