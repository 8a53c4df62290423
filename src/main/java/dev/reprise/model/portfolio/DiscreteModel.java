package dev.reprise.model.portfolio;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import java.util.List;

/** {@code portfolio.discrete}: Section 4.2, solved in one state variable. */
public final class DiscreteModel implements Model {
  @Override
  public ModelSpec spec() {
    return Economy.declare(
            ModelSpec.named(
                "portfolio.discrete", "Stockholding with uninsurable income risk, in yearly steps"))
        .with(
            Param.integer("grid_points", "levels of saving over income").orElse(160),
            Shocks.nodesParam());
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    Economy economy = Economy.of(run.params());
    int points = run.params().integer("grid_points");
    run.params().require("grid_points", points >= 40 && points <= 2000, "from 40 to 2000");
    int nodes = Shocks.nodes(run.params());
    double richest = groups.stream().mapToDouble(g -> g.assets() / g.income()).max().orElseThrow();
    double top = Math.max(1e4, 100 * richest);
    DiscreteSolution half = new DiscreteSolution(economy, top, points / 2, nodes - 1, null);
    DiscreteSolution full = new DiscreteSolution(economy, top, points, nodes, half);
    for (Group group : groups) {
      full.choice(group).write(run, economy.household(), group, economy.yearlyPremium());
    }
    run.diagnostic(
        "iterations", half.iterations() + full.iterations(), "Bellman steps, on two grids");
    run.diagnostic(
        "residual", full.residual(), "Largest relative change of the value in the last step");
    run.diagnostic(
        "grid_error",
        Choice.largestGap(groups, full::choice, half::choice),
        "Largest change in a share on halving the grid and dropping a quadrature node");
    run.diagnostic(
        "euler_error", full.eulerError(), "Largest relative error in consumption between nodes");
  }
}
