package dev.reprise.ingest.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Zip files through Commons Compress, which also reads the Deflate64 that Windows writes. */
public final class Zips {
  private Zips() {}

  /** The length of each member by name. */
  public static Map<String, Long> sizes(Path archive) throws IOException {
    try (ZipFile zip = openArchive(archive)) {
      Map<String, Long> sizes = new TreeMap<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          sizes.put(entry.getName(), entry.getSize());
        }
      }
      return sizes;
    }
  }

  /** A member's content. Reaching its end verifies its checksum. */
  static InputStream open(Path archive, String member) throws IOException {
    ZipFile zip = openArchive(archive);
    try {
      ZipArchiveEntry entry = zip.getEntry(member);
      if (!zip.canReadEntryData(entry)) {
        throw new BadData(
            "it is locked by a password, or packed in an unusual way. Unpack the archive, and name"
                + " the unpacked file under 'file'.");
      }
      return verified(zip, entry);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static InputStream verified(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    Inflater inflater = new Inflater(true);
    // The library's own inflater takes 512 bytes at a time.
    InputStream raw = entry.getMethod() == ZipEntry.DEFLATED ? zip.getRawInputStream(entry) : null;
    InputStream content =
        raw == null ? zip.getInputStream(entry) : new InflaterInputStream(raw, inflater, 1 << 16);
    return new CheckedInputStream(content, new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw BadData.damaged("it does not match the checksum in its archive");
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        inflater.end();
        zip.close();
      }
    };
  }

  private static ZipFile openArchive(Path archive) throws IOException {
    try (InputStream in = Files.newInputStream(archive)) {
      Format.refuseWebPage(in.readNBytes(Format.SIGNATURE));
    }
    try {
      return ZipFile.builder().setPath(archive).setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException e) {
      throw BadData.truncated("it lacks the index that ends a zip archive");
    }
  }
}
