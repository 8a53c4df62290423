package dev.reprise.survey;

import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column of the PSID panel.
 *
 * @param file whose record holds it: "individual", or a key of {@code family_ids}
 * @param type amount (dollars, with a top code), integer or number
 * @param names the variable in each wave that has one, in upper case
 * @param missing the codes for missing, by wave
 * @param topCodes by wave, those that are not all nines
 * @param assumedMissing more such codes, which have not been checked against a codebook
 */
record PsidVariable(
    String column,
    String file,
    String type,
    SortedMap<Integer, String> names,
    Map<Integer, List<Double>> missing,
    Map<Integer, List<Double>> topCodes,
    Map<Integer, List<Double>> assumedMissing) {
  static final String INDIVIDUAL = "individual";
  static final String FAMILY = "family";
  static final String TOP_CODED = "_top_coded";
  private static final Pattern ENTRY = Pattern.compile("\\[(\\d\\d)](\\w+)");
  private static final int FIRST_WAVE = 1968;

  static PsidVariable parse(String column, Node yaml, Collection<String> files) {
    yaml.allowOnly("names", "file", "type", "missing", "top_code", "assumed_missing");
    return new PsidVariable(
        column,
        yaml.find("file").map(node -> node.choice(files)).orElse(FAMILY),
        yaml.find("type")
            .map(node -> node.choice(List.of("amount", "integer", "number")))
            .orElse("amount"),
        yaml.find("names").map(PsidVariable::series).orElseGet(TreeMap::new),
        codes(yaml, "missing"),
        codes(yaml, "top_code"),
        codes(yaml, "assumed_missing"));
  }

  private static Map<Integer, List<Double>> codes(Node yaml, String key) {
    Map<Integer, List<Double>> byWave = new HashMap<>();
    yaml.entries(key)
        .forEach(
            (waves, codes) -> {
              List<Double> values = codes.items().stream().map(Node::number).toList();
              Waves.parse(waves, codes.keyPlace())
                  .forEach(
                      year -> byWave.computeIfAbsent(year, y -> new ArrayList<>()).addAll(values));
            });
    return byWave;
  }

  List<Double> nullCodes(int year) {
    return Stream.of(missing, assumedMissing)
        .flatMap(codes -> codes.getOrDefault(year, List.of()).stream())
        .distinct()
        .toList();
  }

  /** Reads the notation of the PSID's cross-year index: {@code [84]V10419 [85]V11606}. */
  static SortedMap<Integer, String> series(Node node) {
    SortedMap<Integer, String> names = new TreeMap<>();
    for (String word : node.text().strip().split("\\s+")) {
      Matcher entry = ENTRY.matcher(word);
      if (!entry.matches()) {
        throw node.error(
            "expected a wave and its variable, such as [84]V10419, found '" + word + "'.");
      }
      int year = 1900 + Integer.parseInt(entry.group(1));
      if (names.put(year < FIRST_WAVE ? year + 100 : year, entry.group(2).toUpperCase(Locale.ROOT))
          != null) {
        throw node.error("the wave [" + entry.group(1) + "] is here twice. Keep one.");
      }
    }
    return names;
  }

  boolean isAmount() {
    return type.equals("amount");
  }

  String sqlType() {
    return type.equals("integer") ? "BIGINT" : "DOUBLE";
  }
}
