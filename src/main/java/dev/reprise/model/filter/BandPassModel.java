package dev.reprise.model.filter;

import dev.reprise.numerics.estimate.BandPass;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import java.util.List;

/** The band-pass filter of Christiano and Fitzgerald (2003). */
public final class BandPassModel implements Model {
  @Override
  public ModelSpec spec() {
    return TimeSeries.spec("filter.band_pass", "The Christiano-Fitzgerald band-pass filter")
        .with(band("observations"));
  }

  @Override
  public void solve(ModelRun run) {
    TimeSeries series = TimeSeries.of(run);
    run.columnLike("series", series.timeColumn(), "time");
    filter(series, run);
  }

  static List<Param> band(String unit) {
    return List.of(
        Param.number("shortest", "the shortest period that counts as cycle, in " + unit),
        Param.number("longest", "the longest period that counts as cycle, in " + unit));
  }

  static void filter(TimeSeries series, ModelRun run) {
    double shortest = run.params().number("shortest");
    double longest = run.params().number("longest");
    run.params().require("shortest", shortest >= 2, "at least 2, the shortest that data can show");
    run.params().require("longest", longest > shortest, "greater than shortest");
    series.write(BandPass.cycle(series.values(), shortest, longest), run);
  }
}
