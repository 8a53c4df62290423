package dev.reprise.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a command gets from its caller.
 *
 * @param folder against which relative paths are read
 * @param out for results
 * @param err for progress and errors
 * @param terminal whether {@code err} is a terminal
 */
public record Console(
    Path folder,
    Map<String, String> environment,
    PrintStream out,
    PrintStream err,
    boolean terminal) {}
