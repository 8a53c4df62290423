package dev.reprise.cache;

import dev.reprise.files.Globs;
import dev.reprise.files.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * The transitive closure of a class, through the class names in constant pools.
 *
 * @param ownHash of the reached classes outside libraries, without their debugging information (so
 *     comments and layout do not count), and of the resources under their packages
 * @param libraries the jars in which any other class was reached
 */
record ReachableCode(String ownHash, Set<Path> libraries) {
  private static final int CONSTANT_CLASS = 7;
  private static final Map<ClassLoader, Map<String, Optional<ClassFile>>> PARSED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** One class: where it lies, its hash unless that is a library, and the classes that it names. */
  private record ClassFile(Path container, Optional<String> hash, List<String> references) {}

  /** The own hash, then one library a line. */
  List<String> lines() {
    return Stream.concat(Stream.of(ownHash), libraries.stream().map(Path::toString)).toList();
  }

  /** Classes in {@code home} or in any folder are own; those in any other jar are a library's. */
  static ReachableCode from(Class<?> root, Path home) throws IOException {
    ClassLoader loader = root.getClassLoader();
    Map<String, Optional<ClassFile>> parsed =
        PARSED.computeIfAbsent(loader, unused -> new ConcurrentHashMap<>());
    Map<String, String> own = new TreeMap<>();
    Map<Path, Set<String>> packages = new HashMap<>();
    Set<Path> libraries = new TreeSet<>();
    Set<String> seen = new HashSet<>(List.of(root.getName().replace('.', '/')));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      String name = open.pop();
      Optional<ClassFile> found = parsed.get(name);
      if (found == null) {
        found = parse(loader, name, home);
        parsed.put(name, found);
      }
      if (found.isPresent()) {
        ClassFile file = found.get();
        if (file.hash().isPresent()) {
          own.put(name, file.hash().get());
          packages
              .computeIfAbsent(file.container(), unused -> new HashSet<>())
              .add(name.substring(0, name.lastIndexOf('/') + 1));
        } else {
          libraries.add(file.container());
        }
        file.references().stream().filter(seen::add).forEach(open::push);
      }
    }
    for (Map.Entry<Path, Set<String>> container : packages.entrySet()) {
      own.putAll(resources(container.getKey(), container.getValue()));
    }
    return new ReachableCode(Sha256.of(own), libraries);
  }

  /** Empty for a class of the platform, or an optional one that is absent. */
  private static Optional<ClassFile> parse(ClassLoader loader, String name, Path home)
      throws IOException {
    URL url = name.startsWith("java/") ? null : loader.getResource(name + ".class");
    if (url == null || url.getProtocol().equals("jrt")) {
      return Optional.empty();
    }
    ClassReader reader;
    try (InputStream in = url.openStream()) {
      reader = new ClassReader(in.readAllBytes());
    }
    boolean inJar = url.getProtocol().equals("jar");
    Path container =
        inJar
            ? toPath(((JarURLConnection) url.openConnection()).getJarFileURL())
            : folderOf(url, name);
    if (inJar && !container.equals(home)) {
      return Optional.of(new ClassFile(container, Optional.empty(), references(reader)));
    }
    ClassWriter stripped = new ClassWriter(0);
    reader.accept(stripped, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return Optional.of(
        new ClassFile(
            container, Optional.of(Sha256.of(stripped.toByteArray())), references(reader)));
  }

  private static List<String> references(ClassReader reader) {
    List<String> names = new ArrayList<>();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
        String name = reader.readUTF8(offset, buffer);
        if (name.endsWith(";")) {
          names.add(name.substring(name.indexOf('L') + 1, name.length() - 1));
        } else if (!name.startsWith("[") && !name.startsWith("java/")) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static Map<String, String> resources(Path container, Set<String> packages)
      throws IOException {
    Predicate<String> wanted =
        name -> !name.endsWith(".class") && packages.stream().anyMatch(name::startsWith);
    Map<String, String> hashes = new HashMap<>();
    if (Files.isDirectory(container)) {
      try (Stream<Path> files = Files.walk(container)) {
        for (Path file :
            files
                .filter(f -> wanted.test(Globs.relative(container, f)) && Files.isRegularFile(f))
                .toList()) {
          hashes.put(Globs.relative(container, file), Sha256.of(file));
        }
      }
      return hashes;
    }
    try (ZipFile jar = new ZipFile(container.toFile())) {
      for (ZipEntry entry :
          jar.stream().filter(e -> !e.isDirectory() && wanted.test(e.getName())).toList()) {
        try (InputStream in = jar.getInputStream(entry)) {
          hashes.put(entry.getName(), Sha256.of(in.readAllBytes()));
        }
      }
    }
    return hashes;
  }

  /** The jar or folder that a class was loaded from. */
  static Path homeOf(Class<?> type) throws IOException {
    return toPath(type.getProtectionDomain().getCodeSource().getLocation());
  }

  /** A plug-in may load any of its neighbours by name, so they all count. */
  static List<Path> pluginJars(ClassLoader loader) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (loader != ReachableCode.class.getClassLoader()
        && loader instanceof URLClassLoader plugins) {
      for (URL url : plugins.getURLs()) {
        jars.add(toPath(url));
      }
    }
    jars.removeIf(Files::isDirectory);
    return jars;
  }

  private static Path folderOf(URL classFile, String name) throws IOException {
    Path folder = toPath(classFile);
    for (int depth = name.split("/").length; depth > 0; depth--) {
      folder = Objects.requireNonNull(folder.getParent());
    }
    return folder;
  }

  private static Path toPath(URL url) throws IOException {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot locate " + url, e);
    }
  }
}
