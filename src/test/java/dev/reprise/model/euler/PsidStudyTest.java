package dev.reprise.model.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.PsidFixture;
import dev.reprise.testing.ShippedStudy;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Table 3's whole path, from an invented fixed-width job to verdicts and the report. */
class PsidStudyTest {
  private static final InventedPanel TRUTH = new InventedPanel(0.97, 1.5, 0.3, 0.001, 0.03);
  private static final int KEPT = 500;

  private PsidFixture job = new PsidFixture();
  private final Map<Integer, Double> cpi = new HashMap<>();
  private final Map<Integer, Double> bill = new HashMap<>();

  @Test
  void recoversKnownParametersAndAppliesEverySampleRule(@TempDir Path folder) throws IOException {
    ShippedStudy study = MainClaimsTest.small(folder);
    TestProject project = study.project();
    readPrices();
    writeJob(TRUTH, project);
    study.runBaseline();

    assertThat(project.table("euler.psid_steps").integers("observations"))
        .containsExactly(14, 28, 10, 14, 3, 5 + 6, 14 * KEPT);
    assertThat(
            project.query("SELECT ours::INTEGER FROM euler.verdicts WHERE id = 'psid.households'"))
        .endsWith("" + KEPT);
    Table estimates = project.table("euler.psid_estimates");
    Map<String, Double> truth =
        Map.of(
            "beta", TRUTH.beta(), "gamma", TRUTH.gamma(), "theta", TRUTH.theta(), "nu", TRUTH.nu());
    assertThat(estimates.texts("estimator")).contains("AGMM", "EGMM", "GMM-LN", "GMM-D", "GMM-D2");
    for (int row = 0; row < estimates.rowCount(); row++) {
      if (!"GMM-D".equals(estimates.value(row, "estimator"))) {
        double expected = truth.get(estimates.texts("parameter").get(row));
        assertThat((Double) estimates.value(row, "estimate"))
            .as("row " + row)
            .isCloseTo(expected, within(0.1 * expected));
      }
    }
    assertThat(
            project.query(
                "SELECT verdict FROM euler.verdicts WHERE id = 'table3.GMM-LN.estimate.gamma'"))
        .last()
        .isIn("match", "close");
    assertThat(project.query("SELECT count(*) FROM euler.verdicts WHERE verdict = 'needs-data'"))
        .endsWith("0");
    assertThat(project.read("reports/euler/index.html")).contains("No savings in 1984");

    writeJob(new InventedPanel(0.97, 3, 0.3, 0.001, 0.03), project);
    study
        .with()
        .overturns("psid.the-best-estimate-of-gamma", "which agrees with", "is some way from");
  }

  private void writeJob(InventedPanel truth, TestProject project) {
    job = new PsidFixture();
    IntToDoubleFunction rate =
        year -> (1 + bill.get(year - 1) / 100) * cpi.get(year - 1) / cpi.get(year) - 1;
    for (InventedPanel.Row row : truth.draw(1, KEPT, 1974, 1987, rate)) {
      long food = Math.round(row.consumption() * cpi.get(row.year()) / 100);
      add(
          (int) row.household(),
          row.year(),
          Map.of("food_home", food - food / 4, "food_away", food / 4, "family_size", row.size()));
    }
    for (int year = 1974; year <= 1987; year++) {
      add(901, year, Map.of("marital_status", year < 1986 ? 1 : 4));
      add(902, year, Map.of("age", year - 1953));
      add(903, year, Map.of("age", year - 1926));
      if (year < 1984) {
        add(904, year, Map.of());
      }
      add(905, year, Map.of("checking_savings", 0));
      add(
          906,
          year,
          year % 5 == 0 ? Map.of("food_home", 0, "food_away", 0) : Map.of("food_home", 3000));
    }
    job.write(project);
  }

  private void readPrices() throws IOException {
    for (String line : Files.readAllLines(Path.of("raw-data/published/us-annual.csv"))) {
      String[] cells = line.split(",", -1);
      if (cells[0].matches("19[78].")) {
        cpi.put(Integer.valueOf(cells[0]), Double.valueOf(cells[4]));
        bill.put(Integer.valueOf(cells[0]), Double.valueOf(cells[5]));
      }
    }
  }

  /** A married saver born in 1940, unless {@code changes} say otherwise. */
  private void add(int family, int year, Map<String, ? extends Number> changes) {
    Map<String, Number> values =
        new HashMap<>(
            Map.of(
                "age",
                year - 1940,
                "marital_status",
                1,
                "family_size",
                2,
                "food_home",
                2000,
                "food_away",
                500,
                "checking_savings",
                800));
    values.putAll(changes);
    job.add(1000 * family + 1, year, values);
  }
}
