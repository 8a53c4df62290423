/** One class for each command. A command parses its options and prints; the work is done below. */
package dev.reprise.cli.command;
