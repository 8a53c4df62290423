package dev.reprise.report.document;

import java.util.List;

/**
 * One finding: the claims that differ for one cause.
 *
 * @param title empty unless the claims name their finding
 * @param exhibit those that hold the claims, as links
 * @param among how many claims those exhibits have
 * @param examples the first few, each with both values
 */
public record Difference(
    Rich title, Rich exhibit, int count, int among, List<Rich> examples, Rich note) {}
