package dev.reprise.model.filter;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.Arrays;

/** {@code debt.band_pass}, the released name of the band-pass filter for yearly data. */
public final class YearlyBandPassModel implements Model {
  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.band_pass", "filter.band_pass for a yearly series")
        .with(BandPassModel.band("years"))
        .input("series", "a value for each year", "year", "value")
        .mainTable(
            "The series in two parts",
            Column.integer("year"),
            Column.number("trend"),
            Column.number("cycle"));
  }

  @Override
  public void solve(ModelRun run) {
    Table input = run.input("series");
    double[] values = TimeSeries.of(input, "year", "value").values();
    long[] years = Arrays.stream(input.integers("year")).sorted().toArray();
    if (years[1] != years[0] + 1) {
      throw new StageException(
          "'series' must have one row for each year. Use filter.band_pass for longer steps.");
    }
    BandPassModel.filter(
        new TimeSeries("year", Arrays.stream(years).<Object>mapToObj(y -> y).toList(), values),
        run);
  }
}
