package dev.reprise.ingest.source;

import dev.reprise.files.Sha256;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Zips;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/**
 * Fetches one file. It appears under its name only once it is complete and has passed its checks.
 */
final class Download {
  private static final int ATTEMPTS = 3;
  private static final int MOST_REDIRECTS = 10;
  private static final int TIMEOUT_MILLISECONDS = 30_000;
  private static final long FIRST_PAUSE_MILLISECONDS = 500;
  private static final long PROGRESS_NANOSECONDS = 2_000_000_000L;

  private final URI url;
  private final Optional<String> sha256;
  private final Consumer<String> progress;

  Download(URI url, Optional<String> sha256, Consumer<String> progress) {
    this.url = url;
    this.sha256 = sha256;
    this.progress = progress;
  }

  static boolean isWeb(URI address) {
    String scheme = Names.lower(String.valueOf(address.getScheme()));
    return (scheme.equals("http") || scheme.equals("https"))
        && address.getHost() != null
        && address.getPort() <= 65_535;
  }

  void saveAs(Path target) throws IOException, InterruptedException {
    String name = String.valueOf(target.getFileName());
    Files.createDirectories(target.toAbsolutePath().getParent());
    Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
    partial.toFile().deleteOnExit();
    try {
      String checksum = transferWithRetries(name, partial);
      if (sha256.isPresent() && !sha256.get().equals(checksum)) {
        throw new BadData(
            "its SHA-256 is "
                + checksum
                + " and not the pinned "
                + sha256.get()
                + "; the publisher may have revised it");
      }
      requireData(name, partial);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      progress.accept("Downloaded " + name + ", SHA-256 " + checksum);
    } catch (BadData e) {
      throw new StageException(
          name
              + " was not downloaded from "
              + url
              + ": "
              + e.getMessage()
              + ". Nothing was kept. Try again, check 'url', or get the file with a browser.");
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private String transferWithRetries(String name, Path partial) throws InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        progress.accept("Downloading " + url);
        return transfer(name, partial);
      } catch (IOException e) {
        String cause = e instanceof UnknownHostException ? "its host is not found" : e.getMessage();
        if (attempt == ATTEMPTS) {
          throw new BadData(cause + ", in " + ATTEMPTS + " attempts");
        }
        progress.accept("Downloading " + name + " failed (" + cause + "); trying again");
        Thread.sleep(FIRST_PAUSE_MILLISECONDS << attempt - 1);
      }
    }
  }

  /** The SHA-256 of what arrived. An IOException is a fault that another attempt may not meet. */
  private String transfer(String name, Path partial) throws IOException, InterruptedException {
    HttpURLConnection connection = connect();
    MessageDigest digest = Sha256.newDigest();
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(partial)) {
      long expected = connection.getContentLengthLong();
      long received = 0;
      long reported = System.nanoTime();
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
        digest.update(buffer, 0, count);
        received += count;
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (System.nanoTime() - reported > PROGRESS_NANOSECONDS) {
          reported = System.nanoTime();
          String total = expected < 0 ? "" : " of " + expected / 1000;
          progress.accept("Downloading " + name + ": " + received / 1000 + total + " kB");
        }
      }
      if (expected >= 0 && received != expected) {
        throw new IOException("only " + received + " of " + expected + " bytes arrived");
      }
      return Sha256.finish(digest);
    } finally {
      connection.disconnect();
    }
  }

  private HttpURLConnection connect() throws IOException {
    URI address = url;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
      connection.setReadTimeout(TIMEOUT_MILLISECONDS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("User-Agent", "reprise");
      connection.setRequestProperty("Accept", "*/*");
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      String answer = "the server answered with status " + status;
      if (status >= 500 || status == 408 || status == 429) {
        throw new IOException(answer);
      }
      if (status / 100 != 3 || location == null) {
        throw new BadData(answer);
      }
      address = redirected(address, location);
    }
    throw new BadData("the server redirects without end");
  }

  private static URI redirected(URI from, String location) {
    try {
      URI to = from.resolve(new URI(location.replace(" ", "%20")));
      if (isWeb(to)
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

  /** A server that gives no length can stop early unnoticed, so archives are checked for an end. */
  private static void requireData(String name, Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(Format.SIGNATURE);
    }
    if (start.length == 0 || Format.isWebPage(start)) {
      throw new BadData(
          "the server sent " + (start.length == 0 ? "nothing" : "a web page") + " in its place");
    }
    try {
      Optional<Format> named = Format.ofName(name);
      if (Names.lower(name).matches(".*\\.(zip|xlsx)")) {
        Zips.sizes(file);
      } else if (Names.lower(name).endsWith(".gz")) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      } else if (named.filter(f -> f != Format.CSV && f != Format.EXCEL).isPresent()
          && !Format.ofContent(start).equals(named)) {
        throw new IOException();
      }
    } catch (BadData | IOException e) {
      throw new BadData("what arrived is not a complete file of that kind");
    }
  }
}
