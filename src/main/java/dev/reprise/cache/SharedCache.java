package dev.reprise.cache;

import dev.reprise.files.Disk;
import dev.reprise.files.SealedJson;
import dev.reprise.files.Sha256;
import dev.reprise.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A folder of results that several people read and add to, without a lock. Each file arrives by
 * rename, a result after its objects, and nothing is used before its checksum has been verified.
 * There are no subfolders, which would belong to whoever made them.
 */
public final class SharedCache {
  private static final int FORMAT = 1;
  private static final long LARGEST_ENTRY = 256 << 20;

  private final Path folder;
  private final Set<String> damaged = ConcurrentHashMap.newKeySet();

  public SharedCache(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** The result under a key, if its files are there. Their content is not looked at. */
  Optional<Result> find(String key) {
    try {
      Optional<Json.Fields> json =
          entry(key).toFile().length() > LARGEST_ENTRY
              ? Optional.empty()
              : SealedJson.read(entry(key));
      if (json.isEmpty() || !json.get().text("key").equals(key)) {
        return Optional.empty();
      }
      return Optional.of(Result.fromJson(json.get().object("result")))
          .filter(SharedCache::staysInItsFolder)
          .filter(result -> result.objects().stream().allMatch(this::has));
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return Optional.empty();
    }
  }

  private static boolean staysInItsFolder(Result result) {
    return Stream.of(
            result.files().keySet(), result.modes().executables(), result.modes().emptyFolders())
        .flatMap(Set::stream)
        .noneMatch(
            name ->
                name.matches("(?s)([/\\\\]|[A-Za-z]:[/\\\\]).*|.*\0.*")
                    || List.of(name.split("[/\\\\]")).contains(".."));
  }

  private boolean has(String hash) {
    return hash.matches("[0-9a-f]{64}")
        && !damaged.contains(hash)
        && Files.isRegularFile(object(hash));
  }

  /** Copies an object into the project's store. Returns false if it is not what its name says. */
  boolean fetch(String hash, Store store, Disk disk) throws IOException {
    Path copy = disk.temporary();
    try {
      try (InputStream in = Files.newInputStream(object(hash))) {
        Files.copy(in, copy);
      } catch (IOException unreadable) {
        damaged.add(hash);
        return false;
      }
      if (!Sha256.of(copy).equals(hash)) {
        damaged.add(hash);
        return false;
      }
      store.takeAs(hash, copy);
      return true;
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /**
   * Adds a result of the project's store, unless the folder has a sound one under that key.
   *
   * @param replace whether the result is to take the place of a sound one too
   */
  public void add(String key, Result result, Store store, boolean replace) throws IOException {
    Optional<Result> present = find(key);
    if (present.isPresent() && !present.get().equals(result) && !replace) {
      return;
    }
    for (String hash : result.objects()) {
      // A synchronised folder may show a file that has only begun to arrive.
      if (!has(hash) || Files.size(object(hash)) != Files.size(store.object(hash))) {
        write(object(hash), out -> Files.copy(store.object(hash), out));
        damaged.remove(hash);
      }
    }
    if (!present.equals(Optional.of(result))) {
      String text = SealedJson.seal(Json.object("key", key, "result", result.toJson())) + "\n";
      write(entry(key), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
  }

  private interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  private void write(Path target, Writer content) throws IOException {
    Disk.makeFolder(folder);
    Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        content.writeTo(out);
      }
      openAsTheFolderIs(partial);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Whoever may read the folder may read the file, whatever its writer's umask. */
  private void openAsTheFolderIs(Path file) {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      if (view != null) {
        Set<PosixFilePermission> rights = view.readAttributes().permissions();
        Files.getPosixFilePermissions(folder).stream()
            .filter(right -> right.name().endsWith("_READ"))
            .forEach(rights::add);
        view.setPermissions(rights);
      }
    } catch (IOException serverDecides) {
      // A Windows share has rights of its own, and may refuse these.
    }
  }

  private Path entry(String key) {
    return folder.resolve(key + ".result" + FORMAT);
  }

  private Path object(String hash) {
    return folder.resolve(hash + ".object");
  }
}
