package dev.reprise.model.debt;

import dev.reprise.numerics.estimate.BandPass;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.table.Column;

/** Splits a yearly series into trend and cycle, as Appendix A.2 does with log real income. */
public final class BandPassModel implements Model {
  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.band_pass", "The Christiano-Fitzgerald band-pass filter")
        .with(
            Param.number("shortest", "the shortest period that counts as cycle, in years"),
            Param.number("longest", "the longest period that counts as cycle, in years"))
        .input("series", "a value for each year", "year", "value")
        .mainTable(
            "The series in two parts",
            Column.integer("year"),
            Column.number("trend"),
            Column.number("cycle"));
  }

  @Override
  public void solve(ModelRun run) {
    double shortest = run.params().number("shortest");
    double longest = run.params().number("longest");
    run.params().require("shortest", shortest >= 2, "at least 2, the shortest that data can show");
    run.params().require("longest", longest > shortest, "greater than shortest");
    Years years = new Years(run, "series");
    double[] values = years.numbers("value");
    double[] cycle = BandPass.cycle(values, shortest, longest);
    for (int t = 0; t < values.length; t++) {
      run.main().row(years.year(t), values[t] - cycle[t], cycle[t]);
    }
    run.diagnostic("cycle_mean", Summaries.mean(cycle), "The cycle's mean, zero in a long sample");
  }
}
