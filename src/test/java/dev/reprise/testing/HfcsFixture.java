package dev.reprise.testing;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** An invented HFCS user database, under the ECB's variable names in upper case. */
public final class HfcsFixture {
  private static final int IMPLICATES = 5;
  private static final Map<String, String> VARIABLES =
      Map.of(
          "H",
          "HD1510 HD1320A HD1320B HD1320C HD1320D HD1320E HD1320F HD1320G",
          "D",
          "DI2000 DA3001 DA2100 DA2102 DA2105 DN3001",
          "P",
          "");

  private final Map<String, SurveyFile> files = new TreeMap<>();
  private int households;

  /** A household that is the same in every implicate. */
  public HfcsFixture household(String country, Map<String, ?> values) {
    return household(country, implicate -> values);
  }

  /**
   * Values by implicate, from 1. Names in H go to the H file and names in D to the D file. HW0010
   * is 1000 and DH0001 is 2 unless given. The age is DHAGEH1, or as in the first release RA0300.
   */
  public HfcsFixture household(String country, IntFunction<Map<String, ?>> values) {
    households++;
    for (int implicate = 1; implicate <= IMPLICATES; implicate++) {
      Map<String, Object> all = new HashMap<>(Map.of("HW0010", 1000, "DH0001", 2));
      all.putAll(values.apply(implicate));
      Map<String, Object> key =
          Map.of("SA0100", country, "SA0010", households, "IM0100", implicate);
      file("H", implicate).add(key, startingWith("H", all));
      file("D", implicate).add(key, startingWith("D", all));
      file("P", implicate)
          .add(key, Map.of("RA0100", 2, "RA0300", 19))
          .add(key, Map.of("RA0100", 1, "RA0300", 40), startingWith("R", all));
    }
    return this;
  }

  /** Writes H1.csv to P5.csv into raw-data/hfcs/. */
  public void write(TestProject project) {
    files.forEach(
        (name, file) ->
            SurveyFile.write(project.path("raw-data/hfcs"), Map.of(name + ".csv", file.csv())));
  }

  /** Writes one zip of Stata files, named in lower case. */
  public void writeStata(TestProject project) {
    Map<String, byte[]> members = new TreeMap<>();
    files.forEach(
        (name, file) -> members.put(name.toLowerCase(Locale.ROOT) + ".dta", file.stata()));
    SurveyFile.write(
        project.path("raw-data/hfcs"), Map.of("HFCS_UDB_STATA.zip", SurveyFile.zip(members)));
  }

  private SurveyFile file(String letter, int implicate) {
    return files.computeIfAbsent(
        letter + implicate, name -> new SurveyFile(VARIABLES.getOrDefault(letter, "")));
  }

  private static Map<String, Object> startingWith(String letter, Map<String, Object> values) {
    Map<String, Object> kept = new HashMap<>(values);
    kept.keySet().removeIf(name -> !name.startsWith(letter));
    return kept;
  }
}
