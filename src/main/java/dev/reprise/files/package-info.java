/**
 * The disk: globs, stamps, hashes, writes that are whole or absent, and the record of what a run
 * looked at.
 */
package dev.reprise.files;
