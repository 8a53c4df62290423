package dev.reprise.pipeline;

import dev.reprise.text.DefinitionException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts stages so that each follows those that it reads. */
final class Ordering {
  private Ordering() {}

  /** The roots and all that is upstream of them. Iterative, since a chain may be very long. */
  static List<Stage> sourcesFirst(Collection<Stage> roots) {
    Set<Stage> sorted = new LinkedHashSet<>();
    Map<Stage, Iterator<Stage>> open = new HashMap<>();
    List<Stage> path = new ArrayList<>();
    Iterator<Stage> remainingRoots = roots.iterator();
    while (!path.isEmpty() || remainingRoots.hasNext()) {
      Iterator<Stage> next =
          path.isEmpty()
              ? remainingRoots
              : Objects.requireNonNull(open.get(path.get(path.size() - 1)));
      if (!next.hasNext()) {
        Stage finished = path.remove(path.size() - 1);
        open.remove(finished);
        sorted.add(finished);
        continue;
      }
      Stage stage = next.next();
      if (open.containsKey(stage)) {
        throw cycle(path.subList(path.indexOf(stage), path.size()));
      }
      if (!sorted.contains(stage)) {
        open.put(stage, stage.sources().iterator());
        path.add(stage);
      }
    }
    return List.copyOf(sorted);
  }

  private static DefinitionException cycle(List<Stage> stages) {
    Stage first = stages.get(0);
    String chain = stages.stream().map(Stage::id).collect(Collectors.joining(" -> "));
    return first
        .yaml()
        .keyPlace()
        .error(
            "these stages read each other in a cycle: "
                + chain
                + " -> "
                + first.id()
                + ". Remove one of those inputs.");
  }
}
