package dev.reprise.run.exec;

import dev.reprise.files.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder outside the project that is removed on closing. */
public record Scratch(Path folder) implements Closeable {
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("reprise"));
  }

  @Override
  public void close() throws IOException {
    Disk.deleteTree(folder);
  }
}
