/**
 * The {@code report} kind. A report is composed into a document, which is then rendered in each
 * format.
 */
package dev.reprise.report;
