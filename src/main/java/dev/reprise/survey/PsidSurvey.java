package dev.reprise.survey;

import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The file that names the PSID's variables; stages/surveys/psid.yaml explains each part.
 *
 * @param samples the first and last 1968 family number of each sample
 * @param headCodes by wave, the relation code of a head
 * @param familyIds for the individual file and each kind of family file, its family ID by wave
 */
record PsidSurvey(
    String family1968,
    String personNumber,
    Map<String, List<Integer>> samples,
    SortedMap<Integer, String> sequence,
    SortedMap<Integer, String> relation,
    Map<Integer, Integer> headCodes,
    Map<String, SortedMap<Integer, String>> familyIds,
    List<PsidVariable> variables) {
  static final List<String> KEY_COLUMNS = List.of("household", "year", "family_id", "sample");
  static final List<String> KEYS =
      List.of(
          "read",
          "family_1968",
          "person_number",
          "samples",
          "sequence",
          "relation",
          "head_codes",
          "family_ids",
          "columns");

  static PsidSurvey parse(Node yaml) {
    yaml.allowOnly(KEYS);
    Map<String, List<Integer>> samples = new LinkedHashMap<>();
    yaml.entries("samples")
        .forEach(
            (name, range) -> {
              if (range.items().size() != 2) {
                throw range.error(
                    "expected the first and the last family number, such as [5001, 7000].");
              }
              samples.put(name, range.items().stream().map(Node::integer).toList());
            });
    Map<Integer, Integer> headCodes = new HashMap<>();
    yaml.entries("head_codes")
        .forEach(
            (waves, code) ->
                Waves.parse(waves, code.keyPlace())
                    .forEach(year -> headCodes.put(year, code.integer())));
    Map<String, SortedMap<Integer, String>> ids = new LinkedHashMap<>();
    List.of(PsidVariable.INDIVIDUAL, PsidVariable.FAMILY).forEach(yaml.get("family_ids")::get);
    yaml.entries("family_ids").forEach((file, names) -> ids.put(file, PsidVariable.series(names)));
    List<PsidVariable> variables = new ArrayList<>();
    yaml.get("columns")
        .entries()
        .forEach(
            (column, entry) -> {
              if (!column.matches("[a-z][a-z0-9_]*")
                  || KEY_COLUMNS.contains(column)
                  || column.endsWith(PsidVariable.TOP_CODED)) {
                throw entry
                    .keyPlace()
                    .error(
                        "'"
                            + column
                            + "' cannot name a column. Use lower-case letters, digits and _, and none of "
                            + KEY_COLUMNS
                            + " or *"
                            + PsidVariable.TOP_CODED
                            + ".");
              }
              variables.add(PsidVariable.parse(column, entry, ids.keySet()));
            });
    PsidSurvey survey =
        new PsidSurvey(
            yaml.get("family_1968").text().toUpperCase(Locale.ROOT),
            yaml.get("person_number").text().toUpperCase(Locale.ROOT),
            samples,
            PsidVariable.series(yaml.get("sequence")),
            PsidVariable.series(yaml.get("relation")),
            headCodes,
            ids,
            variables);
    for (int year : survey.waves()) {
      if (!(survey.sequence.containsKey(year)
          && survey.relation.containsKey(year)
          && headCodes.containsKey(year))) {
        throw yaml.get("family_ids")
            .keyPlace()
            .error(
                "the wave "
                    + year
                    + " also needs an entry under each of sequence, relation and head_codes.");
      }
    }
    return survey;
  }

  /** The waves that can be linked. */
  Set<Integer> waves() {
    return ids(PsidVariable.INDIVIDUAL).keySet();
  }

  SortedMap<Integer, String> ids(String file) {
    return Objects.requireNonNull(familyIds.get(file));
  }

  /** The individual file's variables that find a wave's heads. */
  List<String> link(int year) {
    return Stream.of(
            family1968,
            personNumber,
            ids(PsidVariable.INDIVIDUAL).get(year),
            sequence.get(year),
            relation.get(year))
        .map(Objects::requireNonNull)
        .toList();
  }

  SortedSet<String> allNames() {
    SortedSet<String> names = new TreeSet<>();
    waves().forEach(year -> names.addAll(link(year)));
    familyIds.values().forEach(ids -> names.addAll(ids.values()));
    variables.forEach(variable -> names.addAll(variable.names().values()));
    return names;
  }
}
