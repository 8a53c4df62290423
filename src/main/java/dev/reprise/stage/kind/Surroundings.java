package dev.reprise.stage.kind;

import dev.reprise.files.Observed;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where raw data is looked for.
 *
 * @param dataFolders the project's raw-data/ (which may not exist), then each --data folder
 * @param fetch whether absent public files may be downloaded into raw-data/
 * @param observed the only way to look at the disk and the environment
 */
public record Surroundings(
    List<Path> dataFolders, boolean fetch, Consumer<String> progress, Observed observed) {}
