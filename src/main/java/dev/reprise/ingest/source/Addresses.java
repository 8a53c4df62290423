package dev.reprise.ingest.source;

import dev.reprise.ingest.read.Names;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Web addresses as people and servers write them, which is less strictly than {@link URI}. */
final class Addresses {
  /** What RFC 3986 does not allow, and a percent sign that starts no escape. */
  private static final Pattern UNESCAPED =
      Pattern.compile("[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");

  private static final Pattern HOST = Pattern.compile("^(?:\\w+:)?//[^/?#]*|^");

  private Addresses() {}

  static URI parse(String text) throws URISyntaxException {
    return escaped(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The query is kept to the letter, since it may be signed. */
  static URI resolve(URI base, byte[] reference) throws URISyntaxException {
    URI relative = escaped(reference);
    String text = relative.toString();
    // URI follows RFC 2396, which drops the file's name in these cases, and keeps a leading "..".
    if (text.isEmpty() || text.startsWith("#")) {
      return base;
    }
    if (text.startsWith("?")) {
      return new URI(base.toString().replaceFirst("[?#].*", "") + text);
    }
    return new URI(
        base.resolve(relative).toString().replaceFirst("^(\\w+://[^/]*)(/\\.\\.)+/", "$1/"));
  }

  static boolean isWeb(URI address) {
    String scheme = Names.lower(String.valueOf(address.getScheme()));
    return (scheme.equals("http") || scheme.equals("https"))
        && address.getHost() != null
        && address.getPort() <= 65_535;
  }

  private static URI escaped(byte[] bytes) throws URISyntaxException {
    String text = new String(bytes, StandardCharsets.ISO_8859_1).strip();
    int path = HOST.matcher(text).results().findFirst().orElseThrow().end();
    return new URI(
        text.substring(0, path)
            + UNESCAPED
                .matcher(text.substring(path))
                .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0))));
  }
}
