package dev.reprise.ingest.source;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Names;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.RedirectException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.io.HttpClientResponseHandler;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.Timeout;

/** GET requests that follow redirects, keep cookies, and go through the user's proxy. */
final class WebClient implements AutoCloseable {
  private static final Timeout TIMEOUT = Timeout.ofSeconds(30);
  private static final int MOST_REDIRECTS = 20;

  /** An answer that another attempt may not get. */
  static final class Busy extends IOException {
    private static final long serialVersionUID = 1;

    /** What Retry-After asks for, or zero. */
    final Duration pause;

    Busy(String message, Duration pause) {
      super(message);
      this.pause = pause;
    }
  }

  private final CloseableHttpClient client;

  WebClient(Function<String, Optional<String>> variables) {
    Proxies proxies = new Proxies(variables);
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .useSystemProperties()
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(TIMEOUT)
                            .setSocketTimeout(TIMEOUT)
                            .build())
                    .build())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    // A server that sets a cookie often redirects to the same address.
                    .setCircularRedirectsAllowed(true)
                    .setMaxRedirects(MOST_REDIRECTS)
                    .setProtocolUpgradeEnabled(false)
                    .build())
            .setRedirectStrategy(new Redirects())
            .setRoutePlanner(proxies)
            .setDefaultCredentialsProvider(proxies)
            .setUserAgent(variables.apply("REPRISE_USER_AGENT").orElse("reprise"))
            // The file is to be the publisher's, byte for byte.
            .disableContentCompression()
            .disableAutomaticRetries()
            .build();
  }

  /** An IOException is a fault that another attempt may not meet. */
  <T> T get(URI address, HttpClientResponseHandler<T> body) throws IOException {
    HttpGet request = new HttpGet(address.toString().replaceFirst("^(\\w+://)[^/?#]*@", "$1"));
    request.setHeader("Accept", "*/*");
    try {
      return client.execute(request, response -> body.handleResponse(checked(response)));
    } catch (ClientProtocolException e) {
      throw new BadData(
          e.getCause() instanceof RedirectException
              ? "the server redirects without end"
              : "the server's answer is not understood (" + e.getMessage() + ")");
    }
  }

  private static ClassicHttpResponse checked(ClassicHttpResponse response) throws Busy {
    int status = response.getCode();
    String answer = "the server answered with status " + status;
    return switch (status) {
      case HttpStatus.SC_OK -> response;
      case HttpStatus.SC_REQUEST_TIMEOUT, HttpStatus.SC_TOO_MANY_REQUESTS ->
          throw new Busy(answer, retryAfter(response));
      case HttpStatus.SC_FORBIDDEN ->
          throw new BadData(
              answer + "; some want your name and e-mail address in REPRISE_USER_AGENT");
      case HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED ->
          throw new BadData("the proxy wants a password, as in http://user:password@proxy:3128");
      default -> {
        if (status >= HttpStatus.SC_SERVER_ERROR) {
          throw new Busy(answer, retryAfter(response));
        }
        throw new BadData(answer);
      }
    };
  }

  /** The header holds seconds or a date, which is on the server's clock. */
  private static Duration retryAfter(HttpResponse response) {
    Header header = response.getFirstHeader("Retry-After");
    if (header != null && header.getValue().strip().matches("[0-9]{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(header.getValue().strip()));
    }
    Instant then = DateUtils.parseStandardDate(response, "Retry-After");
    Instant now = DateUtils.parseStandardDate(response, "Date");
    return then == null ? Duration.ZERO : Duration.between(now == null ? Instant.now() : now, then);
  }

  @Override
  public void close() throws IOException {
    client.close();
  }

  /** As lenient as a browser about an address, but never from https to http. */
  private static final class Redirects extends DefaultRedirectStrategy {
    @Override
    public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
        throws HttpException {
      String location = response.getFirstHeader("Location").getValue();
      try {
        URI from = request.getUri();
        // The client reads a header's bytes as Latin-1.
        URI to = Addresses.resolve(from, location.getBytes(StandardCharsets.ISO_8859_1));
        if (Addresses.isWeb(to)
            && ("https".equalsIgnoreCase(to.getScheme())
                || "http".equalsIgnoreCase(from.getScheme()))) {
          return to;
        }
        throw new BadData(
            "the server redirects to " + Names.quoted(location) + ", which is not safe");
      } catch (URISyntaxException e) {
        throw new BadData(
            "the server redirects to " + Names.quoted(location) + ", which is no address");
      }
    }
  }
}
