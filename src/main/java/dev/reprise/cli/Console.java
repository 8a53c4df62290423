package dev.reprise.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command gets from its caller.
 *
 * @param folder against which relative paths are read
 * @param out for results
 * @param err for progress and errors
 * @param terminal whether {@code err} is a terminal
 * @param processArguments those of this process, if the command is all that the process does
 */
public record Console(
    Path folder,
    Map<String, String> environment,
    PrintStream out,
    PrintStream err,
    boolean terminal,
    Optional<List<String>> processArguments) {}
