package dev.reprise.claims;

/**
 * Something that Reprise itself says of a verdict. Any of its parts may be empty.
 *
 * @param tag a few words, for a list of main claims
 * @param general a sentence that many claims share, so that it can be a table's footnote
 * @param particular the figures of this one claim
 */
public record Caveat(String tag, String general, String particular) {
  public static final Caveat NO_EVIDENCE =
      new Caveat("no evidence", "No evidence for the paper: shown, and not counted.", "");

  /** The tag of a claim that may hold with one seed and fail with another. */
  public static final String SEED = "depends on the seed";

  public String text() {
    return JudgedClaim.sentences(general, particular);
  }
}
