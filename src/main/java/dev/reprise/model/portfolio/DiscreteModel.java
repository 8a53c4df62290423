package dev.reprise.model.portfolio;

import dev.reprise.model.Checked;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import java.util.List;

/** Section 4.2, solved in one state variable. */
public final class DiscreteModel implements Model {
  @Override
  public ModelSpec spec() {
    return StockMarket.declare(
            ModelSpec.named(
                "portfolio.discrete", "Stockholding with uninsurable income risk, in yearly steps"))
        .with(
            Param.integer("grid_points", "levels of saving over income").orElse(160), Shocks.NODES);
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    StockMarket stocks = StockMarket.of(run.params());
    int points = Checked.integer(run.params(), "grid_points", 40, 2000);
    int nodes = Shocks.nodes(run.params());
    double richest = groups.stream().mapToDouble(g -> g.assets() / g.income()).max().orElseThrow();
    double top = Math.max(1e4, 100 * richest);
    DiscreteSolver half = new DiscreteSolver(stocks, top, points / 2, nodes - 1, null);
    DiscreteSolver full = new DiscreteSolver(stocks, top, points, nodes, half);
    Tables.write(run, stocks.economy(), groups, full, stocks.yearlyPremium());
    run.diagnostic(
        "iterations", half.iterations() + full.iterations(), "Bellman steps, on two grids");
    run.diagnostic(
        "residual", full.residual(), "Largest relative change of the value in the last step");
    run.diagnostic(
        "grid_error",
        full.largestGap(half, groups),
        "Largest change in a share on halving the grid and dropping a quadrature node");
    run.diagnostic(
        "euler_error", full.eulerError(), "Largest relative error in consumption between nodes");
  }
}
