/** Turns numbers into outlines and labels, which templates then write as SVG or as PGF. */
package dev.reprise.report.chart;
