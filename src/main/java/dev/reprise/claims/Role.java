package dev.reprise.claims;

/**
 * The part that a claim plays in its paper's argument.
 *
 * @param rank its place among the main claims, from 1; 0 if it is not one
 * @param isEvidence false if it could not have failed, or repeats another claim
 * @param says the paper's words in ours; empty if the label serves
 * @param paper what the paper gives for a statement, which has no printed number
 * @param finding the title that it shares with the claims that differ for the same cause
 * @param cause why it differs, which is also the end of its written note
 */
public record Role(
    int rank, boolean isEvidence, String says, String paper, String finding, String cause) {
  /** The rank of main claims that keep the order of their files. */
  public static final int UNRANKED = Integer.MAX_VALUE;

  static Role usual(Verdict verdict) {
    return new Role(0, verdict != Verdict.INPUT, "", "", "", "");
  }

  public boolean isMain() {
    return rank > 0;
  }
}
