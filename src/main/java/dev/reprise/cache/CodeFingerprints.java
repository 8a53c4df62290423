package dev.reprise.cache;

import dev.reprise.files.Disk;
import dev.reprise.files.FileHashes;
import dev.reprise.files.Memo;
import dev.reprise.files.Observed;
import dev.reprise.files.Sha256;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Hashes of the code that a class can reach: Reprise's own classes one by one, libraries and
 * plug-ins as whole jars, and Java's feature version.
 */
public final class CodeFingerprints {
  private final Path home;
  private final FileHashes hashes;
  private final Memo memo;
  private final Map<Class<?>, String> known = new ConcurrentHashMap<>();

  /**
   * The launcher keeps a rehearsal's memo beside the jar, which spares each new project the work.
   */
  CodeFingerprints(Path memoFile) throws IOException {
    home = ReachableCode.homeOf(CodeFingerprints.class);
    memo = new Memo(memoFile, home.resolveSibling("reprise.code-hashes"));
    hashes = new FileHashes(Objects.requireNonNull(home.getRoot()), memo);
  }

  void save(Disk disk) throws IOException {
    memo.save(disk);
  }

  public String of(Class<?> root, Observed observed) throws IOException {
    String fingerprint = known.get(root);
    if (fingerprint == null) {
      fingerprint = compute(root, observed);
      known.put(root, fingerprint);
    }
    return fingerprint;
  }

  private String compute(Class<?> root, Observed observed) throws IOException {
    List<Path> plugins = ReachableCode.pluginJars(root.getClassLoader());
    // Walking the classes takes up to a second, so its outcome is kept while the jar is the same.
    boolean memorable = Files.isRegularFile(home);
    String conditions =
        memorable
            ? Sha256.of(
                home + hashes.of(observed.path(home)) + plugins + hashAll(plugins, observed))
            : "";
    Optional<String> remembered =
        memorable ? memo.recall(root.getName(), conditions) : Optional.empty();
    List<String> reach = remembered.map(text -> text.lines().toList()).orElse(List.of());
    if (reach.isEmpty() || !reach.stream().skip(1).allMatch(jar -> new File(jar).isFile())) {
      reach = ReachableCode.from(root, home).lines();
      if (memorable) {
        memo.remember(root.getName(), conditions, String.join("\n", reach));
      }
    }
    List<Path> jars = new ArrayList<>(plugins);
    reach.stream().skip(1).forEach(jar -> jars.add(Path.of(jar)));
    return Sha256.of(Runtime.version().feature() + " " + reach.get(0) + hashAll(jars, observed));
  }

  private Set<String> hashAll(List<Path> jars, Observed observed) throws IOException {
    Set<String> all = new TreeSet<>();
    for (Path jar : jars) {
      all.add(hashes.of(observed.path(jar)));
    }
    return all;
  }
}
