package dev.reprise.model.participation;

import dev.reprise.model.Checked;
import dev.reprise.model.participation.LogLinearEuler.Estimate;
import dev.reprise.model.participation.Simulation.Group;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Long simulations: shares, business cycles, asset prices and estimated elasticities. */
public final class SimulationModel implements Model {
  private static final int PATH_PERIODS = 400;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named(
            "participation.simulation", "Statistics of the simulated limited-participation economy")
        .with(Economy.PARAMS)
        .with(Settings.PARAMS)
        .with(AppendixSettings.PARAMS)
        .with(Solver.PARAMS)
        .with(
            Param.integer("periods", "the length of each history").orElse(60_000),
            Param.integer("burn_in", "periods dropped before it").orElse(3_000),
            Param.integer("replications", "the number of histories, in mirrored pairs").orElse(4),
            Param.integer("seed", "the seed of the shocks").orElse(1))
        .mainTable(
            "Each statistic's mean over the histories, and the standard deviation of one",
            Column.text("statistic"),
            Column.number("value"),
            Column.number("sd"),
            Column.text("status"))
        .table(
            "path",
            "The start of the first history",
            Column.integer("period"),
            Column.integer("z"),
            Column.number("capital"),
            Column.number("bonds"),
            Column.number("output"),
            Column.number("investment"),
            Column.number("stockholder_consumption"),
            Column.number("other_consumption"),
            Column.number("wealth_share"),
            Column.number("safe_rate"));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    int periods = Checked.integer(params, "periods", 100, 1_000_000);
    int burnIn = Checked.integer(params, "burn_in", 0, 1_000_000);
    int replications = Checked.integer(params, "replications", 1, 1000);
    Equilibrium equilibrium = Solver.solve(run, Economy.of(params), params.text("method"));
    Map<String, double[]> draws = new LinkedHashMap<>();
    for (int i = 0; i < replications; i++) {
      run.progress("history " + (i + 1) + " of " + replications);
      // Bonds are nearly a random walk, so mirrored pairs of histories cancel most of the noise.
      var shocks = Seeds.stream(params.integer("seed"), i / 2);
      var history = new Simulation(equilibrium, burnIn, periods, i % 2, shocks);
      if (i == 0) {
        describe(run, history);
      }
      Map<String, Double> statistics = Measures.of(history);
      statistics.putAll(elasticities(history));
      for (var entry : statistics.entrySet()) {
        draws.computeIfAbsent(entry.getKey(), key -> new double[replications])[i] =
            entry.getValue();
      }
    }
    draws.forEach(
        (name, values) -> {
          double mean = Summaries.mean(values);
          String status = Double.isNaN(mean) ? "a series is absent, constant or negative" : "ok";
          run.main().row(name, mean, sdOfOneHistory(values), status);
        });
  }

  // The first members of the pairs are independent of each other, and so are the second.
  private static double sdOfOneHistory(double[] values) {
    double variance = 0;
    for (int member = 0; member < 2; member++) {
      IntStream histories = IntStream.iterate(member, i -> i < values.length, i -> i + 2);
      variance += Summaries.variance(histories.mapToDouble(i -> values[i]).toArray()) / 2;
    }
    return Math.sqrt(variance);
  }

  // Instruments: a constant, and lags 2 to 4 of the rate and of the group's consumption growth.
  private static Map<String, Double> elasticities(Simulation history) {
    double[] rate = new double[history.periods - 1];
    Arrays.setAll(rate, t -> -Math.log(history.allocation[t].bondPrice()));
    Map<String, Double> estimates = new LinkedHashMap<>();
    for (Group group : Group.values()) {
      double[] growth = Vectors.differences(history.logConsumption(group));
      double[] variance = Arrays.copyOf(history.growthVariance(group), rate.length);
      List<double[]> instruments = LogLinearEuler.lags(rate, 2, 4);
      instruments.addAll(LogLinearEuler.lags(growth, 2, 4));
      Estimate plain = LogLinearEuler.estimate(growth, List.of(rate), instruments);
      Estimate corrected = LogLinearEuler.estimate(growth, List.of(rate, variance), instruments);
      estimates.put("eis_" + group.label(), plain.elasticity());
      estimates.put("eis_" + group.label() + "_with_variance", corrected.elasticity());
    }
    return estimates;
  }

  private static void describe(ModelRun run, Simulation history) {
    EulerErrors errors = EulerErrors.of(history.eulerError);
    run.diagnostic("path_euler_error_mean", errors.mean(), "along the first history");
    run.diagnostic("path_euler_error_max", errors.max(), "the largest of those errors");
    for (int t = 0; t < Math.min(PATH_PERIODS, history.periods); t++) {
      run.table("path")
          .row(
              t + 1,
              history.z[t],
              history.capital[t],
              history.bonds[t],
              history.output[t],
              history.investment(t),
              Math.exp(history.logConsumption(Group.STOCKHOLDER)[t]),
              Math.exp(history.logConsumption(Group.OTHER)[t]),
              history.wealthShare(t),
              history.safeRate(t));
    }
  }
}
