package dev.reprise.run;

/** What became of a stage in a run. */
public enum Outcome {
  RAN("ran"),
  CURRENT("current"),
  RESTORED("restored"),
  NEEDS_DATA("needs-data"),
  FAILED("failed"),
  BLOCKED("blocked");

  private final String label;

  Outcome(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
