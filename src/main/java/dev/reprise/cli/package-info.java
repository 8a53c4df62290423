/**
 * The entry point, and the wiring: which kinds and models exist, and how errors become exit codes.
 */
package dev.reprise.cli;
