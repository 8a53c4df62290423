package dev.reprise.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --fetch}, against a server on the loopback interface. */
class FetchTest {
  private static final String TABLE = "n\n1\n";

  @TempDir Path folder;
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private TestProject project(String keys, HttpHandler handler) {
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          try (exchange) {
            handler.handle(exchange);
          }
        });
    String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/start";
    return new TestProject(folder)
        .pipeline("name: t\nstages:\n  raw: {kind: ingest, url: '" + url + "', " + keys + "}\n");
  }

  private static void send(HttpExchange exchange, int status, String body, int length)
      throws IOException {
    exchange.sendResponseHeaders(status, length);
    exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
    exchange.getResponseBody().flush();
  }

  @Test
  void downloadsOnceAndOnlyWhenAsked() throws Exception {
    String sha256 =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256")
                    .digest(TABLE.getBytes(StandardCharsets.UTF_8)));
    TestProject project =
        project(
            "file: s/a.csv, public: true, sha256: '" + sha256 + "'",
            exchange -> {
              exchange.getResponseHeaders().add("Location", "/moved");
              send(
                  exchange,
                  exchange.getRequestURI().getPath().equals("/start") ? 302 : 200,
                  TABLE,
                  0);
            });
    assertThat(project.run().outcomes()).containsEntry("raw", "needs-data");
    project.call("status", "--fetch");
    assertThat(requests).hasValue(0);
    TestProject.Call call = project.run("--fetch").succeeded();
    assertThat(call.ran()).containsExactly("raw");
    assertThat(project.read("raw-data/s/a.csv")).isEqualTo(TABLE);
    assertThat(project.run("--fetch").ran()).isEmpty();
    assertThat(requests).hasValue(2);
  }

  @Test
  void neverDownloadsAFileThatIsNotPublic() {
    TestProject project = project("file: a.csv", exchange -> send(exchange, 200, TABLE, 0));
    assertThat(project.run("--fetch").outcomes()).containsEntry("raw", "needs-data");
    assertThat(requests).hasValue(0);
  }

  @Test
  void triesAgainAfterAServerErrorAndAPartialDownload() {
    TestProject project =
        project(
            "file: a.csv, public: true",
            exchange ->
                send(
                    exchange,
                    requests.get() == 1 ? 503 : 200,
                    TABLE,
                    requests.get() == 2 ? 99 : 4));
    assertThat(project.run("--fetch").ran()).containsExactly("raw");
    assertThat(requests).hasValue(3);
  }

  @Test
  void keepsNoPartialDownload() throws IOException {
    refused("file: a.csv", exchange -> send(exchange, 200, TABLE, 99), "3 attempts");
  }

  @Test
  void keepsNoErrorPage() throws IOException {
    refused("file: a.csv", exchange -> send(exchange, 200, "<html>Log in</html>", 0), "web page");
  }

  @Test
  void keepsNoIncompleteArchive() throws IOException {
    refused(
        "file: a.zip", exchange -> send(exchange, 200, "PK\3\4 and so on", 0), "not a complete");
  }

  @Test
  void keepsNothingWithAnotherChecksum() throws IOException {
    refused(
        "file: a.csv, sha256: " + "a".repeat(64),
        exchange -> send(exchange, 200, TABLE, 0),
        "pinned");
  }

  @Test
  void doesNotAskTwiceForWhatIsNotThere() throws IOException {
    refused("file: a.csv", exchange -> send(exchange, 404, "No", 0), "404");
    assertThat(requests).hasValue(1);
  }

  private void refused(String keys, HttpHandler handler, String cause) throws IOException {
    TestProject.Call call = project(keys + ", public: true", handler).run("--fetch");
    assertThat(call.outcomes()).containsEntry("raw", "failed");
    assertThat(call.reason("raw")).contains(cause, "Nothing was kept");
    assertThat(folder.resolve("raw-data")).isEmptyDirectory();
  }
}
