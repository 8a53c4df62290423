package dev.reprise.publish;

import dev.reprise.files.Sha256;
import dev.reprise.files.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** SHA256SUMS, as {@code sha256sum -c} reads it. */
final class Checksums {
  static final String FILE = "SHA256SUMS";

  private static final int NAME_COLUMN = 66;

  private Checksums() {}

  static String line(String name, Path file) throws IOException {
    return Sha256.of(file) + "  " + name + "\n";
  }

  /** The listed files that are absent or altered. */
  static List<String> altered(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (String line :
        TextFiles.read(folder.resolve(FILE), FILE)
            .lines()
            .filter(text -> text.length() > NAME_COLUMN)
            .toList()) {
      String name = line.substring(NAME_COLUMN);
      if (!Files.isRegularFile(folder.resolve(name))
          || !line(name, folder.resolve(name)).equals(line + "\n")) {
        names.add(name);
      }
    }
    return names;
  }
}
