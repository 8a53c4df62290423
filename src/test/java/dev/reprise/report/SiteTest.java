package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.reprise.files.Globs;
import dev.reprise.testing.Needs;
import dev.reprise.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks a folder of reports in Chromium and pdflatex: the sample project's, or the one that {@code
 * -Dreprise.reports=FOLDER} names.
 */
class SiteTest {
  private static final Pattern LINK = Pattern.compile("<(\\w+)[^<>]* (?:href|src)=\"([^\"]*)\"");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  /** Shows each page at a phone's width, and says what is wrong with it. */
  private static final String PHONE =
      """
      <!DOCTYPE html><link rel="icon" href="data:,"><body><pre></pre><script>
      const say = (text) => document.querySelector("pre").append(text + "\\n");
      for (const page of PAGES) {
        const frame = Object.assign(document.createElement("iframe"), {src: "a/b/" + page, width: 360, height: 700});
        frame.onload = () => {
          const inside = frame.contentDocument;
          const all = (selector) => [...inside.querySelectorAll(selector)];
          const faults = all(".math").filter((math) => !math.querySelector(".katex") || /cc0000|204, 0, 0/.test(math.innerHTML))
              .map((math) => "not typeset: " + math.textContent);
          if (inside.documentElement.scrollWidth > inside.documentElement.clientWidth) faults.push("wider than a phone");
          const ids = all("[id]").map((element) => element.id);
          if (new Set(ids).size < ids.length) faults.push("an id is used twice");
          for (const choice of all(".filter input").slice(1)) {
            choice.click();
            const shown = all("td.chosen").filter((cell) => cell.offsetParent);
            if (!shown.length || shown.length != all(`[data-verdict="${choice.value}"]`).length || all("article > .prose").some((p) => p.offsetParent))
              faults.push("the filter fails for " + choice.value);
          }
          say(page + ": " + (faults.join("; ") || "sound"));
        };
        document.body.append(frame);
      }
      </script>
      """;

  private static Path site;
  @TempDir Path scratch;

  @BeforeAll
  static void findReports(@TempDir Path folder) throws IOException {
    String given = System.getProperty("reprise.reports", "");
    if (given.isEmpty()) {
      Sample.in(folder).run().succeeded();
    }
    site =
        given.isEmpty() ? folder.resolve("reports") : Path.of(given).toAbsolutePath().normalize();
  }

  private static List<String> files(String ending) throws IOException {
    List<String> names =
        Globs.filesUnder(site).stream()
            .map(file -> Globs.relative(site, file))
            .filter(name -> name.endsWith(ending))
            .toList();
    assertThat(names).as("files ending in " + ending).isNotEmpty();
    return names;
  }

  @Test
  void everyLinkLeadsToAFileAndAnchorOfTheSite() throws IOException {
    Map<Path, String> pages = new HashMap<>();
    for (String name : files(".html")) {
      pages.put(site.resolve(name), Files.readString(site.resolve(name)));
    }
    Set<String> broken = new TreeSet<>();
    pages.forEach(
        (page, html) ->
            LINK.matcher(html)
                .results()
                .map(link -> List.of(link.group(1), link.group(2)))
                .distinct()
                .forEach(
                    link -> {
                      String address = link.get(1);
                      if (address.startsWith("data:")
                          || (link.get(0).equals("a") && address.matches("(https?|mailto):.*"))) {
                        return;
                      }
                      String[] parts = address.split("#", 2);
                      Path target =
                          parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
                      boolean found = target.startsWith(site) && Files.isRegularFile(target);
                      if (!found
                          || (parts.length > 1
                              && !pages.get(target).contains(" id=\"" + parts[1] + "\""))) {
                        broken.add(site.relativize(page) + " -> " + address);
                      }
                    }));
    assertThat(broken).isEmpty();
  }

  /**
   * The server's policy blocks any request to another host, which Chromium then logs as an error.
   */
  @Test
  void underASubPathOnAPhoneNoPageHasAnErrorOrAnOutsideRequest() throws Exception {
    List<String> pages = files(".html");
    List<String> notFound = Collections.synchronizedList(new ArrayList<>());
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          Path file = site.resolve(path.replaceFirst("^/a/b/", ""));
          boolean found = path.startsWith("/a/b/") && Files.isRegularFile(file);
          if (!found && !path.equals("/phone.html")) {
            notFound.add(path);
          }
          byte[] body =
              found
                  ? Files.readAllBytes(file)
                  : PHONE.replace("PAGES", Json.write(pages)).getBytes(StandardCharsets.UTF_8);
          exchange
              .getResponseHeaders()
              .add("Content-Security-Policy", "default-src 'self' 'unsafe-inline' data:");
          exchange
              .getResponseHeaders()
              .add(
                  "Content-Type",
                  TYPES.getOrDefault(path.replaceAll(".*\\.", ""), "application/octet-stream"));
          exchange.sendResponseHeaders(200, body.length);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
          }
        });
    server.start();
    try {
      String output = chromium("http://127.0.0.1:" + server.getAddress().getPort() + "/phone.html");
      String verdicts =
          output.substring(output.indexOf("<pre>") + "<pre>".length(), output.indexOf("</pre>"));
      assertThat(verdicts.lines())
          .containsExactlyInAnyOrderElementsOf(
              pages.stream().map(page -> page + ": sound").toList());
      assertThat(notFound).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void equationsAreTypesetFromDisk() throws Exception {
    String page = files("/index.html").get(0);
    assertThat(chromium(site.resolve(page).toUri().toString()).contains("class=\"katex-html\""))
        .isTrue();
  }

  /** Returns the page after its scripts have run, which must have logged nothing. */
  private String chromium(String address) throws Exception {
    String output =
        Sample.output(
            scratch,
            Needs.program("chromium").toString(),
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + scratch.resolve("profile"),
            "--enable-logging=stderr",
            "--dump-dom",
            address);
    assertThat(output.lines().filter(line -> line.contains(":CONSOLE"))).isEmpty();
    return output;
  }

  @Test
  void everyArticleCompilesWithNothingOffThePage() throws Exception {
    String pdflatex = Needs.program("pdflatex").toString();
    for (String name : files("/report.tex")) {
      Path folder = site.resolve(name).getParent();
      assertThat(folder.resolve("report.pdf")).exists();
      Path copy = scratch.resolve(folder.getFileName());
      for (Path file : Globs.filesUnder(folder)) {
        Files.createDirectories(copy.resolve(folder.relativize(file)).getParent());
        Files.copy(file, copy.resolve(folder.relativize(file)));
      }
      String log =
          Sample.output(
              copy, pdflatex, "-no-shell-escape", "-interaction=nonstopmode", "report.tex");
      assertThat(
              log.lines()
                  .filter(
                      line ->
                          line.matches(
                              ".*(Overfull|Float too large|Missing character|undefined|Rerun).*")))
          .as(name)
          .isEmpty();
    }
  }
}
