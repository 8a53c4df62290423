/** Builds a document from a report's Markdown, its queries and the study's verdicts. */
package dev.reprise.report.compose;
