/** Answers a run that has nothing to do from file stamps alone, without reading the pipeline. */
package dev.reprise.run.shortcut;
