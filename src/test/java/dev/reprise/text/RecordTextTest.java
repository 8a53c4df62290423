package dev.reprise.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.stage.kind.Provenance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordTextTest {
  private static Provenance history(Map<String, String> params, List<String> inputs, String hash) {
    List<Provenance.Raw> raw = List.of(new Provenance.Raw("a.csv", hash, "", "", true));
    return new Provenance(
        List.of(
            new Provenance.Step(
                "a",
                "sql",
                false,
                "",
                "",
                params,
                List.of(),
                Map.of(),
                inputs,
                List.of(),
                raw,
                Optional.empty())),
        Map.of());
  }

  @Test
  void anyDifferenceAtAnyDepthShowsAndEqualContentsAgree() {
    assertThat(
            Stream.of(
                    history(Map.of(), List.of(), "1"),
                    history(Map.of(), List.of(), "2"),
                    history(Map.of(), List.of(""), "1"),
                    history(Map.of(), List.of("b", "c"), "1"),
                    history(Map.of(), List.of("b, c"), "1"),
                    history(Map.of(), List.of("b)(1:c"), "1"),
                    history(Map.of("x=y", "z"), List.of(), "1"),
                    history(Map.of("x", "y=z"), List.of(), "1"))
                .map(RecordText::of))
        .doesNotHaveDuplicates()
        .contains(RecordText.of(history(Map.of(), List.of(), "1")));
  }
}
