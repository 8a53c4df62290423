package dev.reprise.model.debt;

import dev.reprise.model.Checked;
import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The experiment of Sections 3 to 5, replicated with fresh agents and fresh individual shocks. */
public final class SimulateModel implements Model {
  private static final int MAX_REPLICATIONS = 20_000;

  @Override
  public ModelSpec spec() {
    return ModelSpec.named("debt.simulate", "Replications of the linear economy")
        .with(Economy.PARAMS)
        .with(InitialDistribution.PARAMS)
        .with(Aggregates.PARAMS)
        .with(
            Aggregates.RHO_Z,
            Param.matrix(
                    "other_components",
                    "further parts of individual income, each as [persistence, share of the "
                        + "change in variance]; the part with rho_z takes the rest")
                .optional(),
            Param.text(
                    "shocks", "which shocks act", "all", "aggregate", "income", "ltv", "inequality")
                .orElse("all"),
            Param.integer("replications", "the number of simulations").orElse(500),
            Param.flag("detailed", "whether to measure spending and inequality too").orElse(true),
            DrawModel.SEED)
        .input(
            "drivers",
            "the shocks' paths, and optionally the debt_growth of the data",
            "year",
            "log_income",
            "ltv_change",
            "sd_log_earnings")
        .mainTable(
            "Each series in each year, over replications",
            summaryColumns(Column.text("series"), Column.integer("year")))
        .table(
            "moments",
            "Each statistic of the whole sample, over replications",
            summaryColumns(Column.text("moment")));
  }

  @Override
  public void solve(ModelRun run) {
    Params params = run.params();
    Economy economy = Economy.of(params);
    InitialDistribution initial = InitialDistribution.of(params);
    int replications = Checked.integer(params, "replications", 1, MAX_REPLICATIONS);
    Years years = new Years(run, "drivers");
    String shocks = params.text("shocks");
    double[] none = new double[years.count()];
    Aggregates aggregates =
        Aggregates.of(
            params,
            Set.of("all", "aggregate", "income").contains(shocks)
                ? years.numbers("log_income")
                : none,
            Set.of("all", "aggregate", "ltv").contains(shocks)
                ? years.numbers("ltv_change")
                : none);
    List<IncomeShocks.Component> components =
        Set.of("all", "inequality").contains(shocks) ? components(params) : List.of();
    years.requireRoomFor((long) initial.agents() * Math.max(1, components.size()));
    double[] sd = years.positiveNumbers("sd_log_earnings");
    double[] observed = years.optionalNumbers("debt_growth");
    IntFunction<Simulation> simulate =
        replication -> {
          RandomGenerator random = Seeds.stream(params.integer("seed"), replication);
          Population people = initial.draw(economy, sd[0], random);
          List<IncomeShocks.History> histories =
              IncomeShocks.draw(people.income(), sd, components, random);
          return Simulation.of(economy, people, aggregates, histories);
        };
    boolean detailed = params.flag("detailed");
    List<Measures> results =
        run.parallel(replications, r -> new Measures(simulate.apply(r), observed, detailed));
    write(run, years, results);
    run.diagnostic(
        "market_residual",
        results.stream().mapToDouble(Measures::residual).max().orElseThrow(),
        "The largest first-order excess demand for bonds in any replication, over income");
    run.diagnostic(
        "inequality_gap",
        inequalityGap(sd, components),
        "The most by which the shocks miss the given s.d. of log earnings");
    simulate.apply(0).checkConstraint(run);
  }

  private static List<IncomeShocks.Component> components(Params params) {
    List<IncomeShocks.Component> components = new ArrayList<>();
    double rest = 1;
    if (params.has("other_components")) {
      for (double[] part : params.matrix("other_components")) {
        params.require(
            "other_components",
            part.length == 2 && Math.abs(part[0]) <= 1 && part[1] >= 0 && part[1] <= rest + 1e-12,
            "pairs of a persistence between -1 and 1 and a share, with shares that total at most 1");
        components.add(new IncomeShocks.Component(part[0], part[1]));
        rest -= part[1];
      }
    }
    double rho = Checked.number(params, "rho_z", -1, 1);
    components.add(0, new IncomeShocks.Component(rho, Math.max(0, rest)));
    return components;
  }

  private static double inequalityGap(double[] sd, List<IncomeShocks.Component> components) {
    double[] total = new double[sd.length];
    for (IncomeShocks.Component component : components) {
      double[] variance = IncomeShocks.variances(sd, component);
      for (int t = 1; t < sd.length; t++) {
        variance[t] += component.persistence() * component.persistence() * variance[t - 1];
      }
      Vectors.addScaled(total, 1, variance);
    }
    return IntStream.range(0, sd.length)
        .mapToDouble(t -> Math.abs(Math.sqrt(sd[0] * sd[0] + total[t]) - sd[t]))
        .max()
        .orElseThrow();
  }

  private static void write(ModelRun run, Years years, List<Measures> results) {
    for (String name : results.get(0).series().keySet()) {
      List<double[]> paths = results.stream().map(result -> result.series().get(name)).toList();
      for (int t = 0; t < years.count(); t++) {
        int year = t;
        run.main().row(summary(paths.stream().mapToDouble(p -> p[year]), name, years.year(t)));
      }
    }
    for (String name : results.get(0).moments().keySet()) {
      Stream<Double> values = results.stream().map(result -> result.moments().get(name));
      run.table("moments").row(summary(values.mapToDouble(Double::doubleValue), name));
    }
  }

  private static Column[] summaryColumns(Column... keys) {
    Stream<Column> summaries = Stream.of("median", "p10", "p90", "se").map(Column::number);
    return Stream.concat(Stream.of(keys), summaries).toArray(Column[]::new);
  }

  private static Object[] summary(DoubleStream replications, Object... keys) {
    double[] values = replications.sorted().toArray();
    Stream<Double> summaries =
        Stream.of(
            Summaries.median(values),
            Summaries.quantile(values, 0.1),
            Summaries.quantile(values, 0.9),
            Summaries.medianError(values, 1));
    return Stream.concat(Stream.of(keys), summaries).toArray();
  }
}
