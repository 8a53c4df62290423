package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.run.exec.Programs;
import dev.reprise.run.state.StageRecord;
import dev.reprise.run.state.Workspace;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishTest {
  private static final String SECRET = "987654321";

  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void run() {
    project =
        new TestProject(folder.resolve("project"))
            .write("raw-data/secret.csv", "income\n" + SECRET + "\n1\n")
            .write("raw-data/open.csv", "rate\n0.5\n")
            .write(
                "claims.yaml",
                """
                - id: t
                  exhibit: Table <1>
                  claims:
                    - {label: People, printed: 2, ours: SELECT people FROM counted}
                    - {label: Rate, printed: 1.0, ours: SELECT rate FROM doubled}
                """)
            .write("report.md", "---\ntitle: A study\n---\nIt holds.\n")
            .pipeline(
                """
                name: A | title
                params: {factor: 2}
                stages:
                  secret: {kind: ingest, file: secret.csv, source: A registry}
                  rich: {kind: sql, inputs: [secret], query: FROM secret WHERE income > 1}
                  counted: {kind: sql, inputs: [secret], query: SELECT count(*) AS people FROM secret, aggregate: true}
                  open: {kind: ingest, file: open.csv, public: true}
                  doubled: {kind: sql, inputs: [open], params: {factor: "${factor}", seed: 7}, query: SELECT $factor * rate AS rate FROM open}
                  verdicts: {kind: compare, claims: claims.yaml}
                  report: {kind: report, text: report.md}
                  index: {kind: report}
                """);
    project.run().succeeded();
  }

  private TestProject unzipPackage() throws IOException {
    project.call("publish", "--archive", "../package.zip").succeeded();
    return new TestProject(folder.resolve("elsewhere")).unzip(folder.resolve("package.zip"));
  }

  @Test
  void nothingRestrictedIsPublished() throws IOException {
    Needs.shell();
    project.edit(
        "pipeline.yaml",
        "  verdicts:",
        "  copied: {kind: command, files: [raw-data/secret.csv], run: cp raw-data/secret.csv s.txt, outputs: [s.txt]}\n  verdicts:");
    project.run().succeeded();
    TestProject unzipped = unzipPackage();
    project.call("publish", "--to", unzipped.path("site").toString()).succeeded();

    for (Path file : Globs.filesUnder(unzipped.folder())) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
          .as(file.toString())
          .doesNotContain(SECRET);
    }
    assertThat(Globs.find(unzipped.folder(), "results/*.parquet"))
        .extracting(file -> file.getFileName().toString())
        .containsExactly("counted.parquet", "doubled.parquet", "open.parquet", "verdicts.parquet");
    assertThat(unzipped.read("README.md"))
        .contains(
            "# A \\| title",
            "| secret.csv | restricted, not included | A registry |",
            "| open.csv | included |",
            "Table \\<1\\>",
            "counted, doubled",
            "| doubled | seed | 7 |",
            "| DuckDB | v");
    TestProject.Call rerun = unzipped.run("copied").succeeded();
    assertThat(rerun.with("needs-data")).containsExactly("copied");
    assertThat(rerun.reason("copied")).contains("raw-data/secret.csv");
    assertThat(unzipped.write("raw-data/secret.csv", "income\n1\n").run("copied").ran())
        .containsExactly("copied");
  }

  @Test
  void aPackageRerunsAndVerifiesElsewhere() throws IOException {
    TestProject unzipped = unzipPackage();

    assertThat(unzipped.call("verify").succeeded().out())
        .contains(
            "not checked       counted: it needs data",
            "not checked       verdicts",
            "2 identical");
    assertThat(
            unzipped
                .call("verify", "--data", project.path("raw-data").toString())
                .succeeded()
                .out())
        .contains("4 identical");
    assertThat(unzipped.run().succeeded().ran()).contains("doubled", "report");

    unzipped.edit("pipeline.yaml", "factor: 2", "factor: 3");
    assertThat(unzipped.call("verify").out())
        .contains("pipeline.yaml: the file is not as it was published");
    unzipped.write("SHA256SUMS", "");
    TestProject.Call verify = unzipped.call("verify");
    assertThat(verify.exitCode()).isEqualTo(1);
    assertThat(verify.out()).contains("rate 1.0 -> 1.5");
  }

  @Test
  void aMistakeInThePackagesTemplateNamesItsLine() {
    for (String mistake : List.of("<#if", "${nothing}")) {
      project.write("templates/package.md.ftl", "Title\n" + mistake).run().succeeded();
      assertThat(project.call("publish", "--archive", "../package.zip").err())
          .contains("templates/package.md.ftl:2: ")
          .doesNotContain("FTL stack trace");
    }
  }

  @Test
  void overriddenStaleAndFailedResultsAreRefused() {
    project.run("--set", "factor=3");
    assertThat(project.call("publish", "--to", "site").err()).contains("--set factor");
    project.run();
    project.edit("pipeline.yaml", "$factor * rate", "nonsense");
    assertThat(project.call("publish", "--to", "site").err()).contains("doubled is not current");
    project.run();
    assertThat(project.call("publish", "--to", "site").err()).contains("failed last time");
    assertThat(project.path("site")).doesNotExist();
  }

  @Test
  void aSiteReplacesOnlyItsOwnFiles() {
    project.write("site/index.html", "mine");
    assertThat(project.call("publish", "--to", "site").err())
        .contains("not from an earlier publication");
    project.write("docs/CNAME", "mine").call("publish", "--to", "docs").succeeded();
    assertThat(project.path("docs/report/index.html")).exists();
    project.edit("pipeline.yaml", "  report: {", "  article: {").run().succeeded();

    project.call("publish", "--to", "docs").succeeded();

    assertThat(project.path("docs/report/index.html")).doesNotExist();
    assertThat(project.read("docs/CNAME")).isEqualTo("mine");
  }

  @Test
  void aBranchGetsTheSiteAndTheWorkTreeIsUntouched() throws InterruptedException {
    Needs.program("git");
    git("init", "-q", "-b", "main");
    git("config", "user.name", "Test");
    git("config", "user.email", "test@example.org");
    git("add", "pipeline.yaml");
    git("commit", "-q", "-m", "Start");
    git("add", "report.md");
    String status = git("status", "--porcelain");

    assertThat(project.call("publish", "--git-branch", "gh-pages").succeeded().out())
        .contains("Committed");
    assertThat(project.call("publish", "--git-branch", "gh-pages").out()).contains("already holds");
    assertThat(project.call("publish", "--git-branch", "main").err()).contains("checked out");

    assertThat(git("status", "--porcelain")).isEqualTo(status);
    assertThat(git("show", "gh-pages:index.html")).isEqualTo(project.read("reports/index.html"));
    project.edit("pipeline.yaml", "  report: {", "  article: {").run().succeeded();
    project.call("publish", "--git-branch", "gh-pages").succeeded();
    assertThat(git("ls-tree", "--name-only", "gh-pages").lines())
        .contains("article", ".nojekyll")
        .doesNotContain("report", "pipeline.yaml");
    assertThat(git("rev-list", "--count", "gh-pages").strip()).isEqualTo("2");

    project.write("index.html", "My own page");
    git("add", "index.html");
    git("commit", "-q", "-m", "Add a page");
    git("branch", "own-site");
    assertThat(project.call("publish", "--git-branch", "own-site").err())
        .contains("index.html that is not from an earlier publication");
  }

  private String git(String... arguments) throws InterruptedException {
    Programs.Answer answer =
        Programs.call(
            Stream.concat(Stream.of("git", "-C", project.folder().toString()), Stream.of(arguments))
                .toList(),
            Map.of());
    assertThat(answer.succeeded()).as(answer.errors()).isTrue();
    return answer.output();
  }

  @Test
  void dataThatACommandReadsFromAnyDataFolderOrThroughALinkIsRestricted() throws IOException {
    Needs.shell();
    project.write("raw-data/linked.txt", SECRET).write("registry/other.txt", SECRET);
    Files.createSymbolicLink(project.path("link.txt"), project.path("raw-data/linked.txt"));
    project.edit(
        "pipeline.yaml",
        "stages:\n",
        """
        stages:
          linked: {kind: command, files: [link.txt], run: cp link.txt a.txt, outputs: [a.txt]}
          beside: {kind: command, files: [registry], run: cp registry/other.txt b.txt, outputs: [b.txt]}
        """);
    assertThat(project.run("--data", "registry").succeeded().ran()).contains("linked", "beside");
    assertThat(Workspace.open(project.folder()).ledger().records())
        .filteredOn(StageRecord::restricted)
        .extracting(StageRecord::id)
        .containsExactly("beside", "linked", "rich", "secret");
    assertThat(project.call("publish", "--archive", "../package.zip").err())
        .contains("link.txt is restricted data");
    assertThat(folder.resolve("package.zip")).doesNotExist();
  }

  @Test
  void restrictedRowsCannotBecomeTheParametersOfVerdicts() {
    TestProject.Call run =
        project.edit("pipeline.yaml", "kind: compare,", "kind: compare, params_from: rich,").run();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("cannot be swept");
  }

  @Test
  void theFrontPageFollowsARunOfOneReport() {
    project.edit("report.md", "A study", "Another title");
    assertThat(project.run("report").succeeded().ran()).containsExactly("report");
    assertThat(project.read("reports/index.html")).contains("Another title");
    assertThat(project.run().succeeded().ran()).isEmpty();
  }
}
