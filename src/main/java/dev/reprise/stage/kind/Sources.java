package dev.reprise.stage.kind;

import java.util.List;
import java.util.Map;

/**
 * What a stage depends on outside the project's own files. All of it enters the key.
 *
 * @param facts by label, such as an environment variable's value
 * @param tools what each probe of a program's version printed
 * @param parts of a sweep that is defined anew for each swept value, those of each definition
 */
public record Sources(
    List<RawFile> rawFiles,
    Map<String, String> facts,
    Map<String, String> tools,
    Map<String, Sources> parts) {
  public static final Sources NONE = new Sources(List.of(), Map.of());

  public Sources(List<RawFile> rawFiles, Map<String, String> facts) {
    this(rawFiles, facts, Map.of());
  }

  public Sources(List<RawFile> rawFiles, Map<String, String> facts, Map<String, String> tools) {
    this(rawFiles, facts, tools, Map.of());
  }
}
