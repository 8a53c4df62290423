package dev.reprise.stage.kind;

import java.nio.file.Path;

/**
 * A data file as its publisher delivered it.
 *
 * @param name relative to its data folder, with forward slashes
 * @param source who publishes it and where; may be empty
 * @param terms the terms of use; may be empty
 * @param isPublic whether it, and rows made from it, may enter reports and packages
 */
public record RawFile(String name, Path path, String source, String terms, boolean isPublic) {}
