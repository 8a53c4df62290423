package dev.reprise.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the content of a stage's files does not tell about them. Paths are relative. */
public record Modes(Set<String> executables, Set<String> emptyFolders) {
  public static final Modes NONE = new Modes(Set.of(), Set.of());

  public Modes {
    executables = Collections.unmodifiableSet(new TreeSet<>(executables));
    emptyFolders = Collections.unmodifiableSet(new TreeSet<>(emptyFolders));
  }

  /** The modes of several folders of files, by the name of each folder. */
  public static Modes under(Map<String, Modes> folders) {
    Set<String> executables = new TreeSet<>();
    Set<String> emptyFolders = new TreeSet<>();
    folders.forEach(
        (folder, modes) -> {
          modes.executables.forEach(path -> executables.add(folder + "/" + path));
          modes.emptyFolders.forEach(path -> emptyFolders.add(folder + "/" + path));
        });
    return new Modes(executables, emptyFolders);
  }

  /** Gives these modes to the {@code files} that were copied into a folder. */
  public void apply(Path folder, Set<String> files) throws IOException {
    for (String file : files) {
      Copies.setExecutable(folder.resolve(file), executables.contains(file));
    }
    for (String empty : emptyFolders) {
      Disk.makeFolder(folder.resolve(empty));
    }
  }
}
