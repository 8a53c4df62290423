package dev.reprise.model.portfolio;

import dev.reprise.stage.ModelRun;
import java.util.List;
import java.util.function.Function;

/** What a household holds in stocks and consumes, or why a solver has no answer for it. */
record Choice(double holding, double consumption, String status) {
  static Choice of(double holding, double consumption) {
    return new Choice(holding, consumption, "ok");
  }

  static Choice none(String why) {
    return new Choice(Double.NaN, Double.NaN, why);
  }

  static Choice infeasible(double resources, double needs) {
    return none(
        "infeasible: income can fall toward zero, so subsistence is safe only with "
            + Numbers.brief(needs)
            + " in hand, and this bracket has "
            + Numbers.brief(resources));
  }

  void write(ModelRun run, Household household, Group group, double premium) {
    run.main()
        .row(
            group.bracket(),
            group.share(holding),
            consumption,
            household.savingRate(group, consumption, holding * premium),
            status);
  }

  /** The largest difference in the stock share, over the groups for which both have one. */
  static double largestGap(
      List<Group> groups, Function<Group, Choice> first, Function<Group, Choice> second) {
    return groups.stream()
        .mapToDouble(g -> Math.abs(g.share(first.apply(g).holding - second.apply(g).holding)))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
