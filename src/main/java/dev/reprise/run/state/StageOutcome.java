package dev.reprise.run.state;

/** What became of a stage in a run. */
public enum StageOutcome {
  RAN("ran"),
  CURRENT("current"),
  RESTORED("restored"),
  NEEDS_DATA("needs-data"),
  FAILED("failed"),
  BLOCKED("blocked");

  private final String label;

  StageOutcome(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
