package dev.reprise.adopt.judge;

import dev.reprise.claims.Verdict;

/**
 * The verdict on one number, text or whole file.
 *
 * @param shipped as the authors' file has it
 * @param regenerated as the new file has it; empty if it has nothing there
 * @param ours the new number, or NaN
 */
record Ruling(
    String label, String shipped, String regenerated, double ours, Verdict verdict, String note) {
  /** On something other than a number. */
  static Ruling of(String label, String shipped, String regenerated, Verdict verdict, String note) {
    return new Ruling(label, shipped, regenerated, Double.NaN, verdict, note);
  }

  Ruling noting(String sentence) {
    return new Ruling(label, shipped, regenerated, ours, verdict, (sentence + " " + note).strip());
  }
}
