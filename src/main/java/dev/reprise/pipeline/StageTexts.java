package dev.reprise.pipeline;

import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stages of all files, each read after the one that it is {@code like}. */
final class StageTexts {
  private static final int LONGEST_CHAIN = 64;

  private final Parameters parameters;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byId = new LinkedHashMap<>();
  private final Map<Node, StageText> read = new HashMap<>();
  private final List<String> chain = new ArrayList<>();

  /** One entry under {@code stages}. */
  record Entry(String name, Node yaml, PipelineFile file) {
    String id() {
      return NameRules.qualify(file.study(), name);
    }
  }

  StageTexts(List<PipelineFile> files, Parameters parameters) {
    this.parameters = parameters;
    for (PipelineFile file : files) {
      file.yaml()
          .entries("stages")
          .forEach((name, yaml) -> entries.add(new Entry(name, yaml, file)));
    }
    entries.forEach(entry -> byId.putIfAbsent(entry.id(), entry));
  }

  List<Entry> entries() {
    return entries;
  }

  StageText of(Entry entry) {
    StageText text = read.get(entry.yaml);
    if (text == null) {
      chain.add(entry.name);
      Optional<StageText> like = entry.yaml.find("like").map(name -> of(original(entry, name)));
      chain.remove(chain.size() - 1);
      text = new StageText(entry, like, parameters);
      read.put(entry.yaml, text);
    }
    return text;
  }

  private Entry original(Entry copy, Node name) {
    Entry original =
        byId.getOrDefault(NameRules.qualify(copy.file.study(), name.text()), byId.get(name.text()));
    if (original == null) {
      List<String> known =
          entries.stream().filter(other -> sameFolder(other, copy)).map(Entry::name).toList();
      throw name.error(
          "there is no stage '" + name.text() + "'." + Suggestions.among(name.text(), known));
    }
    if (!sameFolder(original, copy)) {
      throw name.error(
          "'"
              + name.text()
              + "' is defined in "
              + original.file.name()
              + ", and its paths and inputs would mean something else here."
              + " A stage can be like one of the same folder only; write this one out.");
    }
    if (chain.contains(original.name)) {
      throw name.error(
          "these stages are like each other in a circle: "
              + String.join(" -> ", chain)
              + " -> "
              + original.name
              + ". Write one of them out.");
    }
    if (chain.size() > LONGEST_CHAIN) {
      throw name.error(
          "'like' is chained past the limit of " + LONGEST_CHAIN + " stages. Shorten the chain.");
    }
    return original;
  }

  private static boolean sameFolder(Entry one, Entry other) {
    return one.file.folder().equals(other.file.folder());
  }
}
