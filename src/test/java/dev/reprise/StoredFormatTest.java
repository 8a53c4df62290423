package dev.reprise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cache.Cache;
import dev.reprise.files.Modes;
import dev.reprise.run.state.Workspace;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each released format stored still opens. The samples must never be made again. */
class StoredFormatTest {
  @TempDir Path folder;

  static IntStream formats() {
    return IntStream.rangeClosed(1, Cache.FORMAT);
  }

  private TestProject sample(int format, String name) throws IOException {
    return new TestProject(folder)
        .unzip(Path.of("src/test/resources/formats/" + format + "/" + name));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aDerivedFolderOpensWhole(int format) throws IOException {
    Needs.shell();
    TestProject project = sample(format, "project.zip");

    assertThat(project.query("FROM total")).containsExactly("total", "13.0");
    assertThat(project.query("FROM swept")).containsExactly("k,v", "1,10", "2,20");
    assertThat(project.call("query", "FROM absent").err()).contains("needs data");
    assertThat(project.call("diff").out()).contains("total 6.5 -> 13.0");
    project.run().succeeded();
    assertThat(project.call("diff").out()).contains("Nothing moved");
    assertThat(project.path("derived/.displaced")).doesNotExist();
    assertThat(project.read("derived/.cache/format")).isEqualTo(Cache.FORMAT + "\n");
  }

  @Test
  void compressedTablesAndModesOpen() throws IOException {
    TestProject project = sample(2, "project.zip");

    assertThat(project.table("long").numbers("id")).hasSize(1000).endsWith(999, 1000);
    assertThat(Workspace.open(folder).ledger().get("tool").result().modes())
        .isEqualTo(new Modes(Set.of("o/tool"), Set.of("o/empty")));
  }

  @ParameterizedTest
  @ValueSource(ints = 1)
  void aPackageVerifies(int format) throws IOException {
    assertThat(sample(format, "package.zip").call("verify").succeeded().out())
        .contains("3 identical, 1 not checked");
  }
}
