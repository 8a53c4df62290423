package dev.reprise.report.document;

import java.util.List;

/**
 * What a report opens with.
 *
 * @param summary how many of the main claims hold, as a sentence
 * @param withheld how many passages of the text are withheld
 */
public record Conclusions(String summary, List<MainClaim> claims, int withheld) {}
