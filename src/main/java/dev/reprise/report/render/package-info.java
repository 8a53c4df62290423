/** Writes a document as HTML, LaTeX, PDF, CSV and Excel. */
package dev.reprise.report.render;
