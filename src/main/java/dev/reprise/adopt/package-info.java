/**
 * Turns someone else's replication package into a project: copies it, finds its master script and
 * its outputs, and writes a pipeline. It runs nothing; {@code judge} holds the stage that compares.
 */
package dev.reprise.adopt;
