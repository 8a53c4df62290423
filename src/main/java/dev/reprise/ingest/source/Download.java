package dev.reprise.ingest.source;

import dev.reprise.files.Sha256;
import dev.reprise.ingest.read.Archives;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hc.core5.http.HttpEntity;

/**
 * Fetches one file. It appears under its name only once it is complete and has passed its checks.
 */
final class Download {
  private static final int ATTEMPTS = 3;

  /** Of those that the server itself puts off with Retry-After. */
  private static final int POSTPONED_ATTEMPTS = 6;

  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
  private static final long FIRST_PAUSE_MILLISECONDS = 500;
  private static final long PROGRESS_NANOSECONDS = 2_000_000_000L;

  private final URI url;
  private final Optional<String> sha256;
  private final Function<String, Optional<String>> variables;
  private final Consumer<String> progress;

  Download(
      URI url,
      Optional<String> sha256,
      Function<String, Optional<String>> variables,
      Consumer<String> progress) {
    this.url = url;
    this.sha256 = sha256;
    this.variables = variables;
    this.progress = progress;
  }

  void saveAs(Path target) throws IOException, InterruptedException {
    String name = String.valueOf(target.getFileName());
    Files.createDirectories(target.toAbsolutePath().getParent());
    Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
    partial.toFile().deleteOnExit();
    try (WebClient client = new WebClient(variables)) {
      String checksum = transferWithRetries(client, name, partial);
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

  private String transferWithRetries(WebClient client, String name, Path partial)
      throws InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        progress.accept("Downloading " + url);
        return client.get(url, response -> transfer(response.getEntity(), name, partial));
      } catch (IOException e) {
        String cause = e instanceof UnknownHostException ? "its host is not found" : e.getMessage();
        Duration asked = e instanceof WebClient.Busy busy ? busy.pause : Duration.ZERO;
        if (asked.compareTo(LONGEST_PAUSE) > 0) {
          throw new BadData(cause + ", and asks for a wait of " + asked.toMinutes() + " minutes");
        }
        if (attempt >= (asked.toMillis() > 0 ? POSTPONED_ATTEMPTS : ATTEMPTS)) {
          throw new BadData(cause + ", in " + attempt + " attempts");
        }
        progress.accept("Downloading " + name + " failed (" + cause + "); trying again");
        Thread.sleep(Math.max(asked.toMillis(), FIRST_PAUSE_MILLISECONDS << attempt - 1));
      }
    }
  }

  /** The SHA-256 of what arrived. The client reports a body that ends early. */
  private String transfer(HttpEntity body, String name, Path partial) throws IOException {
    MessageDigest digest = Sha256.newDigest();
    // Not closed here, which would read it to its end. The client drops the connection instead.
    InputStream in = body.getContent();
    try (OutputStream out = Files.newOutputStream(partial)) {
      long received = 0;
      long reported = System.nanoTime();
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
        digest.update(buffer, 0, count);
        received += count;
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException();
        }
        if (System.nanoTime() - reported > PROGRESS_NANOSECONDS) {
          reported = System.nanoTime();
          String total = body.getContentLength() < 0 ? "" : " of " + body.getContentLength() / 1000;
          progress.accept("Downloading " + name + ": " + received / 1000 + total + " kB");
        }
      }
      return Sha256.finish(digest);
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
      DataFile download = DataFile.onDisk(name, file, Files.size(file));
      if (Names.lower(name).matches(".*\\.(zip|xlsx|tar)")) {
        Archives.sizes(file);
      } else if (download.size().isEmpty()) {
        try (InputStream in = download.open()) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      } else if (Names.lower(name).matches(".*\\.(t?gz|bz2|xz)")
          || (named.filter(f -> f != Format.CSV && f != Format.EXCEL).isPresent()
              && !Format.ofContent(start).equals(named))) {
        throw new IOException();
      }
    } catch (BadData | IOException e) {
      throw new BadData("what arrived is not a complete file of that kind");
    }
  }
}
