package dev.reprise.model.euler;

import dev.reprise.numerics.estimate.GmmFit;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code euler.estimate}: the estimators on a user's panel, or on many at once. */
public final class EstimateModel implements Model {
  /** One sample's rows of the three tables. Fits are large, so they are not kept. */
  private record Rows(
      List<@Nullable Object[]> estimates,
      List<@Nullable Object[]> fits,
      PanelReader.Read read,
      int failures) {}

  @Override
  public ModelSpec spec() {
    String[] labels =
        Arrays.stream(Estimator.values()).map(Estimator::label).toArray(String[]::new);
    return ModelSpec.named("euler.estimate", "Euler equation estimators for noisy consumption")
        .with(
            Param.texts("estimators", "which to compute; GMM-D2 needs family size", labels)
                .orElse(List.of(labels)))
        .with(Search.PARAMS)
        .input(
            "panel",
            "One row a household and year; optionally family_size, and sample to tell panels apart",
            "household",
            "year",
            "consumption",
            "real_rate")
        .mainTable(
            "Estimates, with errors that are robust, and clustered by household and by year",
            Column.text("estimator"),
            Column.text("parameter"),
            Column.number("estimate"),
            Column.number("se"),
            Column.bool("converged"),
            Column.number("se_household"),
            Column.number("se_year"),
            Column.text("status"),
            Column.text("sample"))
        .table(
            "fits",
            "Each estimator's sample, roots and tests",
            Column.text("estimator"),
            Column.text("outcome"),
            Column.integer("observations"),
            Column.integer("households"),
            Column.integer("roots"),
            Column.number("gamma_f"),
            Column.number("theta_f"),
            Column.number("j"),
            Column.integer("j_df"),
            Column.number("j_p"),
            Column.text("status"),
            Column.text("sample"))
        .table(
            "dropped",
            "Rows that no estimator could use",
            Column.text("reason"),
            Column.integer("dropped"),
            Column.text("sample"));
  }

  @Override
  public void solve(ModelRun run) {
    Search search = Search.from(run.params());
    List<String> wanted = run.params().texts("estimators");
    run.params().require("estimators", !wanted.isEmpty(), "a list of at least one estimator");
    Table table = run.input("panel");
    PanelReader reader = new PanelReader(table);
    List<int[]> samples = reader.samples();
    boolean sizeGiven = table.has("family_size");
    int used = 0;
    int failures = 0;
    for (Rows rows :
        run.parallel(
            samples.size(),
            i -> estimate(reader.read(samples.get(i)), run.params(), search, sizeGiven))) {
      rows.estimates().forEach(run.main()::row);
      rows.fits().forEach(run.table("fits")::row);
      rows.read()
          .dropped()
          .forEach(
              (drop, count) ->
                  run.table("dropped").row(drop.meaning(), count, rows.read().sample()));
      used += rows.read().panel().year().length;
      failures += rows.failures();
    }
    run.diagnostic("rows_read", table.rowCount(), "rows of the input");
    run.diagnostic("rows_dropped", table.rowCount() - used, "rows that no estimator could use");
    run.diagnostic("failures", failures, "fits that gave no estimate");
  }

  private static Rows estimate(
      PanelReader.Read read, Params params, Search search, boolean sizeGiven) {
    List<String> wanted = params.texts("estimators");
    Estimation estimation = new Estimation(read.panel(), search);
    List<String> cautions = Remarks.onPanel(read.panel(), sizeGiven && !estimation.withSize());
    List<@Nullable Object[]> estimates = new ArrayList<>();
    List<@Nullable Object[]> fits = new ArrayList<>();
    int failures = 0;
    for (Estimator estimator : Estimator.values()) {
      boolean redundant =
          estimator == Estimator.GMM_D2
              && !estimation.withSize()
              && wanted.contains(Estimator.GMM_D.label());
      if (!wanted.contains(estimator.label()) || redundant) {
        continue;
      }
      Estimate estimate = estimation.by(estimator);
      double gammaF = estimate.firstStageF(Parameter.GAMMA);
      double thetaF = estimate.firstStageF(Parameter.THETA);
      if (estimate.outcome() == EstimationStatus.SPURIOUS) {
        estimate = estimate.withoutFit();
      }
      GmmFit fit = estimate.fit();
      String status = Remarks.status(estimate, gammaF, thetaF, cautions);
      for (Estimate.Coefficient c : estimate.coefficients()) {
        estimates.add(
            cells(
                estimator.label(),
                c.parameter().label(),
                c.value(),
                c.se(),
                fit != null,
                c.seHousehold(),
                c.seYear(),
                status,
                read.sample()));
      }
      fits.add(
          cells(
              estimator.label(),
              estimate.outcome().label(),
              estimate.sample().rows(),
              estimate.sample().households().count(),
              estimator.scansForRoots() ? Integer.valueOf(estimate.roots().size()) : null,
              gammaF,
              thetaF,
              fit == null ? Double.NaN : fit.j(),
              fit == null ? null : Integer.valueOf(fit.overidentification()),
              fit == null ? Double.NaN : fit.jProbability(),
              status,
              read.sample()));
      failures += fit == null ? 1 : 0;
    }
    return new Rows(estimates, fits, read, failures);
  }

  private static @Nullable Object[] cells(@Nullable Object... values) {
    return values;
  }
}
