package dev.reprise.ingest.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ordinary servers and proxies do, all on the loopback interface. */
class DownloadTest {
  private static final String TABLE = "n\n1\n";

  @TempDir Path folder;
  private final List<HttpServer> servers = new ArrayList<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<String, String> variables = new HashMap<>();

  @AfterEach
  void stop() {
    servers.forEach(server -> server.stop(0));
  }

  private String serve(HttpHandler handler) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    servers.add(server);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          try (exchange) {
            handler.handle(exchange);
          }
        });
    server.start();
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private static void send(HttpExchange exchange, int status, String... headers)
      throws IOException {
    for (int i = 0; i < headers.length; i += 2) {
      exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
    }
    exchange.sendResponseHeaders(status, TABLE.length());
    exchange.getResponseBody().write(TABLE.getBytes(StandardCharsets.UTF_8));
  }

  private String download(String url) throws Exception {
    Path file = folder.resolve("a.csv");
    new Download(
            Addresses.parse(url),
            Optional.empty(),
            name -> Optional.ofNullable(variables.get(name)),
            message -> {})
        .saveAs(file);
    return Files.readString(file);
  }

  /** The first rows are examples of RFC 3986, section 5.4. */
  @ParameterizedTest
  @CsvSource({
    "?y, /b/c/d;p?y",
    "g?y, /b/c/g?y",
    "../g, /b/g",
    "../../../g, /g",
    "/g#s, /g",
    "/g?ids=a|b&c=[1], /g?ids=a%7Cb&c=%5B1%5D",
    "/a b/100%, /a%20b/100%25",
    "/cafÃ©, /caf%C3%A9",
    "g?sig=a%2Bb+c%2f&k, /b/c/g?sig=a%2Bb+c%2f&k",
  })
  void followsARedirect(String location, String expected) throws Exception {
    String server = serve(e -> send(e, requests.size() == 1 ? 302 : 200, "Location", location));
    assertThat(download(server + "/b/c/d;p?q")).isEqualTo(TABLE);
    assertThat(requests).containsExactly("/b/c/d;p?q", expected);
  }

  @Test
  void sendsACookieBackAndGoesOnToAnotherServer() throws Exception {
    String mirror = serve(exchange -> send(exchange, 200));
    String server =
        serve(
            exchange -> {
              boolean known = "s=1".equals(exchange.getRequestHeaders().getFirst("Cookie"));
              send(exchange, 302, "Set-Cookie", "s=1; Path=/", "Location", known ? mirror : "/a");
            });
    assertThat(download(server + "/a")).isEqualTo(TABLE);
  }

  @Test
  void stopsAtEndlessAndUnsafeRedirects() throws Exception {
    String endless = serve(exchange -> send(exchange, 302, "Location", "/again"));
    assertThatThrownBy(() -> download(endless)).hasMessageContaining("without end");
    String local = serve(e -> send(e, 302, "Location", folder.toUri().toString()));
    assertThatThrownBy(() -> download(local)).hasMessageContaining("not safe");
  }

  @Test
  void waitsAsLongAsTheServerAsksUnlessThatIsVeryLong() throws Exception {
    long start = System.nanoTime();
    String busy =
        serve(e -> send(e, System.nanoTime() - start < 1.9e9 ? 429 : 200, "Retry-After", "2"));
    assertThat(download(busy)).isEqualTo(TABLE);
    assertThat(requests).hasSizeLessThanOrEqualTo(2);

    String later =
        DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
            .format(ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(3630));
    String closed = serve(exchange -> send(exchange, 503, "Retry-After", later));
    assertThatThrownBy(() -> download(closed)).hasMessageContaining("a wait of 60 minutes");
  }

  @Test
  void sendsTheUsersAgent() throws Exception {
    String server =
        serve(e -> send(e, e.getRequestHeaders().getFirst("User-Agent").contains("@") ? 200 : 403));
    assertThatThrownBy(() -> download(server)).hasMessageContaining("REPRISE_USER_AGENT");
    variables.put("REPRISE_USER_AGENT", "A Name a@example.org");
    assertThat(download(server)).isEqualTo(TABLE);
  }

  @Test
  void goesThroughAProxyWithAPasswordUnlessTheHostIsExempt() throws Exception {
    String server = serve(exchange -> send(exchange, 200));
    String proxy =
        serve(
            exchange -> {
              String given = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
              int status = "Basic bWU6YUBi".equals(given) ? 200 : 407;
              send(exchange, status, "Proxy-Authenticate", "Basic realm=campus");
            });
    variables.put("http_proxy", proxy);
    assertThatThrownBy(() -> download(server + "/a")).hasMessageContaining("wants a password");
    variables.put("http_proxy", proxy.replace("//", "//me:a%40b@"));
    assertThat(download(server + "/a")).isEqualTo(TABLE);
    assertThat(requests).containsOnly(server + "/a");
    variables.put("NO_PROXY", "localhost, 127.0.0.1");
    download(server + "/a");
    assertThat(requests).endsWith("/a");
  }

  @Test
  void asksTheProxyForATunnelToAnHttpsServer() throws Exception {
    int port = URI.create(serve(exchange -> send(exchange, 200))).getPort();
    try (ServerSocket proxy = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      FutureTask<String> request = new FutureTask<>(() -> refuseOnce(proxy));
      new Thread(request).start();
      variables.put("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort());
      assertThatThrownBy(() -> download("https://127.0.0.1:" + port + "/a"))
          .hasMessageContaining("403");
      assertThat(request.get()).startsWith("CONNECT 127.0.0.1:" + port);
    }
    assertThat(requests).isEmpty();
  }

  private static String refuseOnce(ServerSocket proxy) throws IOException {
    try (Socket socket = proxy.accept()) {
      List<String> head =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      String answer = "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n";
      socket.getOutputStream().write(answer.getBytes(StandardCharsets.UTF_8));
      return head.get(0);
    }
  }
}
