package dev.reprise.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the {@code regression} kind with R's sandwich, AER, plm, survey and mitools. */
class RegressionPeersTest {
  private static final Path RESOURCES = Path.of("src/test/resources/dev/reprise/regression");

  @BeforeAll
  static void needsR() {
    Needs.succeeds(
        "Rscript",
        "-e",
        "find.package(c('sandwich', 'AER', 'plm', 'survey', 'mitools')) -> p; stopifnot(length(p) == 5)");
  }

  @Test
  void agreesOnASyntheticPanel(@TempDir Path folder) throws IOException {
    TestProject project =
        new TestProject(folder)
            .pipeline(Files.readString(RESOURCES.resolve("panel.yaml")))
            .write("peers.R", Files.readString(RESOURCES.resolve("peers.R")));
    project.run().succeeded();
    assertThat(compare(project)).hasSize(13);
  }

  @Test
  void agreesOnTheScf(@TempDir Path folder) {
    Needs.data("scf/replicate-weights-2022-first200.csv.gz");
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
                stages:
                  extract: {kind: ingest, file: scf/scfp2022excel.zip, columns: [yy1, y1, wgt, networth, income, age, edcl]}
                  weights: {kind: ingest, file: scf/replicate-weights-2022-first200.csv.gz}
                  data:
                    kind: sql
                    inputs: [extract]
                    query: SELECT *, y1 % 10 AS implicate, age * age AS age2, asinh(networth) AS wealth FROM extract
                  few: {kind: sql, inputs: [data, weights], query: FROM data SEMI JOIN weights USING (yy1)}
                  all:
                    kind: regression
                    inputs: {data: data}
                    outcome: wealth
                    regressors: [income, age, age2, edcl]
                    categorical: [edcl]
                    weight: wgt
                    implicate: implicate
                  replicated:
                    like: all
                    inputs: {data: few, replicates: weights}
                    replicate_weights: {columns: wt1b??, key: [yy1], method: bootstrap, implicates: first}
                  theirs: {kind: command, run: Rscript scf.R, files: [scf.R], inputs: [data, weights], outputs: [theirs.csv]}
                """)
            .write(
                "scf.R",
                """
                suppressMessages({library(survey); library(mitools); library(sandwich)})
                d <- read.csv("data.csv")
                form <- wealth ~ income + age + age2 + factor(edcl)
                fits <- function(d) lapply(split(d, d$implicate), function(one) lm(form, one, weights = wgt))
                rows <- function(stage, all) {
                  term <- sub("factor(edcl)", "edcl=", sub("(Intercept)", "constant", names(coef(all)), fixed = TRUE), fixed = TRUE)
                  data.frame(stage, name = c(paste(term, "estimate"), paste(term, "se")), value = c(coef(all), sqrt(diag(vcov(all)))))
                }
                whole <- MIcombine(lapply(fits(d), coef), lapply(fits(d), vcovHC, type = "HC1"))
                few <- merge(d, read.csv("weights.csv"), by = "yy1")
                design <- svrepdesign(data = subset(few, implicate == 1), weights = ~wgt, repweights = "^wt1b..$",
                  type = "other", scale = 1 / 89, rscales = 1, mse = FALSE)
                replicated <- MIcombine(lapply(fits(few), coef), rep(list(vcov(svyglm(form, design))), 5))
                write.csv(rbind(rows("all", whole), rows("replicated", replicated)), "theirs.csv", row.names = FALSE)
                """);
    project.run("--data", Needs.dataFolder().toString()).succeeded();
    assertThat(compare(project)).hasSize(2);
  }

  /** Checks each figure in R's table, and gives the stages that it covers. */
  private static Set<String> compare(TestProject project) {
    Table theirs = project.table("theirs");
    List<String> stages = theirs.texts("stage");
    for (int row = 0; row < stages.size(); row++) {
      String name = theirs.texts("name").get(row);
      assertThat(ours(project, stages.get(row), name.split(" ")))
          .as("%s: %s", stages.get(row), name)
          .isCloseTo(theirs.numbers("value")[row], withinPercentage(1e-5));
    }
    return Set.copyOf(stages);
  }

  private static double ours(TestProject project, String stage, String[] name) {
    if (name.length == 1) {
      return project.table(stage + "_summary").numbers(name[0])[0];
    }
    boolean first = name[1].endsWith("f");
    Table table = project.table(first ? stage + "_first_stage" : stage);
    return table.numbers(name[1])[table.texts(first ? "regressor" : "term").indexOf(name[0])];
  }
}
