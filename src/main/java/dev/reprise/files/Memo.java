package dev.reprise.files;

import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Remembered answers that are costly to work out. Losing or damaging the file costs only time. */
public final class Memo {
  private final Path file;
  private final Map<String, String> entries = new ConcurrentHashMap<>();
  private final Map<String, String> seeded = new HashMap<>();
  private volatile boolean changed;

  /** What the {@code seeds} hold is recalled too, but never saved. */
  public Memo(Path file, Path... seeds) {
    this.file = file;
    for (Path seed : seeds) {
      load(seed, seeded);
    }
    load(file, entries);
  }

  private void load(Path source, Map<String, String> into) {
    try {
      Optional<Json.Fields> stored = SealedJson.read(source);
      if (stored.isPresent()) {
        into.putAll(stored.get().textMap("entries"));
      }
    } catch (IOException e) {
      changed = true;
    }
  }

  /** The answer to a question, if it was given under the same conditions. */
  public Optional<String> recall(String question, String conditions) {
    for (Map<String, String> source : List.of(entries, seeded)) {
      String entry = source.get(question);
      if (entry != null && entry.startsWith(conditions + "=")) {
        return Optional.of(entry.substring(conditions.length() + 1));
      }
    }
    return Optional.empty();
  }

  public void remember(String question, String conditions, String answer) {
    entries.put(question, conditions + "=" + answer);
    changed = true;
  }

  void retain(Predicate<String> question) {
    changed |= entries.keySet().removeIf(question.negate());
  }

  public void save(Disk disk) throws IOException {
    if (changed) {
      changed = false;
      disk.write(file, SealedJson.seal(Map.of("entries", new TreeMap<>(entries))) + "\n");
    }
  }
}
