package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.RealProcess;
import dev.reprise.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code query} prints rows as they come. */
class LargeQueryTest {
  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void run() {
    project = new TestProject(folder).pipeline("stages: {a: {kind: sql, query: SELECT 1}}");
    project.run().succeeded();
  }

  @Test
  void aResultMayBeLargerThanTheHeap() throws Exception {
    String sql = "SELECT range, repeat('x', 200) || range AS text FROM range(300000)";
    List<String> command =
        RealProcess.command(folder, List.of("-Xmx32m"), "query", sql, "--format", "csv");
    assertThat(RealProcess.start(command, folder.resolve("out")).waitFor()).isZero();
    try (Stream<String> lines = Files.lines(folder.resolve("out"))) {
      assertThat(lines.skip(300_000)).containsExactly("299999," + "x".repeat(200) + "299999");
    }
  }

  @Test
  void anErrorInALateRowIsNotTakenForTheEnd() {
    String sql = "SELECT if(range = 900000, error('late'), range) FROM range(1000000)";
    TestProject.Call query = project.call("query", sql, "--format", "csv");
    assertThat(query.exitCode()).isEqualTo(1);
    assertThat(query.err()).contains("late");
  }
}
