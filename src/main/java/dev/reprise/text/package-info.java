/**
 * YAML and JSON, places in a file, and the wording of mistakes found there. Nothing here touches
 * the disk.
 */
package dev.reprise.text;
