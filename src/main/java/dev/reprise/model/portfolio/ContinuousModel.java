package dev.reprise.model.portfolio;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code portfolio.continuous}: Section 4.1, solved in one state variable. */
public final class ContinuousModel implements Model {
  @Override
  public ModelSpec spec() {
    return Economy.declare(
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
    Economy economy = Economy.of(run.params());
    int points = run.params().integer("grid_points");
    run.params().require("grid_points", points >= 200 && points <= 20_000, "from 200 to 20000");
    ClosedForm formulas = economy.formulas();
    // The rich face Merton's problem, so Assumption 2 is needed even where income is uninsurable.
    Optional<String> violation =
        economy.insurable() ? formulas.violation(List.of()) : formulas.assumption2();
    if (violation.isPresent()) {
      throw new StageException(violation.get());
    }
    Function<Group, Choice> solution =
        economy.insurable()
            ? exact(run, formulas, groups)
            : numerical(run, economy, groups, points);
    for (Group group : groups) {
      solution.apply(group).write(run, economy.household(), group, economy.premium());
      boolean defined = formulas.violation(List.of(group)).isEmpty();
      run.table("formula").row(group.bracket(), defined ? formulas.share(group, 0) : Double.NaN);
    }
  }

  /** Insurable income can be borrowed against, so there is no floor and Proposition 1 holds. */
  private static Function<Group, Choice> exact(
      ModelRun run, ClosedForm formulas, List<Group> groups) {
    run.diagnostic(
        "hjb_residual", HjbEquation.largestResidual(formulas, groups), HjbEquation.MEANING);
    return group ->
        formulas
            .assumption1(group)
            .map(why -> Choice.none("infeasible: " + why))
            .orElseGet(() -> Choice.of(formulas.holding(group, 0), formulas.consumption(group)));
  }

  private static Function<Group, Choice> numerical(
      ModelRun run, Economy economy, List<Group> groups, int points) {
    double richest = groups.stream().mapToDouble(g -> g.assets() / g.income()).max().orElseThrow();
    double top = Math.max(1e6, 1e3 * richest);
    ContinuousSolution rough = new ContinuousSolution(economy, top, points / 4, null);
    ContinuousSolution half = new ContinuousSolution(economy, top, points / 4 * 2, rough);
    ContinuousSolution full = new ContinuousSolution(economy, top, points / 4 * 4, half);
    Function<Group, Choice> withoutFinest = extrapolated(rough::choice, half::choice, 1);
    Function<Group, Choice> best =
        extrapolated(withoutFinest, extrapolated(half::choice, full::choice, 1), 2);
    run.diagnostic(
        "iterations",
        rough.iterations() + half.iterations() + full.iterations(),
        "Newton steps, on three grids");
    run.diagnostic(
        "residual", full.lastStep(), "Largest relative change of the value in the last step");
    run.diagnostic(
        "grid_error",
        Choice.largestGap(groups, best, withoutFinest),
        "Largest change in a share without the finest of the three grids");
    return best;
  }

  /** Richardson extrapolation: each further grid, twice as fine, cancels one order of the error. */
  private static Function<Group, Choice> extrapolated(
      Function<Group, Choice> coarse, Function<Group, Choice> fine, int order) {
    double weight = 1 / (Math.pow(2, order) - 1);
    return group -> {
      Choice first = coarse.apply(group);
      Choice second = fine.apply(group);
      return new Choice(
          second.holding() + weight * (second.holding() - first.holding()),
          second.consumption() + weight * (second.consumption() - first.consumption()),
          second.status());
    };
  }
}
