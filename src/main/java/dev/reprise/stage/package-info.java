/**
 * The plug-in API: what a model declares, reads and writes. Later releases keep all of it, so add
 * nothing lightly.
 */
package dev.reprise.stage;
