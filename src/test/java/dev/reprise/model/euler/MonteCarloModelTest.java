package dev.reprise.model.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.Workers;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonteCarloModelTest {
  private static final Workers THREADS =
      new Workers() {
        @Override
        public <T> List<T> parallel(int count, IntFunction<T> work) {
          return IntStream.range(0, count).parallel().mapToObj(work).toList();
        }

        @Override
        public void progress(String message) {}
      };

  private static ModelRun run(Workers workers, Object... changes) {
    Map<String, Object> params = Paper.with(changes);
    params.putIfAbsent("panel_years", List.of(15, 25));
    params.put("noise_variances", List.of(0.004));
    return ModelRun.solve(new MonteCarloModel(), params, Map.of(), workers);
  }

  private static double[] medians(Table table, String parameter) {
    double[] all = table.numbers("median");
    return IntStream.range(0, all.length)
        .filter(i -> parameter.equals(table.value(i, "parameter")))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static void meets(String rates, double allowance, double... reference) {
    Table table = run(Workers.SERIAL, "rates", rates, "replications", 1000).main().build();
    double[] gamma = medians(table, "gamma");
    assertThat(gamma).hasSameSizeAs(reference);
    for (int i = 0; i < reference.length; i++) {
      assertThat(gamma[i]).isCloseTo(reference[i], within(i % 4 == 3 ? 0.6 : allowance));
    }
    double[] beta = medians(table, "beta");
    assertThat(new double[] {beta[1], beta[2], beta[4], beta[5]})
        .containsOnly(new double[] {0.9505}, within(0.002));
    assertThat(medians(table, "nu")).containsOnly(new double[] {0.004}, within(0.0002));
    assertThat(table.numbers("noise_share")).containsOnly(new double[] {0.94}, within(0.005));
  }

  @Test
  void meetsAnIndependentSimulationsMedians() {
    meets("household", 0.3, 4.02, 3.77, 3.67, 3.26, 4.02, 3.94, 3.87, 3.46);
    meets("common", 0.4, 2.44, 2.28, 1.80, 2.24, 2.98, 2.77, 2.37, 2.63);
  }

  @Test
  void drawsAreTheSameOnAnyThreadsAndFromSimulatingThenEstimating() {
    Object[] small = {"periods", 30, "replications", 12, "panel_years", List.of(15)};
    double[] serial = run(Workers.SERIAL, small).table("draws").build().numbersOrNaN("gamma_hat");
    assertThat(run(THREADS, small).table("draws").build().numbersOrNaN("gamma_hat"))
        .isEqualTo(serial);

    Table panels =
        ModelRun.solve(
                new SimulateModel(),
                Paper.with("periods", 30, "replications", 12, "years", 15, "nu", 0.004),
                Map.of())
            .main()
            .build();
    Table agmm =
        ModelRun.solve(
                new EstimateModel(), Map.of("estimators", List.of("AGMM")), Map.of("panel", panels))
            .main()
            .build();
    assertThat(agmm.numbers("estimate")).containsExactly(Arrays.copyOf(serial, 12), within(1e-8));
  }

  private static double[] where(Table table, String column, String value, String wanted) {
    double[] all = table.numbersOrNaN(wanted);
    return IntStream.range(0, all.length)
        .filter(i -> value.equals(table.value(i, column)))
        .filter(i -> "GMM-D".equals(table.value(i, "estimator")))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  @Test
  void theScreenedAlternativeIsWhatARunWithTheScreenSolves() {
    ModelRun all =
        run(
            Workers.SERIAL,
            "periods",
            30,
            "replications",
            30,
            "rates",
            "common",
            "keep_spurious",
            true);
    ModelRun screen = run(Workers.SERIAL, "periods", 30, "replications", 30, "rates", "common");
    double[] screened = where(all.table("alternatives").build(), "rule", "screened", "gamma_hat");
    assertThat(screened)
        .containsExactly(where(screen.table("draws").build(), "outcome", "solved", "gamma_hat"));
    assertThat(where(all.table("draws").build(), "outcome", "solved", "gamma_hat"))
        .hasSizeGreaterThan(screened.length);
  }

  @Test
  void otherSearchesAgreeInALargePanelWhateverTheShapeOfTheNoise() {
    ModelRun run =
        run(
            Workers.SERIAL,
            "periods",
            40,
            "replications",
            2,
            "households",
            3000,
            "other_searches",
            1,
            "panel_years",
            List.of(25),
            "noise_shape",
            "skewed");
    Table others = run.table("alternatives").build();
    double root = where(run.table("draws").build(), "outcome", "solved", "gamma_hat")[0];
    assertThat(where(others, "rule", "from_truth", "gamma_hat"))
        .containsExactly(new double[] {root}, within(1e-4));
    assertThat(where(others, "rule", "known_gamma", "beta_hat"))
        .containsExactly(new double[] {0.95}, within(0.002));
    assertThat(others.numbersOrNaN("gamma_hat")[others.texts("rule").indexOf("one_step")])
        .isCloseTo(4, within(0.6));
  }

  @Test
  void skewedNoiseHasAMeanOfOneAndTheGivenVariance() {
    Map<String, Object> params =
        Paper.with(
            "periods", 30, "replications", 10, "years", 30, "nu", 0.04, "noise_shape", "skewed");
    Table panels = ModelRun.solve(new SimulateModel(), params, Map.of()).main().build();
    double[] seen = panels.numbers("consumption");
    double[] truth = panels.numbers("true_consumption");
    double[] errors = Vectors.of(seen.length, i -> seen[i] / truth[i]);
    double[] logs = Arrays.stream(errors).map(Math::log).toArray();
    assertThat(Summaries.mean(errors)).isCloseTo(1, within(0.003));
    assertThat(Summaries.variance(logs)).isCloseTo(0.04, within(0.002));
    assertThat(Summaries.median(logs)).isGreaterThan(0.04);
  }

  @Test
  void simulationErrorsAreThoseOfNormalSamples() {
    SamplingDistribution of =
        SamplingDistribution.of(
            DoubleStream.generate(Seeds.stream(1)::nextGaussian).limit(40_000).toArray());
    assertThat(new double[] {of.meanSe() * 200, of.medianSe() * 200, of.sdSe() * 200})
        .containsExactly(new double[] {1, Math.sqrt(Math.PI / 2), Math.sqrt(0.5)}, within(0.1));
  }
}
