package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimatesBlockTest {
  /**
   * With k = 1, a is 1.5 with an error of 0.1; with k = 0.5 it would be 3. Nothing depends on b.
   */
  private static final String PIPELINE =
      """
      params: {a: 1}
      stages:
        data: {kind: ingest, file: data.csv, public: true}
        s:
          kind: sql
          params: [a, {c: 7}]
          matrix: {k: [1, 0.5]}
          query: SELECT unnest(['x', 'y', 'z', 'w']) AS statistic, $k * $a AS estimate
          calibrate: {unknowns: {a: [0, 2], b: [0, 1]}, targets: data, moments: FROM s, starts: 1}
          aggregate: true
        page: {kind: report, text: page.md}
      """;

  private static final String PAGE =
      """
      ```estimates
      id: found
      stage: s
      labels: {a: Slope}
      ```

      ```calibration
      id: values
      stage: s
      rows: [{param: a, origin: printed}, {param: c, origin: assumed}]
      ```
      """;

  @TempDir Path folder;

  private static String text(TestProject project) {
    return project.read("reports/page/index.html").replaceAll("(<[^>]*>|\\s)+", " ");
  }

  @Test
  void showsEstimatesTheirTroublesAndTheFit() {
    TestProject project = new TestProject(folder).pipeline(PIPELINE).write("page.md", PAGE);
    project.run().succeeded();
    assertThat(text(project)).contains("needs data");

    project.write(
        "raw-data/data.csv", "statistic,estimate,se\nx,1.25,0.2\ny,1.75,0.2\nz,1,0.2\nw,2,0.2\n");
    project.run("--set", "a=1.1").succeeded();
    assertThat(text(project))
        .containsPattern("1 Slope 1.50* 0.10* 0 to 2")
        .containsPattern("0.5 Slope 2 – 0 to 2 At its upper bound")
        .contains("Not identified", "0.5 y 1.75 1.0")
        .containsPattern("a 1.50* \\( ?0.10* ?\\) ?, 2 calibrated c 7 assumed");
    assertThat(project.read("reports/page/tables/found.fit.csv"))
        .contains("k,statistic,target,model");

    project.edit("pipeline.yaml", ", public: true", "").run().succeeded();
    assertThat(text(project))
        .contains("Slope", "its targets are restricted")
        .doesNotContain("1.75");

    project.edit("page.md", "assumed", "calibrated");
    assertThat(project.run().reason("page")).contains("did not calibrate it");
    project.write("page.md", PAGE.replace("stage: s", "stage: data"));
    assertThat(project.run().reason("page")).contains("has no 'calibrate'");
  }
}
