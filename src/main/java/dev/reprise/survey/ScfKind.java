package dev.reprise.survey;

import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.RawReader;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.text.Node;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The {@code scf} kind: one wave's summary extract, of any release, in survey-year dollars. */
public final class ScfKind implements StageKind {
  private static final List<String> FILE_KEYS =
      List.of("file", "member", "url", "sha256", "source", "terms", "public");

  private static final List<String> SURVEY_KEYS =
      List.of("household", "record", "home_value", "price_indexes", "amounts", "recomputed");

  private final RawReader reader;
  private final SurveyDefinitions definitions;

  public ScfKind(RawReader reader, SurveyDefinitions definitions) {
    this.definitions = definitions;
    this.reader = reader;
  }

  @Override
  public List<String> keys() {
    return Stream.of(List.of("year", "survey", "price_factor"), FILE_KEYS, SURVEY_KEYS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    int year = yaml.get("year").integer();
    SurveyDefinitions.Survey found = definitions.of(definition, "scf.yaml", SURVEY_KEYS);
    Node survey = found.yaml();
    survey.allowOnly(Stream.concat(Stream.of("read"), SURVEY_KEYS.stream()).toList());
    Map<String, Node> read = new TreeMap<>();
    survey
        .get("read")
        .allowOnly(FILE_KEYS)
        .entries()
        .forEach((key, value) -> read.put(key, withYear(value, year)));
    FILE_KEYS.forEach(key -> yaml.find(key).ifPresent(value -> read.put(key, value)));
    RawReader.Reading files =
        reader.reading(Node.mapping(yaml.place(), read).underKey(yaml.keyPlace()));
    definition.trackCode(reader.getClass());
    definition.makesTable(Definition.MAIN);
    definition.makesTable(ScfWave.DOLLARS);
    return new ScfWave(
        files,
        survey,
        found.facts(),
        knownFactors(survey, year),
        yaml.find("price_factor").map(ScfKind::positive));
  }

  private static Node withYear(Node node, int year) {
    if (node.isList()) {
      return Node.sequence(
          node.place(), node.items().stream().map(item -> withYear(item, year)).toList());
    }
    if (!node.isString()) {
      return node;
    }
    String text = node.text().replace("{year}", Integer.toString(year));
    return Node.scalar(node.place(), text, text);
  }

  /** By the year of a release's prices. A wave's first release is in its own. */
  private static SortedMap<Integer, Double> knownFactors(Node survey, int year) {
    SortedMap<Integer, Double> factors = new TreeMap<>(Map.of(year, 1.0));
    survey
        .entries("price_indexes")
        .forEach(
            (release, index) -> {
              int prices = Waves.year(release, index.keyPlace());
              index
                  .find(Integer.toString(year))
                  .ifPresent(
                      wave -> factors.put(prices, positive(index.get(release)) / positive(wave)));
            });
    return factors;
  }

  private static double positive(Node node) {
    if (!(node.number() > 0 && Double.isFinite(node.number()))) {
      throw node.error("expected a positive number, found " + node.text() + ".");
    }
    return node.number();
  }
}
