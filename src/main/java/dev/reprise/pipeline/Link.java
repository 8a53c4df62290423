package dev.reprise.pipeline;

import java.util.Optional;

/**
 * An edge of the graph: what one stage reads of another.
 *
 * @param name the full name of the table, or the stage's id if it makes no table
 * @param table the table's name within its stage, if there is one
 * @param withFiles whether the name is the stage's own, so that its files come along
 */
public record Link(
    String name, Stage source, Optional<String> table, boolean withFiles, boolean optional) {}
