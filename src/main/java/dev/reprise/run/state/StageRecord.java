package dev.reprise.run.state;

import dev.reprise.cache.Ingredients;
import dev.reprise.cache.Result;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a stage stood after the last run that dealt with it.
 *
 * @param reason why there is no result, unless {@code state} is DONE
 * @param key of the result, or of the attempt that found data lacking; else empty
 * @param ingredients of the latest result, kept to explain the next rerun
 * @param tables each table's full name, with its name within the stage
 * @param placed the files that Reprise put in the project for this stage, with their hashes
 * @param basis the key that each source had
 * @param restricted whether the result holds rows of a raw file that is not public
 * @param seconds how long the stage took when it last ran
 */
public record StageRecord(
    String id,
    State state,
    String reason,
    String key,
    Ingredients ingredients,
    Result result,
    Map<String, String> tables,
    Map<String, String> placed,
    Map<String, String> basis,
    boolean restricted,
    List<Provenance.Raw> rawFiles,
    double seconds) {

  /** Only DONE has a result. */
  public enum State {
    DONE,
    NEEDS_DATA,
    FAILED,
    BLOCKED,
    /** Started and not finished, or found out of date and left out of the run. */
    UNFINISHED
  }

  static StageRecord neverRun(String id) {
    return new StageRecord(
        id,
        State.UNFINISHED,
        "",
        "",
        Ingredients.NONE,
        Result.NONE,
        Map.of(),
        Map.of(),
        Map.of(),
        false,
        List.of(),
        0);
  }

  public boolean isDone() {
    return state == State.DONE;
  }

  /** Its files are no result and are not placed, but stay in the cache for others to read. */
  public StageRecord failed(String why) {
    return new StageRecord(
        id,
        State.FAILED,
        why,
        "",
        ingredients,
        result,
        tables,
        Map.of(),
        Map.of(),
        restricted,
        List.of(),
        seconds);
  }

  /** Without its result and files. A sweep remembers its combinations, so that gc keeps them. */
  public StageRecord absent(
      State newState, String newReason, String newKey, Map<String, String> newTables) {
    return new StageRecord(
        id,
        newState,
        newReason,
        newKey,
        ingredients,
        Result.pending(result.parts()),
        newTables,
        Map.of(),
        Map.of(),
        false,
        List.of(),
        seconds);
  }

  /** Its old files stay in place while it runs, but its result no longer counts. */
  public StageRecord started() {
    return started(result.parts());
  }

  /** The same for a sweep, with the keys of its combinations. */
  public StageRecord started(List<String> parts) {
    return new StageRecord(
        id,
        State.UNFINISHED,
        "its last run did not finish",
        "",
        ingredients,
        Result.pending(parts),
        tables,
        placed,
        Map.of(),
        false,
        List.of(),
        seconds);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", id);
    json.put("state", state.name());
    json.put("reason", reason);
    json.put("key", key);
    json.put("ingredients", ingredients.values());
    json.put("result", result.toJson());
    json.put("tables", tables);
    json.put("placed", placed);
    json.put("basis", basis);
    json.put("restricted", restricted);
    List<String> raws = new ArrayList<>();
    for (Provenance.Raw raw : rawFiles) {
      Collections.addAll(
          raws,
          raw.name(),
          raw.sha256(),
          raw.source(),
          raw.terms(),
          String.valueOf(raw.isPublic()));
    }
    json.put("raw", raws);
    json.put("seconds", seconds);
    return json;
  }

  static StageRecord fromJson(Json.Fields json) throws IOException {
    List<Provenance.Raw> rawFiles = new ArrayList<>();
    for (Iterator<String> raw = json.texts("raw").iterator(); raw.hasNext(); ) {
      rawFiles.add(
          new Provenance.Raw(
              raw.next(), raw.next(), raw.next(), raw.next(), Boolean.parseBoolean(raw.next())));
    }
    return new StageRecord(
        json.text("id"),
        State.valueOf(json.text("state")),
        json.text("reason"),
        json.text("key"),
        new Ingredients(json.textMap("ingredients")),
        Result.fromJson(json.object("result")),
        json.textMap("tables"),
        json.textMap("placed"),
        json.textMap("basis"),
        json.flag("restricted"),
        rawFiles,
        json.number("seconds"));
  }
}
