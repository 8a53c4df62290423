package dev.reprise.testing;

import java.util.HashMap;
import java.util.Map;

/** An invented CHFS of 2011, under its variable names in lower case. */
public final class ChfsFixture {
  private final SurveyFile master = new SurveyFile("");
  private final SurveyFile individuals = new SurveyFile("");
  private final SurveyFile households =
      new SurveyFile(
          "hh_income d1105 d2104 d3103 d3109 d3116 d4103_1 d4103_2 d4103_3 d4103_4 d4103_5 d5107 d6106a d6110 d6115 "
              + "d7106a d7110 d8104_1 d8104_2 d8104_3 d8104_4 d8104_5 d8104_6 d8104_7 d8104_8 d9103 k1101");
  private long id = 201_100_000;

  /** The values go to the household file, but for {@code total_assets}, which is the master's. */
  public ChfsFixture household(double weight, int headBirthYear, Map<String, ?> values) {
    Map<String, Long> key = Map.of("hhid", ++id);
    Map<String, Object> rest = new HashMap<>(values);
    Object total = rest.remove("total_assets");
    master.add(
        Map.of("hhid_2011", id, "swgt", weight),
        total == null ? Map.of() : Map.of("total_assets", total));
    households.add(key, rest);
    individuals
        .add(key, Map.of("hhead", 0, "a2005", 2000))
        .add(key, Map.of("hhead", 1, "a2005", headBirthYear));
    return this;
  }

  /** Writes the three Stata files into raw-data/chfs/. */
  public void write(TestProject project) {
    SurveyFile.write(
        project.path("raw-data/chfs"),
        Map.of(
            "chfs2011_master.dta",
            master.stata(),
            "chfs2011_hh.dta",
            households.stata(),
            "chfs2011_ind.dta",
            individuals.stata()));
  }
}
