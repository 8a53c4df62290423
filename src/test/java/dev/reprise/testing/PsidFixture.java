package dev.reprise.testing;

import dev.reprise.files.TextFiles;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An invented Data Center job, from rows of the tidy panel:
 *
 * <pre>new PsidFixture().add(4001, 1984, Map.of("age", 40, "food_home", 3200)).write(project)</pre>
 */
public final class PsidFixture {
  private static final String SURVEY = "stages/surveys/psid.yaml";

  private final Node survey = Yaml.parse(SURVEY, TextFiles.read(Path.of(SURVEY), SURVEY));
  private final SortedMap<Integer, Map<String, Object>> persons = new TreeMap<>();
  private final Map<Integer, Integer> families = new HashMap<>();

  /**
   * A household is 1000 x its 1968 family (below 3000 in the SRC sample) + a person number. Values
   * go by the columns of docs/surveys.md; one that the wave did not ask for is left out.
   */
  public PsidFixture add(int household, int year, Map<String, ? extends Number> values) {
    Map<String, Object> person =
        persons.computeIfAbsent(
            household, id -> new HashMap<>(Map.of("ER30001", id / 1000, "ER30002", id % 1000)));
    int family = families.merge(year, 1, Integer::sum);
    Node ids = survey.get("family_ids");
    put(person, ids.get("individual"), year, family);
    put(person, ids.get("family"), year, family);
    put(person, survey.get("sequence"), year, 1);
    put(person, survey.get("relation"), year, year <= 1982 ? 1 : 10);
    values.forEach(
        (column, value) ->
            put(person, survey.get("columns").get(column).get("names"), year, value));
    return this;
  }

  /** Writes raw-data/psid/J100001.zip. */
  public void write(TestProject project) {
    SurveyFile job = new SurveyFile("");
    persons.values().forEach(person -> job.add(person));
    SurveyFile.write(
        project.path("raw-data/psid"),
        Map.of("J100001.zip", SurveyFile.zip(job.fixedWidth("J100001"))));
  }

  private static void put(Map<String, Object> person, Node series, int year, Number value) {
    String wave = "[" + Integer.toString(year).substring(2) + "]";
    int start = series.text().indexOf(wave);
    if (start >= 0) {
      person.put(series.text().substring(start + wave.length()).split("\\s", 2)[0], value);
    }
  }
}
