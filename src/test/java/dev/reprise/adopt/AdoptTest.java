package dev.reprise.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.testing.Figures;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.testing.TestProject.Call;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a package to its verdicts. The packages' programs copy their results from new/, outside. */
class AdoptTest {
  private static final String TABLE =
      "\\begin{tabular}{lc} & (1) \\\\ Income & 0.54$^{**}$ \\\\ & (0.10) \\\\ N & 120 \\end{tabular}";

  @TempDir Path folder;
  private TestProject top;
  private TestProject check;
  private String fresh;

  @BeforeEach
  void start() {
    Needs.shell();
    fresh = "'" + folder.resolve("new") + "'";
    top = new TestProject(folder).write("paper/run.sh", "cp -R " + fresh + "/. results\n");
    check = new TestProject(folder.resolve("check"));
  }

  private void output(String name, String shipped, String regenerated) {
    top.write("paper/results/" + name, shipped).write("new/" + name, regenerated);
  }

  private void figure(String name, byte[] shipped, byte[] regenerated) throws IOException {
    output(name, "", "");
    Files.write(top.path("paper/results/" + name), shipped);
    Files.write(top.path("new/" + name), regenerated);
  }

  private Call adoptAndRun() {
    top.call("adopt", "paper", "check").succeeded();
    return check.call("run");
  }

  private List<String> verdicts() {
    List<String> lines = check.query("SELECT exhibit, printed, ours, verdict FROM verdicts");
    return lines.subList(1, lines.size());
  }

  @Test
  void eachExhibitIsReproducedDiffersOrWasNotRegenerated() {
    output("a.tex", TABLE, TABLE);
    output("b.tex", TABLE, TABLE.replace("120", "121"));
    top.write("paper/results/c.csv", "term,b\nx,1.5\n").write("paper/results/README.md", "In 2020");
    top.write(
        "paper/run.sh",
        "ls results/*.tex && exit 9\ncp "
            + fresh
            + "/* results\necho > notes.txt\necho > results/d.txt\n");

    Call run = adoptAndRun().succeeded();

    assertThat(verdicts())
        .containsExactly(
            "results/a.tex,0.54**,0.54,match",
            "results/a.tex,(0.10),0.1,match",
            "results/a.tex,120,120.0,match",
            "results/b.tex,0.54**,0.54,match",
            "results/b.tex,(0.10),0.1,match",
            "results/b.tex,120,121.0,differs",
            "results/c.csv,1.5,,not-computed");
    assertThat(run.out())
        .contains(
            "3 exhibits: 1 reproduced, 1 differs, 1 not regenerated.",
            "not regenerated  results/c.csv");
    assertThat(check.read("reports/index.html")).contains("now 121", "notes.txt", "results/d.txt");
    assertThat(check.call("run", "--strict").exitCode()).isEqualTo(1);
    assertThat(top.read("paper/results/b.tex")).isEqualTo(TABLE);
    assertThat(top.path("paper/notes.txt")).doesNotExist();
  }

  @Test
  void aChangeToAShippedNumberIsJudgedWithoutRunningTheProgramsAgain() {
    output("a.tex", TABLE, TABLE);
    adoptAndRun().succeeded();
    check.call("run", "--strict").succeeded();
    check.edit("raw-data/package/results/a.tex", "0.54", "0.74");
    assertThat(check.run().ran()).containsExactly("verdicts");
    assertThat(verdicts())
        .filteredOn(line -> !line.endsWith("match"))
        .containsExactly("results/a.tex,0.74**,0.54,differs");
  }

  @Test
  void whatFailingProgramsWroteIsJudgedAndEveryRunFails() {
    output("a.tex", TABLE, TABLE);
    output("b.tex", TABLE, TABLE);
    top.write("paper/run.sh", "cp " + fresh + "/a.tex results\necho RECORD-17\nexit 3\n");

    assertThat(adoptAndRun().exitCode()).isEqualTo(1);

    assertThat(verdicts())
        .contains("results/a.tex,120,120.0,match", "results/b.tex,120,,not-computed");
    assertThat(check.read("reports/index.html"))
        .contains("The programs did not finish")
        .doesNotContain("RECORD-17");
    assertThat(check.call("run").exitCode()).isEqualTo(1);
  }

