package dev.reprise.report.document;

import java.util.List;

/**
 * The claims of one exhibit that differ for one written reason.
 *
 * @param examples the first few, each with both values
 */
public record Difference(Rich exhibit, int count, int among, List<Rich> examples, Rich note) {}
