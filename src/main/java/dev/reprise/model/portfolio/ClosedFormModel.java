package dev.reprise.model.portfolio;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import java.util.List;
import java.util.Optional;

/** Proposition 1 for any number of risky assets. */
public final class ClosedFormModel implements Model {
  @Override
  public ModelSpec spec() {
    return Calibration.declare(
            ModelSpec.named(
                "portfolio.closed_form", "Portfolios and saving with insurable income risk"))
        .mainTable(
            "Each bracket's share in each risky asset",
            Column.integer("bracket"),
            Column.integer("asset"),
            Column.number("share"),
            Column.number("consumption"),
            Column.number("saving_rate"),
            Column.number("value"))
        .table(
            "households",
            "Each bracket's wealth and welfare, and the derivatives of its saving rate",
            Column.integer("bracket"),
            Column.number("discretionary_wealth"),
            Column.number("certainty_equivalent"),
            Column.number("saving_rate_in_assets"),
            Column.number("saving_rate_in_income"));
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    ClosedForm solution = Calibration.of(run.params()).closedForm();
    Optional<String> violation = solution.violation(groups);
    if (violation.isPresent()) {
      throw new StageException(violation.get());
    }
    for (Group group : groups) {
      for (int asset = 0; asset < solution.market().size(); asset++) {
        run.main()
            .row(
                group.bracket(),
                asset + 1,
                solution.share(group, asset),
                solution.consumption(group),
                solution.savingRate(group),
                solution.value(group));
      }
      run.table("households")
          .row(
              group.bracket(),
              solution.discretionaryWealth(group),
              solution.certaintyEquivalent(group),
              solution.savingRateInAssets(group),
              solution.savingRateInIncome(group));
    }
    run.diagnostic("r_y", solution.rY(), "Discount rate of labour income");
    run.diagnostic("xi", solution.xi(), "Propensity to consume out of discretionary wealth");
    run.diagnostic("nu", solution.nu(), "Squared Sharpe ratio of the best portfolio");
    run.diagnostic(
        "hjb_residual", HjbEquation.largestResidual(solution, groups), HjbEquation.MEANING);
  }
}
