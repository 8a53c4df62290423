package dev.reprise.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ConditionalTextTest {
  /** A text as it is typed, and what it should come to. */
  private record Text(String typed, String expected) {}

  /** Each term is the name of its own truth. No condition here is a query. */
  @SuppressWarnings("NullAway")
  private static final Conditions NAMED =
      new Conditions(Optional.of(List.of()), null, (name, place) -> Truth.valueOf(name));

  @Property(seed = "1", tries = 300)
  void theFirstBranchThatIsNotFalseDecides(@ForAll long seed) {
    Text text = text(new Random(seed), 3);
    String chosen =
        ConditionalText.cut(text.typed(), new Place("", text.typed(), 1, 1), NAMED).stream()
            .filter(span -> span.truth() != Truth.FALSE)
            .map(span -> span.truth() == Truth.TRUE ? span.text() : span.truth().mark())
            .collect(Collectors.joining());
    assertThat(chosen).as(text.typed()).isEqualTo(text.expected());
  }

  private static Text text(Random random, int depth) {
    String word = List.of("a ", "\n", "`{{end}}`", "{{x}}", "$b^{{c}}$").get(random.nextInt(5));
    if (depth == 0 || random.nextInt(4) == 0) {
      return new Text(word, word);
    }
    StringBuilder typed = new StringBuilder(word);
    Optional<String> expected = Optional.empty();
    int branches = 1 + random.nextInt(3);
    for (int i = 0; i < branches; i++) {
      boolean isElse = i > 0 && i == branches - 1 && random.nextBoolean();
      Truth truth = isElse ? Truth.TRUE : Truth.values()[random.nextInt(4)];
      Text branch = text(random, depth - 1);
      typed
          .append(isElse ? "{{ else }}" : (i == 0 ? "{{if " : "{{else\nif ") + truth + ", TRUE}}")
          .append(branch.typed());
      if (expected.isEmpty() && truth != Truth.FALSE) {
        expected = Optional.of(truth == Truth.TRUE ? branch.expected() : truth.mark());
      }
    }
    return new Text(typed + "{{end}}.", word + expected.orElse("") + ".");
  }
}
