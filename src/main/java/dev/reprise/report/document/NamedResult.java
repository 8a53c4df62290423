package dev.reprise.report.document;

/** A result that the text may cite. {@code macro} is its LaTeX command, unless another has that. */
public record NamedResult(String name, String macro, Rich value) {}
