package dev.reprise.model.filter;

import dev.reprise.model.Checked;
import dev.reprise.numerics.estimate.HodrickPrescott;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;

/** The filter of Hodrick and Prescott (1997). */
public final class HodrickPrescottModel implements Model {
  @Override
  public ModelSpec spec() {
    return TimeSeries.spec("filter.hp", "The Hodrick-Prescott filter")
        .with(Param.number("lambda", "the trend's smoothness; 1600 is usual for quarterly data"));
  }

  @Override
  public void solve(ModelRun run) {
    double lambda = Checked.positive(run.params(), "lambda");
    TimeSeries series = TimeSeries.of(run);
    run.columnLike("series", series.timeColumn(), "time");
    series.write(HodrickPrescott.cycle(series.values(), lambda), run);
  }
}
