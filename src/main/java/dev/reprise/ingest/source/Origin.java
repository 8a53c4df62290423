package dev.reprise.ingest.source;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.text.Layout;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawRequest;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.text.Node;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which raw files a stage reads, who publishes them and where to get them. */
public record Origin(
    List<String> files,
    String source,
    String terms,
    boolean isPublic,
    Optional<URI> url,
    Optional<String> sha256) {
  public static final List<String> KEYS =
      List.of("file", "source", "terms", "public", "url", "sha256");

  public static Origin of(Node yaml) {
    Node file = yaml.get("file");
    if (file.items().isEmpty()) {
      throw file.error("name at least one file.");
    }
    Optional<Node> sha256 = yaml.find("sha256");
    if (sha256.isPresent() && yaml.find("url").isEmpty()) {
      throw sha256.get().error("sha256 is the checksum of a download. Add its 'url'.");
    }
    return new Origin(
        file.items().stream().map(Origin::fileName).toList(),
        yaml.find("source").map(Node::text).orElse("").strip(),
        yaml.find("terms").map(Node::text).orElse("").strip(),
        yaml.find("public").map(Node::flag).orElse(false),
        yaml.find("url").map(Origin::address),
        sha256.map(Origin::checksum));
  }

  public RawRequest request() {
    return new RawRequest(files, credit(), terms, isPublic, canFetch());
  }

  /** The data files, and after them the layout files that they need. */
  public List<RawFile> locate(Surroundings surroundings, ReadOptions options)
      throws IOException, InterruptedException {
    List<RawFile> found = find(surroundings, options);
    if (found.isEmpty() && surroundings.fetch() && canFetch()) {
      fetch(surroundings);
      found = find(surroundings, options);
    }
    if (found.isEmpty()) {
      throw new NeedsDataException(howToGet());
    }
    return found;
  }

  /** Those of some files, found already, that the first matching name gives, and any layouts. */
  public List<RawFile> among(List<RawFile> found) {
    Predicate<RawFile> isLayout = file -> Format.isLayoutName(file.name());
    for (String pattern : files) {
      Predicate<RawFile> matches = file -> Names.matcher(pattern).test(file.name());
      if (found.stream().anyMatch(matches.and(isLayout.negate()))) {
        return found.stream().filter(matches.or(isLayout)).toList();
      }
    }
    throw new NeedsDataException(howToGet());
  }

  private void fetch(Surroundings surroundings) throws IOException, InterruptedException {
    surroundings.observed().giveUp();
    Path target = surroundings.dataFolders().get(0).resolve(files.get(0));
    new Download(
            url.orElseThrow(), sha256, surroundings.observed()::variable, surroundings.progress())
        .saveAs(target);
  }

  private boolean canFetch() {
    return isPublic && url.isPresent() && !Globs.isPattern(files.get(0));
  }

  private List<RawFile> find(Surroundings surroundings, ReadOptions options) throws IOException {
    Observed observed = surroundings.observed();
    for (String pattern : files) {
      Optional<String> dangling = Optional.empty();
      for (Path folder : surroundings.dataFolders()) {
        List<Path> data =
            filesMatching(folder, pattern, observed).stream()
                .filter(path -> !Format.isLayoutName(path.toString()))
                .toList();
        Optional<Path> link = data.stream().filter(observed::isDangling).findFirst();
        if (link.isPresent()) {
          // Another data folder may have all the files.
          dangling = link.map(path -> Globs.relative(folder.normalize(), path));
          continue;
        }
        Set<Path> paths = new LinkedHashSet<>(data);
        for (Path path : data) {
          paths.addAll(Layout.beside(path, options, observed));
        }
        if (!paths.isEmpty()) {
          return paths.stream()
              .map(
                  p ->
                      new RawFile(
                          Globs.relative(folder.normalize(), p), p, credit(), terms, isPublic))
              .toList();
        }
      }
      if (dangling.isPresent()) {
        throw NeedsDataException.danglingLink(dangling.get());
      }
    }
    return List.of();
  }

  /** In order of name. A name without wildcards means its exact spelling if that exists. */
  private static List<Path> filesMatching(Path folder, String pattern, Observed observed)
      throws IOException {
    List<Path> found = List.of(folder);
    for (String part : pattern.split("/+")) {
      List<Path> next = new ArrayList<>();
      for (Path parent : found) {
        if (!parent.equals(folder) && observed.isDangling(parent)) {
          next.add(parent);
        } else if (!Globs.isPattern(part) && observed.exists(parent.resolve(part))) {
          next.add(parent.resolve(part));
        } else {
          Predicate<String> matches = Names.matcher(part);
          observed.find(parent, "*").stream()
              .filter(path -> !path.equals(parent))
              .filter(path -> matches.test(String.valueOf(path.getFileName())))
              .filter(path -> !Names.isLitter(path.toString()))
              .sorted(Comparator.comparing(path -> Names.lower(path.toString())))
              .limit(Globs.isPattern(part) ? Long.MAX_VALUE : 1)
              .forEach(next::add);
        }
      }
      found = next;
    }
    return found.stream()
        .filter(path -> observed.isFile(path) || observed.isDangling(path))
        .map(Path::normalize)
        .toList();
  }

  private String credit() {
    return url.map(at -> source.isEmpty() ? at.toString() : source + " (" + at + ")")
        .orElse(source);
  }

  /** Names only the preferred file. Reports take its name from the first sentence. */
  private String howToGet() {
    String file = files.get(0);
    String folder = "raw-data/" + file.substring(0, file.lastIndexOf('/') + 1);
    String from = credit().replaceFirst("\\.$", "");
    return (Globs.isPattern(file)
            ? "No file matches " + file + ". Put the download, unchanged, in " + folder
            : "The file " + file + " is absent. Save it as raw-data/" + file)
        + (canFetch() ? ", or let 'reprise run --fetch' download it." : ".")
        + (from.isEmpty() ? "" : " Source: " + from + ".");
  }

  private static String fileName(Node node) {
    String name = node.text().strip().replace('\\', '/');
    if (name.isEmpty()
        || name.indexOf('\0') >= 0
        || name.matches("(/|~/|[A-Za-z]:).*")
        || List.of(name.split("/")).contains("..")) {
      throw node.error(
          "give a name inside raw-data/, such as scf/scfp2007s.zip. For files kept elsewhere, name"
              + " their folder with --data.");
    }
    if (Format.isLayoutName(name)) {
      throw node.error("this is a layout or a program. Name the data file that goes with it.");
    }
    return name;
  }

  private static URI address(Node node) {
    try {
      URI address = Addresses.parse(node.text().strip());
      if (Addresses.isWeb(address)) {
        return address;
      }
      throw node.error("expected an address that starts with https:// or http://.");
    } catch (URISyntaxException e) {
      throw node.error("this is not a web address: " + e.getReason() + ".");
    }
  }

  private static String checksum(Node node) {
    if (!node.text().matches("[0-9a-fA-F]{64}")) {
      throw node.error("expected a SHA-256 checksum of 64 hexadecimal digits.");
    }
    return node.text().toLowerCase(Locale.ROOT);
  }
}
