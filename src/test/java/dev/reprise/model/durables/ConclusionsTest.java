package dev.reprise.model.durables;

import dev.reprise.testing.ShippedStudy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConclusionsTest {
  private static final String SMALL = "{asset_points: 80, housing_points: 20, tolerance: 0.002}";

  @Test
  void eachMainClaimAndItsWordsFollowTheResults(@TempDir Path folder) {
    ShippedStudy study =
        new ShippedStudy(
            folder,
            "durables",
            "beta=0.76",
            "grid=" + SMALL,
            "finer_grid=" + SMALL,
            "paper_grid={asset_points: 40, housing_points: 12, tolerance: 0.01}",
            "more_costs=[0]",
            "alphas=[1]");

    study
        .with("alpha=1")
        .overturns("saving.rises_with_costs", "That main conclusion holds", "saving fails to rise")
        .overturns("saving.volatility", "so does its mechanism", "grows no more volatile");
    study
        .with("sigma=1.32")
        .overturns(
            "table4_stocks.5.saving", "risk, against the printed", "risk, where the paper has")
        .overturns("table5.financial.3.gini", "index does not reproduce", "index reproduces");
    study.with("sigma=0.3").overturns("saving.larger_effect", "Houses do not add", "Houses add");
    study
        .with("income_inertia=0.5")
        .overturns(
            "inequality.relative_dispersion",
            "assets are much more unequal than houses.",
            "assets are not much");
    study.assertEveryMainClaimWasOverturned();
  }
}
