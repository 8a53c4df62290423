package dev.reprise.ingest.source;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Names;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.Credentials;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/**
 * The proxy that https_proxy, http_proxy, all_proxy and no_proxy name, as curl reads them. Without
 * them, Java's own properties count.
 */
final class Proxies extends SystemDefaultRoutePlanner implements CredentialsProvider {
  private static final int DEFAULT_PORT = 1080;

  private final Function<String, Optional<String>> variables;
  private final Map<String, Credentials> passwords = new ConcurrentHashMap<>();

  Proxies(Function<String, Optional<String>> variables) {
    super(ProxySelector.getDefault());
    this.variables = variables;
  }

  @Override
  protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context)
      throws HttpException {
    for (String name : new String[] {Names.lower(target.getSchemeName()) + "_proxy", "all_proxy"}) {
      Optional<String> proxy = variable(name);
      if (proxy.isPresent()) {
        return isExempt(target) ? null : parse(name, proxy.get());
      }
    }
    return super.determineProxy(target, context);
  }

  @Override
  public @Nullable Credentials getCredentials(AuthScope scope, HttpContext context) {
    return passwords.get(Names.lower(scope.getHost() + ":" + scope.getPort()));
  }

  private boolean isExempt(HttpHost target) {
    String host = "." + Names.lower(target.getHostName());
    return Stream.of(Names.lower(variable("no_proxy").orElse("")).split("[,\\s]+"))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            entry ->
                entry.equals(".*")
                    || host.endsWith(entry)
                    || (host + ":" + target.getPort()).endsWith(entry));
  }

  private HttpHost parse(String name, String value) {
    // The value may hold a password, so the message leaves it out.
    BadData mistake = new BadData(name + " must be an address such as http://proxy:3128");
    try {
      URI address = new URI(value.contains("://") ? value : "http://" + value);
      if (!Addresses.isWeb(address)) {
        throw mistake;
      }
      int port = address.getPort() < 0 ? DEFAULT_PORT : address.getPort();
      if (address.getUserInfo() != null) {
        String[] user = address.getUserInfo().split(":", 2);
        passwords.put(
            Names.lower(address.getHost() + ":" + port),
            new UsernamePasswordCredentials(
                user[0], (user.length > 1 ? user[1] : "").toCharArray()));
      }
      return new HttpHost(address.getScheme(), address.getHost(), port);
    } catch (URISyntaxException e) {
      throw mistake;
    }
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .flatMap(spelling -> variables.apply(spelling).stream())
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
