package dev.reprise.cache;

import dev.reprise.files.Copies;
import dev.reprise.files.Disk;
import dev.reprise.files.FileHashes;
import dev.reprise.files.SealedJson;
import dev.reprise.files.Sha256;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files under the hash of their content, and each stage result under its key. */
public final class Store {
  private final Path objects;
  private final Path results;
  private final Path forgotten;
  private final Disk disk;
  private final FileHashes hashes;
  private volatile @Nullable SharedCache shared;
  private volatile boolean copiesShared;

  Store(Path folder, Disk disk, FileHashes hashes) {
    this.objects = folder.resolve("objects");
    this.results = folder.resolve("results");
    this.forgotten = folder.resolve("forgotten");
    this.disk = disk;
    this.hashes = hashes;
  }

  public Path object(String hash) {
    return objects.resolve(hash);
  }

  /** Takes a finished temporary file into the store and returns its hash. */
  public String take(Path file) throws IOException {
    if (Files.isSymbolicLink(file)) {
      return takeCopyOf(file);
    }
    String hash = Sha256.of(file);
    takeAs(hash, file);
    return hash;
  }

  void takeAs(String hash, Path file) throws IOException {
    if (!isIntact(hash)) {
      disk.move(file, object(hash));
      hashes.justWrote(object(hash), hash);
    }
  }

  /** The same for a file that must stay where it is. */
  public String takeCopyOf(Path file) throws IOException {
    Path copy = disk.temporary();
    try {
      return take(Copies.copy(file, copy));
    } finally {
      copy.toFile().delete();
    }
  }

  /** The same for content in memory, which is written only if the store lacks it. */
  public String take(byte[] content) throws IOException {
    String hash = Sha256.of(content);
    if (!isIntact(hash)) {
      disk.write(object(hash), content);
      hashes.justWrote(object(hash), hash);
    }
    return hash;
  }

  public boolean isIntact(String hash) {
    return object(hash).toFile().exists() && hashes.matches(object(hash), hash);
  }

  public void save(String key, Result result) throws IOException {
    disk.write(results.resolve(key), SealedJson.seal(result.toJson()) + "\n");
    forgotten.resolve(key).toFile().delete();
  }

  public void forget(String key) throws IOException {
    // Until the key is saved again, this keeps a shared cache from bringing the old result back.
    disk.write(forgotten.resolve(key), "");
    Files.deleteIfExists(results.resolve(key));
  }

  /** The result that was saved under a key, if it and all its objects are undamaged. */
  public Optional<Result> findOwn(String key) throws IOException {
    return read(key).filter(result -> result.objects().stream().allMatch(this::isIntact));
  }

  /** The same, or else the shared cache's result. */
  public Optional<Result> find(String key) throws IOException {
    Optional<Result> own = findOwn(key);
    SharedCache from = shared;
    if (own.isPresent() || from == null || Files.exists(forgotten.resolve(key))) {
      return own;
    }
    Optional<Result> found = from.find(key);
    if (found.isPresent() && copiesShared) {
      boolean whole = true;
      for (String hash : found.get().objects()) {
        whole &= isIntact(hash) || from.fetch(hash, this, disk);
      }
      if (!whole) {
        return Optional.empty();
      }
      save(key, found.get());
    }
    return found;
  }

  /** From now on, {@link #find} copies what the store lacks from there. */
  public void restoreFrom(SharedCache cache) {
    copiesShared = true;
    shared = cache;
  }

  /** From now on, {@link #find} also tells what it could copy from there, and writes nothing. */
  public void lookIn(SharedCache cache) {
    shared = cache;
  }

  /** How much {@link #retain} freed. */
  public record Freed(int objects, long bytes) {}

  /** Removes every result but those under these keys, and every object that none of them needs. */
  public Freed retain(Set<String> keys, Set<String> alsoNeeded) throws IOException {
    Set<String> needed = new HashSet<>(alsoNeeded);
    for (String key : hashNamesIn(results)) {
      if (keys.contains(key)) {
        read(key).ifPresent(result -> needed.addAll(result.objects()));
      } else {
        Files.delete(results.resolve(key));
      }
    }
    int count = 0;
    long bytes = 0;
    for (String hash : hashNamesIn(objects)) {
      if (!needed.contains(hash)) {
        count++;
        bytes += Files.size(object(hash));
        Files.delete(object(hash));
      }
    }
    hashes.forgetAbsent();
    return new Freed(count, bytes);
  }

  private Optional<Result> read(String key) throws IOException {
    Optional<Json.Fields> json = SealedJson.read(results.resolve(key));
    return json.isPresent() ? Optional.of(Result.fromJson(json.get())) : Optional.empty();
  }

  private static List<String> hashNamesIn(Path folder) {
    String[] names = folder.toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names).filter(name -> name.matches("[0-9a-f]{64}")).toList();
  }
}
