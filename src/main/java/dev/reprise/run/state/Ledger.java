package dev.reprise.run.state;

import dev.reprise.files.SealedJson;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The record of every stage, and the settings of the last run. On disk it is a log of sealed lines
 * in which a later line replaces an earlier one, so a crash loses at most the line being written.
 */
public final class Ledger {
  private final Map<String, StageRecord> records = new ConcurrentHashMap<>();
  private final Map<String, String> lines = new ConcurrentSkipListMap<>();
  private Settings settings = new Settings(Map.of(), List.of());
  private boolean compact = true;

  /**
   * What {@code query}, {@code verify}, {@code diff} and {@code publish} take from the last run.
   */
  public record Settings(Map<String, String> overrides, List<Path> dataFolders) {
    Map<String, Object> toJson() {
      return new TreeMap<>(
          Map.of(
              "overrides", overrides, "data", dataFolders.stream().map(Path::toString).toList()));
    }
  }

  /** An absent file gives an empty ledger, and a damaged line is skipped. */
  public static Ledger read(Path file) throws IOException {
    Ledger ledger = new Ledger();
    if (!Files.isRegularFile(file)) {
      return ledger;
    }
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    String[] written = text.split("\n");
    for (String line : written) {
      Optional<Json.Fields> json = SealedJson.open(line);
      if (json.isPresent() && json.get().has("id")) {
        ledger.put(StageRecord.fromJson(json.get()), line + "\n");
      } else if (json.isPresent()) {
        ledger.settings =
            new Settings(
                json.get().textMap("overrides"),
                json.get().texts("data").stream().map(Path::of).toList());
      }
    }
    ledger.compact = written.length == ledger.records.size() + 1 && text.endsWith("\n");
    return ledger;
  }

  public Settings settings() {
    return settings;
  }

  public Optional<StageRecord> find(String id) {
    return Optional.ofNullable(records.get(id));
  }

  /** In order of id. */
  public List<StageRecord> records() {
    return List.copyOf(new TreeMap<>(records).values());
  }

  /**
   * The finished stages whose sources are still what they read. After a complete run that is all of
   * them; after a crash it leaves out those that the run had not caught up with.
   */
  public Set<String> consistent() {
    Set<String> ids = new HashSet<>();
    Map<String, List<String>> readers = new HashMap<>();
    Deque<String> outdated = new ArrayDeque<>();
    for (StageRecord record : records.values()) {
      if (record.isDone()) {
        ids.add(record.id());
      }
      for (Map.Entry<String, String> source : record.basis().entrySet()) {
        readers.computeIfAbsent(source.getKey(), unused -> new ArrayList<>()).add(record.id());
        if (!find(source.getKey()).map(StageRecord::key).orElse("").equals(source.getValue())) {
          outdated.add(record.id());
        }
      }
    }
    while (!outdated.isEmpty()) {
      String id = outdated.pop();
      if (ids.remove(id)) {
        outdated.addAll(readers.getOrDefault(id, List.of()));
      }
    }
    return ids;
  }

  public StageRecord get(String id) {
    StageRecord record = records.get(id);
    return record == null ? StageRecord.neverRun(id) : record;
  }

  /** False if the file has replaced or damaged lines, as it has after a crash. */
  boolean wasCompact() {
    return compact;
  }

  /** {@code line} is the record as it is stored. */
  void put(StageRecord record, String line) {
    records.put(record.id(), record);
    lines.put(record.id(), line);
  }

  void remove(String id) {
    records.remove(id);
    lines.remove(id);
  }

  void use(Settings newSettings) {
    settings = newSettings;
  }

  /** The whole ledger, one line a stage. */
  public String text() {
    return line(settings.toJson()) + String.join("", lines.values());
  }

  static String line(Map<String, Object> json) {
    return SealedJson.seal(json) + "\n";
  }
}
