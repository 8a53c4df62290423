package dev.reprise.model.portfolio;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.table.Column;
import java.util.List;
import java.util.Optional;

/** The closed form with one parameter changed at a time. */
public final class SensitivityModel implements Model {
  @Override
  public ModelSpec spec() {
    return Calibration.declare(
            ModelSpec.named(
                "portfolio.sensitivity", "The closed form, one parameter changed at a time"))
        .input("changes", "One row an exercise", "parameter", "value")
        .mainTable(
            "Each bracket's choices in each exercise",
            Column.text("parameter"),
            Column.number("value"),
            Column.integer("bracket"),
            Column.integer("asset"),
            Column.number("share"),
            Column.number("saving_rate"),
            Column.text("status"));
  }

  @Override
  public void solve(ModelRun run) {
    List<Group> groups = Group.read(run);
    Calibration benchmark = Calibration.of(run.params());
    List<String> names = run.input("changes").texts("parameter");
    double[] values = run.input("changes").numbers("value");
    double residual = 0;
    for (int change = 0; change < values.length; change++) {
      ClosedForm solution = benchmark.with(List.of(names.get(change)), values[change]).closedForm();
      for (Group group : groups) {
        Optional<String> violation = solution.violation(List.of(group));
        boolean solved = violation.isEmpty();
        for (int asset = 0; asset < benchmark.assets(); asset++) {
          run.main()
              .row(
                  names.get(change),
                  values[change],
                  group.bracket(),
                  asset + 1,
                  solved ? solution.share(group, asset) : Double.NaN,
                  solved ? solution.savingRate(group) : Double.NaN,
                  violation.orElse("ok"));
        }
      }
      residual = Math.max(residual, HjbEquation.largestResidual(solution, groups));
    }
    run.diagnostic("hjb_residual", residual, HjbEquation.MEANING);
  }
}
