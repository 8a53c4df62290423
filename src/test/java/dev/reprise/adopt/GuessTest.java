package dev.reprise.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.testing.TestProject.Call;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code adopt} makes of a package, without running it. */
class GuessTest {
  @TempDir Path folder;
  private TestProject top;

  @BeforeEach
  void start() {
    top = new TestProject(folder).write("paper/output/t.csv", "a,1\n");
  }

  /** Each file is "name" or "name=content". */
  private void files(String list) {
    for (String file : list.split(";")) {
      String[] parts = (file.strip() + "=").split("=", -1);
      top.write("paper/" + parts[0], parts[1]);
    }
  }

  private void assertRefused(Call call, String... words) {
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains(words);
    assertThat(top.path("check")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          master.R; a.R; b.R                                 | Rscript master.R
          code/00_run_all.py=open('output/t.csv'); code/a.py | python3 code/00_run_all.py
          code/main.R=file('../output/t.csv'); code/a.R      | cd code && Rscript main.R
          my script.jl                                       | julia --project=@. 'my script.jl'
          Makefile=Rscript master.R; master.R                | make
          Makefile=pdflatex paper; master.R; a.R             | Rscript master.R
          all.R=source('a.R'); a.R; renv/activate.R          | Rscript all.R
          paper.m=solve(1); solve.m                          | matlab -batch 'paper'
          code/main.m=pkg load io; code/a.m                  | cd code && octave --no-window-system --quiet --eval 'main'
          rbc.mod                                            | octave --no-window-system --quiet --eval 'dynare rbc.mod'
          do/_master.do; do/a.do                             | stata -b do do/_master.do && test -s _master.log && if grep -B 5 '^r([0-9][0-9]*);' _master.log; then exit 1; fi
          """)
  void theMasterScriptIsFoundAndStartedInBatch(String files, String lines) {
    files(files);
    top.call("adopt", "paper", "check").succeeded();
    assertThat(top.read("check/pipeline.yaml"))
        .contains("run: |\n      " + lines.replace(" && ", "\n      ") + "\n");
    assertThat(top.path("check/derived")).doesNotExist();
  }

  @Test
  void whereItCannotTellItListsTheCandidatesAndTheFlags() throws IOException {
    Files.move(top.path("paper/output"), top.path("paper/tex"));
    files("a.R=# source('b.R'); b.R");
    assertRefused(
        top.call("adopt", "paper", "check"),
        "--run \"Rscript a.R\"",
        "--run \"Rscript b.R\"",
        "candidates are tex.",
        "--outputs PATH");
    assertRefused(
        top.call("adopt", "paper", "check", "--run", "x", "--outputs", "txe"),
        "--outputs txe names no output");
    assertRefused(
        top.call("adopt", "paper", "check", "--run", "x", "--outputs", ".."), "inside the package");
    top.call("adopt", "paper", "check", "--run", "x", "--outputs", "paper/tex/").succeeded();
    assertThat(top.read("check/pipeline.yaml")).contains("- tex\n", "count as aggregates");
  }

  @Test
  void outputsAreKnownByTheirFoldersAndProgramsAmongThemStay() throws IOException {
    files(
        "run.R; 3_Results/make.R; 3_Results/t.tex; 3_Results/plots/f.png; paper/MainTables/t.md; paper/paper.tex;"
            + "data/election_results/a.csv; data/input_output_tables/a.csv; output/README.md");
    PackageOutputs found = PackageOutputs.guess(PackageFolder.of(top.path("paper")));
    assertThat(found.entries())
        .containsExactly("3_Results/plots", "3_Results/t.tex", "output", "paper/MainTables");
  }

  @Test
  void linesThatAssumeTheAuthorsComputerArePointedOut() {
    top.write(
        "paper/master.R",
        "# setwd('C:/old')\nsetwd(dir)\nread.csv(\"/Users/ann/d.csv\")\nx <- paste0(root, \"/data/d.csv\")\nlibrary(AER)\n");
    top.write("paper/a.do", "cd \"C:\\Users\\ann\"\n");
    assertThat(top.call("adopt", "paper", "check").succeeded().out())
        .contains(
            "master.R:2: changes folder",
            "master.R:3: absolute path",
            "a.do:1: absolute path",
            "Rscript (not found",
            "R packages: AER")
        .doesNotContain("master.R:1", "master.R:4");
  }

  @Test
  void theProjectIsNewAndOutsideThePackage() {
    files("run.R");
    assertThat(top.call("adopt", "paper", "paper/check").err()).contains("inside the package");
    assertThat(top.path("paper/check")).doesNotExist();
    top.write("mine/notes.txt", "");
    assertThat(top.call("adopt", "paper", "mine").err()).contains("already exists");
    assertRefused(top.call("adopt", "nowhere", "check"), "does not exist");
    assertRefused(
        top.call("adopt", "mine/notes.txt", "check"), "neither a folder nor a complete zip");
  }

  @Test
  void aLinkOutOfThePackageIsNotFollowed() throws IOException {
    Needs.shell();
    files("run.R");
    top.write("private.csv", "a,1");
    Files.createSymbolicLink(top.path("paper/output/outside.csv"), top.path("private.csv"));
    Files.createSymbolicLink(top.path("paper/output/inside.csv"), Path.of("t.csv"));
    Files.createSymbolicLink(top.path("paper/output/loop"), Path.of(".."));
    assertThat(top.call("adopt", "paper", "check").succeeded().out())
        .contains("output/outside.csv is a link");
    assertThat(top.path("check/raw-data/package/output").toFile().list())
        .containsExactlyInAnyOrder("t.csv", "inside.csv");
  }

  private byte[] zip(String... names) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(top.path("p.zip")))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write("a,1\n".getBytes(StandardCharsets.UTF_8));
      }
    }
    return Files.readAllBytes(top.path("p.zip"));
  }

  @Test
  void aZipIsUnpackedWithoutItsWrappingFolder() throws IOException {
    zip("top/run.R", "top\\results\\t.csv", "__MACOSX/top/._run.R");
    top.call("adopt", "p.zip", "check").succeeded();
    assertThat(top.read("check/raw-data/package/results/t.csv")).isEqualTo("a,1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/x", "C:/x", "a\\..\\..\\x"})
  void aZipWhoseEntriesLeaveItsFolderIsRefused(String name) throws IOException {
    zip("run.R", "results/t.csv", name);
    assertRefused(top.call("adopt", "p.zip", "check"), "leads outside");
  }

  /** Overwrites one field of each entry in the index that ends the zip. */
  private Call adoptAltered(int offset, int value) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(zip("run.R", "a.R", "results/t.csv")).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.limit() - 4; at++) {
      if (bytes.getInt(at) == 0x02014b50) {
        bytes.putInt(at + offset, value);
      }
    }
    Files.write(top.path("p.zip"), bytes.array());
    return top.call("adopt", "p.zip", "check");
  }

  @Test
  void aZipThatIsTooLargeOrDamagedIsRefused() throws IOException {
    assertRefused(adoptAltered(24, Integer.MAX_VALUE), "past the limit of 4 GB");
    assertRefused(adoptAltered(24, 1), "past the size that it states");
    assertRefused(adoptAltered(16, 1), "is damaged");
  }
}