  @Test
  void anEarlierRunDoesNotCountOnceTheProgramsCannotStart() {
    output("a.tex", TABLE, TABLE);
    adoptAndRun().succeeded();
    check.edit("pipeline.yaml", "    partial:", "    tools: [exit 1]\n    partial:");
    assertThat(check.call("run").exitCode()).isEqualTo(1);
    assertThat(verdicts()).allMatch(line -> line.endsWith("not-computed"));
  }

  @Test
  void makeCannotPassOffTheShippedFiles() {
    Needs.program("make");
    output("a.tex", TABLE, TABLE.replace("0.54", "0.94"));
    top.write("paper/Makefile", "results/a.tex:\n\tsh run.sh\n");
    adoptAndRun().succeeded();
    assertThat(check.read("pipeline.yaml")).contains("      make\n");
    assertThat(verdicts()).contains("results/a.tex,0.54**,0.94,differs");
  }

  @Test
  void makeCannotPassOffShippedEstimates() {
    Needs.program("make");
    top.write("paper/results/a.txt", "slope 2.5\n").write("paper/build/b.txt", "b 2.5\n");
    top.write("paper/fit.sh", "echo b 1.9\n")
        .write(
            "paper/Makefile",
            "results/a.txt: build/b.txt\n\tsed s/b/slope/ $< > $@\nbuild/b.txt: fit.sh\n\tsh $< > $@\n");
    top.call("adopt", "paper", "check", "--run", "make").succeeded();
    check.call("run").succeeded();
    assertThat(verdicts()).containsExactly("results/a.txt,2.5,1.9,differs");
  }

  @Test
  void aCopyOfAShippedFileIsNotReproduced() {
    top.write("paper/results/a.tex", TABLE).write("paper/saved/a.tex", TABLE);
    top.write("paper/results/b.txt", "b 2.5\n").write("paper/saved/b.txt", "b 2.5\n");
    top.write("paper/results/c.csv", records(3, "1")).write("paper/data/c.csv", records(3, "1"));
    top.write("paper/results/d.txt", "d 3.5\n").write("paper/data/d.dat", "3.5\n");
    top.write(
        "paper/run.sh",
        "cp saved/a.tex data/c.csv results\nmv saved/b.txt results\necho d $(cat data/d.dat) > results/d.txt\n");

    assertThat(adoptAndRun().succeeded().out())
        .contains("4 exhibits: 1 reproduced, 3 only copied.", "results/a.tex (from saved/a.tex)");
    assertThat(check.read("reports/index.html")).contains("data/d.dat").doesNotContain("wage");
    assertThat(check.call("run", "--strict").exitCode()).isEqualTo(1);
  }

  @Test
  void aShippedTableOutsideTheOutputsIsSaidToBeUnchecked() {
    top.write("paper/results/a.txt", "a 1\n").write("paper/draft/b.tex", "2");
    top.write("paper/run.sh", "echo a 1 > results/a.txt\necho 3 > draft/b.tex\necho > c.txt\n");
    String notice = "Not checked: the package also ships draft/b.tex, which";
    assertThat(adoptAndRun().succeeded().out()).contains(notice);
    assertThat(check.read("reports/index.html")).contains(notice);
  }

  @Test
  void dynaresWorkspaceIsNoExhibit() {
    output("a.tex", TABLE, TABLE);
    top.write("paper/rbc/Output/rbc_results.mat", "1").write("paper/rbc/Output/rbc_mode.mat", "1");
    top.call("adopt", "paper", "check").succeeded();
    assertThat(check.read("pipeline.yaml")).contains("rbc_mode.mat").doesNotContain("rbc_results");
  }

  @Test
  void stataFailsOnlyInItsLog() {
    output("a.tex", TABLE, TABLE);
    top.write("paper/stata", "sh run.sh\nprintf 'file not found\\nr(601);\\n' > master.log\n");
    top.call("adopt", "paper", "check", "--run", "sh stata -b do code/master.do").succeeded();
    Call run = check.call("run");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("file not found");
    assertThat(verdicts()).allMatch(line -> line.endsWith("match"));

    check.edit("raw-data/package/stata", "r(601);", "end of do-file");
    check.call("run").succeeded();
  }

