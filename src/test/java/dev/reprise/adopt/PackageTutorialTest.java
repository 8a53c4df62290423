package dev.reprise.adopt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.Needs;
import dev.reprise.testing.RealProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageTutorialTest {
  @TempDir Path folder;

  private static List<String> blocks(String language) throws Exception {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/tutorials/check-a-package.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void itsCommandsPrintWhatItShows() throws Exception {
    Needs.shell();
    Needs.program("Rscript");
    String reprise =
        RealProcess.command(Path.of("."), List.of()).stream()
            .takeWhile(word -> !word.equals("-C"))
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    String script =
        "cd \"$0\"\nreprise() { " + reprise + " \"$@\"; }\n" + String.join("", blocks("sh"));

    int exitCode =
        RealProcess.start(
                List.of("sh", "-e", "-c", script, folder.toString()), folder.resolve("log"))
            .waitFor();

    String log = Files.readString(folder.resolve("log"));
    assertThat(exitCode).as(log).isZero();
    assertThat(log).contains(blocks("text")).contains("The exit code is 1.");
  }
}
