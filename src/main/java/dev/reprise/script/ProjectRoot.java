package dev.reprise.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a folder the one that R's here and rprojroot, pyprojroot and git take for a project's root.
 */
final class ProjectRoot {
  private ProjectRoot() {}

  /** Returns what it made. Markers that the folder has already are left as they are. */
  static List<Path> mark(Path folder) throws IOException {
    List<Path> made = new ArrayList<>();
    if (isFree(folder.resolve(".here"))) {
      made.add(Files.writeString(folder.resolve(".here"), ""));
    }
    if (isFree(folder.resolve(".reprise.Rproj"))) {
      made.add(Files.writeString(folder.resolve(".reprise.Rproj"), "Version: 1.0\n"));
    }
    Path git = folder.resolve(".git");
    if (isFree(git)) {
      // The least that git accepts as a repository.
      made.add(Files.createDirectory(git));
      Files.createDirectory(git.resolve("objects"));
      Files.createDirectory(git.resolve("refs"));
      Files.writeString(git.resolve("HEAD"), "ref: refs/heads/main\n");
    }
    return made;
  }

  private static boolean isFree(Path path) {
    return !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
