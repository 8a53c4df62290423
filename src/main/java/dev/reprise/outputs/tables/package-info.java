/**
 * Tables as statistical programs write them, in LaTeX, HTML, Markdown, CSV, Excel and Word. Each is
 * read into rows of text, and {@code TableShape} then tells the headings and labels from the
 * values.
 */
package dev.reprise.outputs.tables;
