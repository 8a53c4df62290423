package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import java.util.List;
import java.util.Optional;

/** Section 4.1, solved in one state variable. */
public final class ContinuousModel implements Model {
  @Override
  public ModelSpec spec() {
    return StockMarket.declare(
            ModelSpec.named(
                "portfolio.continuous",
                "Stockholding with uninsurable income risk, in continuous time"))
        .with(Param.integer("grid_points", "steps of the grid of wealth over income").orElse(4000))
        .table(
            "formula",
            "The share that the closed form gives at this correlation, valid or not",
            Column.integer("bracket"),
            Column.number("share"));
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    StockMarket stocks = StockMarket.of(run.params());
    int points = Checked.integer(run.params(), "grid_points", 200, 20_000);
    ClosedForm formulas = stocks.formulas();
    // The rich face Merton's problem, so Assumption 2 is needed even where income is uninsurable.
    Optional<String> violation =
        stocks.insurable() ? formulas.violation(List.of()) : formulas.assumption2();
    if (violation.isPresent()) {
      throw new StageException(violation.get());
    }
    Solution solution =
        stocks.insurable() ? exact(run, formulas, groups) : numerical(run, stocks, groups, points);
    Tables.write(run, stocks.economy(), groups, solution, stocks.premium());
    for (Group group : groups) {
      boolean defined = formulas.violation(List.of(group)).isEmpty();
      run.table("formula").row(group.bracket(), defined ? formulas.share(group, 0) : Double.NaN);
    }
  }

  /** Insurable income can be borrowed against, so there is no floor and Proposition 1 holds. */
  private static Solution exact(ModelRun run, ClosedForm formulas, List<Group> groups) {
    run.diagnostic(
        "hjb_residual", HjbEquation.largestResidual(formulas, groups), HjbEquation.MEANING);
    return group ->
        formulas
            .assumption1(group)
            .map(why -> Choice.none("infeasible: " + why))
            .orElseGet(() -> Choice.of(formulas.holding(group, 0), formulas.consumption(group)));
  }

  private static Solution numerical(
      ModelRun run, StockMarket stocks, List<Group> groups, int points) {
    double richest = groups.stream().mapToDouble(g -> g.assets() / g.income()).max().orElseThrow();
    double top = Math.max(1e6, 1e3 * richest);
    ContinuousSolver rough = new ContinuousSolver(stocks, top, points / 4, null);
    ContinuousSolver half = new ContinuousSolver(stocks, top, points / 4 * 2, rough);
    ContinuousSolver full = new ContinuousSolver(stocks, top, points / 4 * 4, half);
    Solution withoutFinest = extrapolated(rough, half, 1);
    Solution best = extrapolated(withoutFinest, extrapolated(half, full, 1), 2);
    run.diagnostic(
        "iterations",
        rough.iterations() + half.iterations() + full.iterations(),
        "Newton steps, on three grids");
    run.diagnostic(
        "residual", full.lastStep(), "Largest relative change of the value in the last step");
    run.diagnostic(
        "grid_error",
        best.largestGap(withoutFinest, groups),
        "Largest change in a share without the finest of the three grids");
    return best;
  }

  /** Richardson extrapolation: each further grid, twice as fine, cancels one order of the error. */
  private static Solution extrapolated(Solution coarse, Solution fine, int order) {
    double weight = 1 / (Math.pow(2, order) - 1);
    return group -> {
      Choice first = coarse.choice(group);
      Choice second = fine.choice(group);
      return new Choice(
          second.holding() + weight * (second.holding() - first.holding()),
          second.consumption() + weight * (second.consumption() - first.consumption()),
          second.status());
    };
  }
}
