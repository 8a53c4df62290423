package dev.reprise.model.portfolio;

import dev.reprise.testing.ShippedStudy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each main claim can be overturned, and the report's words follow it. */
class MainClaimsTest {
  @TempDir Path folder;

  /** The study on small grids. */
  private ShippedStudy study() {
    ShippedStudy study = new ShippedStudy(folder, "portfolio");
    study
        .project()
        .edit("stages/portfolio/uninsurable.yaml", "degree: [1, 2, 3]", "degree: [1]")
        .edit("stages/portfolio/uninsurable.yaml", "grid_points: 150", "grid_points: 10")
        .edit(
            "stages/portfolio/uninsurable.yaml",
            ".chebyshev\n",
            ".chebyshev\n    params: {terms: 3, nodes: 5}\n")
        .edit(
            "stages/portfolio/uninsurable.yaml",
            ".continuous\n",
            ".continuous\n    params: {grid_points: 400}\n")
        .edit(
            "stages/portfolio/uninsurable.yaml",
            ".discrete\n",
            ".discrete\n    params: {grid_points: 40, quadrature_nodes: 4}\n");
    return study;
  }

  @Test
  void thoseAboutTheModelFollowItsParameters() {
    ShippedStudy study = study();
    study
        .with("chi=0")
        .overturns("section3.mechanism", "mechanism holds", "mechanism fails")
        .overturns("section3.saving", "and the saving rate rise with income", "mechanism fails")
        .overturns("section3.stock_fit", "closed form fits the printed", "misses the printed")
        .rewords("Subsistence drives the result", "A passage is withheld");

    study
        .project()
        .edit("raw-data/published/portfolio/table3.csv", "1.58,4.85", "1.58,3")
        .edit("raw-data/published/portfolio/table4.csv", "3,0.75,", "3,0.6,");
    study
        .with("sigma_y=0.1")
        .overturns("table2.r_b", "equity does not reproduce", "equity reproduces")
        .overturns("section41.fit2", "the fit survives", "the fit is lost")
        .overturns("section42.fit3", "claimed fit does not appear", "only some calibrations fit");
    study.assertEveryMainClaimWasOverturned();
  }

  @Test
  void thoseAboutTheSurveyFollowItsBrackets() {
    ShippedStudy study = study().withData("scf/scfp2007s.zip");
    study
        .with("percentiles=[0.6, 0.8, 0.9, 0.95, 0.96]")
        .overturns("scf.rising", "share rises at every step", "does not rise at every step")
        .overturns("scf.holders_rising", "does not rise steadily", "It rises steadily");
  }
}
