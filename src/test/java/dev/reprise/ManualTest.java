package dev.reprise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cli.Reprise;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The manual as it is installed, which is to say the files that config/archive.xml ships. */
class ManualTest {
  private static final Path README = Path.of("README.md");

  @Test
  void noLinkIsDead() throws IOException {
    Set<Path> shipped = shipped();
    List<String> dead = new ArrayList<>();
    for (Path page : pages(shipped)) {
      for (URI link : links(page)) {
        Path target = target(page, link);
        boolean exists = shipped.stream().anyMatch(file -> file.startsWith(target));
        if (!exists
            || (link.getFragment() != null && !anchors(target).contains(link.getFragment()))) {
          dead.add(page + " -> " + link);
        }
      }
    }
    assertThat(dead).isEmpty();
  }

  @Test
  void everyPageCanBeReachedFromTheReadme() throws IOException {
    List<Path> pages = pages(shipped());
    Set<Path> reached = new HashSet<>(Set.of(README));
    for (Deque<Path> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      Path page = open.remove();
      for (URI link : links(page)) {
        Path target = target(page, link);
        if (pages.contains(target) && reached.add(target)) {
          open.add(target);
        }
      }
    }
    assertThat(pages).hasSizeGreaterThan(20).filteredOn(page -> !reached.contains(page)).isEmpty();
  }

  @Test
  void everyCommandAndOptionIsDescribed() throws IOException {
    List<String> words = new ArrayList<>();
    Reprise.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (!command.getCommandSpec().usageMessage().hidden()) {
                words.add("`" + name);
                command
                    .getCommandSpec()
                    .options()
                    .forEach(option -> words.add(option.longestName()));
              }
            });
    assertThat(Files.readString(Path.of("docs/commands.md"))).contains(words);
  }

  private static Set<Path> shipped() throws IOException {
    List<String> patterns =
        Pattern.compile("<(?:include|source)>([^<]+)<")
            .matcher(Files.readString(Path.of("config/archive.xml")))
            .results()
            .map(found -> found.group(1))
            .toList();
    Set<Path> files = new TreeSet<>();
    for (String pattern : patterns) {
      Path start = Path.of(pattern.replaceFirst("[^/]*\\*.*", ""));
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
      // What the build makes is not there yet, and no page links to it.
      if (!start.toString().isEmpty() && Files.exists(start)) {
        try (Stream<Path> under = Files.walk(start)) {
          under.filter(Files::isRegularFile).filter(matcher::matches).forEach(files::add);
        }
      }
    }
    return files;
  }

  /** The Markdown under stages/ is the text of reports. */
  private static List<Path> pages(Set<Path> shipped) {
    return shipped.stream()
        .filter(file -> file.toString().endsWith(".md") && !file.startsWith("stages"))
        .toList();
  }

  private static Document parse(Path page) throws IOException {
    List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
    return Jsoup.parse(
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(Files.readString(page))));
  }

  private static List<URI> links(Path page) throws IOException {
    return parse(page).select("a[href], img[src]").stream()
        .map(link -> URI.create(link.attr("href") + link.attr("src")))
        .filter(link -> !link.isAbsolute())
        .toList();
  }

  private static Path target(Path page, URI link) {
    return link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
  }

  /** As GitHub names them. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (Element heading : parse(page).select("h1, h2, h3, h4, h5, h6")) {
      String name =
          heading
              .text()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N} _-]", "")
              .replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }
}