  private static String records(int rows, String last) {
    return "name,wage\n"
        + IntStream.range(1, rows)
            .mapToObj(i -> "SECRET" + i + ",7654.25\n")
            .collect(Collectors.joining())
        + "SECRET,"
        + last;
  }

  @Test
  void aDataFileIsOneClaimAndNoneOfItsRowsIsShownOrPublished() throws IOException {
    output("same.csv", records(201, "1.5"), records(201, "1.50"));
    output("other.csv", records(201, "7654.5"), records(201, "7654.6"));
    output("spaced.txt", records(300, "1").replace(',', ' '), records(301, "1").replace(',', ' '));
    output("grown.csv", "name,wage\nmean,2.5\n", records(500, "1") + "\nmean,2.5\n");
    output("table.csv", records(200, "1").replace("SECRET", "x").replace("7654", "1"), "");
    top.write("paper/data/people.csv", records(5, "1"));

    adoptAndRun().succeeded();

    assertThat(verdicts())
        .hasSize(204)
        .contains(
            "results/same.csv,data file,,match",
            "results/other.csv,data file,,differs",
            "results/spaced.txt,data file,,differs",
            "results/grown.csv,2.5,2.5,match");
    check.call("publish", "--to", "site", "--archive", "all.zip").succeeded();
    new TestProject(check.path("site/package")).unzip(check.path("all.zip"));
    Path unpacked =
        Globs.filesUnder(check.path("site/package")).stream()
            .filter(file -> file.endsWith("pipeline.yaml"))
            .findFirst()
            .orElseThrow();
    assertThat(new TestProject(unpacked.getParent()).status().outcomes())
        .containsEntry("verdicts", "needs-data");
    for (Path file : Globs.filesUnder(check.path("site"))) {
      assertThat(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1))
          .as("%s", file)
          .doesNotContain("SECRET", "7654.");
    }
  }

  @Test
  void aSavedModelIsNotJudgedByTheDataInsideIt() {
    Needs.program("Rscript");
    Needs.succeeds(
        "Rscript",
        "-e",
        "saveRDS(list(cars, slope = 1), commandArgs(TRUE))",
        folder.resolve("model.rds").toString());
    top.write("paper/run.sh", "Rscript -e 'saveRDS(list(cars, slope = 2), \"results/model.rds\")'")
        .write("paper/results/.keep", "");
    assertThat(
            top.path("model.rds").toFile().renameTo(top.path("paper/results/model.rds").toFile()))
        .isTrue();
    adoptAndRun().succeeded();
    assertThat(verdicts()).containsExactly("results/model.rds,data file,,differs");
  }

  @Test
  void figuresStandSideBySide() throws IOException {
    figure("same.pdf", Figures.pdf(50, "2026-12-20 07:29"), Figures.pdf(50, "2027-01-04 11:00"));
    figure("moved.png", Figures.image("png", 10), Figures.image("png", 12));
    figure("broken.jpg", Figures.image("jpg", 10), new byte[0]);

    assertThat(adoptAndRun().succeeded().out()).contains("Of those that differ, 1 is a figure.");

    assertThat(verdicts())
        .containsExactly(
            "results/broken.jpg,figure,,differs",
            "results/moved.png,figure,,differs",
            "results/same.pdf,figure,,match");
    assertThat(check.read("reports/index.html"))
        .contains("at the top left", "figures/2-1-difference.png", "figures/3-1-regenerated.png");
    assertThat(check.path("reports/figures/2-1-difference.png")).exists();
  }

  @Test
  void theAuthorsNamesAndTextStayText() {
    output("<b> & ${x}: 'é'.csv", "term,b\n<script>,1.5\n", "term,b\n<script>,<img>\n");
    top.write("paper/results/helper.R", "");
    top.call("adopt", "paper", "check").succeeded();
    check.call("run").succeeded();
    assertThat(check.read("reports/index.html"))
        .contains("&lt;script&gt;", "&lt;img&gt;", "&lt;b&gt;")
        .doesNotContain("<script>", "<img>");
  }
}
