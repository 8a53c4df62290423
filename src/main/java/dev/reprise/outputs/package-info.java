/**
 * The files that programs write, read as numbers, words and pixels, and compared without what
 * changes from run to run: dates, times, layout lengths and metadata.
 */
package dev.reprise.outputs;
