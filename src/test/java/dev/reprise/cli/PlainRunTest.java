package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PlainRunTest {
  private static final List<String> WORDS =
      List.of(
          "--json",
          "--strict",
          "--force",
          "--fetch",
          "-j",
          "-j2",
          "--jobs",
          "--set",
          "--data",
          "-C",
          "--",
          "-",
          "",
          "2",
          "010",
          "+3",
          "-1",
          "0x10",
          "run",
          "status",
          "a.b",
          "a=1",
          "a=b=c",
          "a=",
          "=1",
          "a=[1, 2]",
          "a=\"x\"",
          "\"q\"",
          "a\\=b=1",
          "@file",
          "my data",
          "--set=a=1",
          "--help",
          "true");

  @Test
  void readsTheUsualCalls() {
    PlainRun call =
        PlainRun.parse(List.of("-C", "here", "run", "a", "--set", "a.g=5", "-j", "3", "--json"))
            .orElseThrow();
    assertThat(call.directory()).isEqualTo(Path.of("here"));
    assertThat(call.flags().overrides).isEqualTo(Map.of("a.g", "5"));
    assertThat(call.flags().jobs).isEqualTo(3);
  }

  @Test
  void whateverItReadsPicocliReadsAlike() {
    SplittableRandom random = new SplittableRandom(3);
    int compared = 0;
    while (compared < 600) {
      List<String> call = new ArrayList<>();
      if (random.nextInt(4) == 0) {
        call.addAll(List.of("-C", WORDS.get(random.nextInt(WORDS.size()))));
      }
      call.add("run");
      random.ints(2 + random.nextInt(4), 0, WORDS.size()).forEach(i -> call.add(WORDS.get(i)));
      Optional<PlainRun> plain = PlainRun.parse(call);
      if (plain.isPresent()) {
        compared++;
        String[] arguments = call.toArray(String[]::new);
        CommandLine.ParseResult parsed = Reprise.commandLine(arguments).parseArgs(arguments);
        assertThat(plain.get().directory()).isEqualTo(parsed.matchedOptionValue("-C", Path.of("")));
        assertThat(plain.get().flags())
            .as("%s", call)
            .usingRecursiveComparison()
            .isEqualTo(parsed.subcommand().commandSpec().mixins().get("flags").userObject());
      }
    }
  }
}
