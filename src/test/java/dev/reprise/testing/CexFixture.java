package dev.reprise.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An invented year of the CEX Interview Survey, under the BLS's variable names in upper case. */
public final class CexFixture {
  private static final List<String> SPENDING =
      List.of(
          "TOTEXP", "FOOD", "RENDWE", "OWNDWE", "CARTKN", "CARTKU", "OTHVEH", "HOUSEQ", "APPAR",
          "EDUCA", "CASHCO", "PERINS");

  private final int year;
  private final String yy;
  private final Map<String, SurveyFile> files = new TreeMap<>();
  private final SurveyFile purchases = new SurveyFile("NEWID OWN_PURX CLOSECST OWNYB");
  private final SurveyFile sales = new SurveyFile("NEWID DISPX DISPEXPX DISPMTHD");
  private int households;

  public CexFixture(int year) {
    this.year = year;
    yy = Integer.toString(year).substring(2);
  }

  /**
   * An interview of a new household in the second quarter. Unless the values say otherwise it is of
   * two owners aged 40, with weight 1000, income 50,000 and no spending.
   */
  public CexFixture interview(Map<String, ?> values) {
    return interview(yy + "2", values);
  }

  /** The same in the file of a quarter such as {@code 001x}. */
  public CexFixture interview(String quarter, Map<String, ?> values) {
    Map<String, Object> usual =
        new HashMap<>(
            SurveyFile.values(
                "QINTRVMO=05 FINLWT21=1000 AGE_REF=40 FAM_SIZE=2 CUTENURE=1 FINCBTAX=50000"));
    usual.put("QINTRVYR", year);
    SPENDING.forEach(stem -> usual.putAll(Map.of(stem + "CQ", 0, stem + "PQ", 0)));
    IntStream.rangeClosed(1, 44)
        .forEach(
            r ->
                usual.put(
                    String.format(Locale.ROOT, "WTREP%02d", r),
                    (r + households) % 2 == 0 ? "2000" : "."));
    files
        .computeIfAbsent(
            "intrvw" + yy + "/fmli" + quarter + ".csv", name -> new SurveyFile("RENTEQVX"))
        .add(usual, nextId(), values);
    return this;
  }

  /** Give OWN_PURX and CLOSECST. It is the household's own home unless OWNYB says otherwise. */
  public CexFixture purchase(Map<String, ?> values) {
    purchases.add(Map.of("OWNYB", 100), nextId(), values);
    return this;
  }

  /** Give DISPX and DISPEXPX. It is a sale unless DISPMTHD says otherwise. */
  public CexFixture sale(Map<String, ?> values) {
    sales.add(Map.of("DISPMTHD", 1), nextId(), values);
    return this;
  }

  /** Writes raw-data/cex/intrvwYY.zip, which like any real one has at least one interview. */
  public void write(TestProject project) {
    if (files.isEmpty()) {
      interview(Map.of());
    }
    Map<String, byte[]> members = new TreeMap<>();
    files.forEach((name, file) -> members.put(name, file.csv()));
    members.put("expn" + yy + "/opb" + yy + ".csv", purchases.csv());
    members.put("expn" + yy + "/opd" + yy + ".csv", sales.csv());
    SurveyFile.write(
        project.path("raw-data/cex"), Map.of("intrvw" + yy + ".zip", SurveyFile.zip(members)));
  }

  private Map<String, String> nextId() {
    return Map.of("NEWID", String.format(Locale.ROOT, "%07d2", ++households));
  }
}
