package dev.reprise.cache;

import dev.reprise.stage.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Remembered answers that are costly to work out. Losing or damaging the file costs only time. */
final class Memo {
  private final Path file;
  private final Map<String, String> entries = new ConcurrentHashMap<>();
  private volatile boolean changed;

  Memo(Path file) {
    this.file = file;
    try {
      Optional<Json.Fields> stored = SealedJson.read(file);
      if (stored.isPresent()) {
        entries.putAll(stored.get().textMap("entries"));
      }
    } catch (IOException e) {
      changed = true;
    }
  }

  /** The answer to a question, if it was given under the same conditions. */
  Optional<String> recall(String question, String conditions) {
    String entry = entries.get(question);
    return entry != null && entry.startsWith(conditions + "=")
        ? Optional.of(entry.substring(conditions.length() + 1))
        : Optional.empty();
  }

  void remember(String question, String conditions, String answer) {
    entries.put(question, conditions + "=" + answer);
    changed = true;
  }

  void retain(Predicate<String> question) {
    changed |= entries.keySet().removeIf(question.negate());
  }

  void save(Disk disk) throws IOException {
    if (changed) {
      changed = false;
      disk.write(file, SealedJson.seal(Map.of("entries", new TreeMap<>(entries))) + "\n");
    }
  }
}
