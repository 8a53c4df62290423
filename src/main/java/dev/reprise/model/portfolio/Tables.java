package dev.reprise.model.portfolio;

import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import java.util.List;

/** The main table of Section 4's models. */
final class Tables {
  private Tables() {}

  static ModelSpec declare(ModelSpec spec) {
    return spec.mainTable(
        "Each bracket's choices",
        Column.integer("bracket"),
        Column.number("share"),
        Column.number("consumption"),
        Column.number("saving_rate"),
        Column.text("status"));
  }

  /** The saving rate counts {@code premium}, the expected excess return on stocks, as income. */
  static void write(
      ModelRun run, Economy economy, List<Group> groups, Solution solution, double premium) {
    for (Group group : groups) {
      Choice choice = solution.choice(group);
      run.main()
          .row(
              group.bracket(),
              group.share(choice.holding()),
              choice.consumption(),
              economy.savingRate(group, choice.consumption(), choice.holding() * premium),
              choice.status());
    }
  }
}
