package dev.reprise.ingest.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Zip and plain tar files through Commons Compress, which also reads the Deflate64 that Windows
 * writes.
 */
public final class Archives {
  private Archives() {}

  public static boolean isTar(byte[] start) {
    try {
      return start.length == Format.SIGNATURE
          && TarArchiveInputStream.matches(start, start.length)
          && TarUtils.verifyCheckSum(start);
    } catch (IllegalArgumentException noChecksum) {
      return false;
    }
  }

  /** The length of each member by name. */
  public static Map<String, Long> sizes(Path archive) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    if (isTar(start(archive))) {
      try (TarFile tar = openTar(archive)) {
        if (!tar.getEntries().stream().allMatch(TarArchiveEntry::isCheckSumOK)) {
          throw BadData.damaged("the header of a member does not match its checksum");
        }
        tar.getEntries().stream()
            .filter(Archives::hasContent)
            .forEach(entry -> sizes.put(name(entry), entry.getRealSize()));
      }
      return sizes;
    }
    try (ZipFile zip = openZip(archive)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          sizes.put(entry.getName(), entry.getSize());
        }
      }
      return sizes;
    }
  }

  /** A member's content. Reaching the end of a zip file's member verifies its checksum. */
  static InputStream open(Path archive, String member) throws IOException {
    if (isTar(start(archive))) {
      return inTar(archive, member);
    }
    ZipFile zip = openZip(archive);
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

  private static InputStream inTar(Path archive, String member) throws IOException {
    TarFile tar = openTar(archive);
    try {
      // A file that was added again replaces the earlier one.
      TarArchiveEntry entry =
          tar.getEntries().stream()
              .filter(e -> hasContent(e) && name(e).equals(member))
              .reduce((earlier, later) -> later)
              .orElseThrow();
      return new FilterInputStream(tar.getInputStream(entry)) {
        @Override
        public void close() throws IOException {
          tar.close();
        }
      };
    } catch (IOException | RuntimeException e) {
      tar.close();
      throw e;
    }
  }

  private static boolean hasContent(TarArchiveEntry entry) {
    return entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
  }

  private static String name(TarArchiveEntry entry) {
    return entry.getName().replaceFirst("^(\\./)+", "");
  }

  private static InputStream verified(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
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
        try (zip) {
          super.close();
        }
      }
    };
  }

  private static TarFile openTar(Path archive) {
    try {
      return new TarFile(archive, StandardCharsets.UTF_8.name());
    } catch (IOException | RuntimeException e) {
      throw BadData.fromLibrary(e, "it is not a complete tar archive");
    }
  }

  private static ZipFile openZip(Path archive) throws IOException {
    Format.refuseWebPage(start(archive));
    try {
      return ZipFile.builder().setPath(archive).setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException e) {
      throw BadData.truncated("it lacks the index that ends a zip archive");
    }
  }

  private static byte[] start(Path archive) throws IOException {
    try (InputStream in = Files.newInputStream(archive)) {
      return in.readNBytes(Format.SIGNATURE);
    }
  }
}
