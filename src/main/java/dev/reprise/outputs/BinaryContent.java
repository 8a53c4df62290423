package dev.reprise.outputs;

import dev.reprise.files.Sha256;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A binary data file, unpacked and without the date and program version in its header. */
final class BinaryContent {
  private static final int HEADER = 1024;
  private static final Pattern STAMPS =
      Pattern.compile(
          String.join(
              "|",
              "\\AMATLAB \\d\\.\\d MAT-file.{97}",
              "\\A# Created by Octave[^\n]*",
              // R's own version and the oldest that can read the file, then the locale's encoding
              "\\A(?:RDX[23]\n)?X\n\\x00{3}(?:\\x02.{8}|\\x03.{11}(?:\\x05UTF-8|\\x06CP\\d{4}))",
              // Stata
              "[ \\d]\\d [A-Z][a-z]{2} \\d{4} [ \\d]\\d:\\d\\d(?=\\x00|</timestamp>)"),
          Pattern.DOTALL);

  private BinaryContent() {}

  static String digest(Path file) throws IOException {
    MessageDigest digest = Sha256.newDigest();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      in.mark(4);
      String magic = HexFormat.of().formatHex(in.readNBytes(4));
      in.reset();
      if (magic.equals("504b0304")) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            out.write(entry.getName().getBytes(StandardCharsets.UTF_8));
            zip.getInputStream(entry).transferTo(out);
          }
        }
      } else {
        try (InputStream content = magic.startsWith("1f8b") ? new GZIPInputStream(in) : in) {
          String header = new String(content.readNBytes(HEADER), StandardCharsets.ISO_8859_1);
          out.write(STAMPS.matcher(header).replaceFirst("").getBytes(StandardCharsets.ISO_8859_1));
          content.transferTo(out);
        }
      }
    } catch (ZipException | EOFException e) {
      throw new Unreadable("it is damaged", e);
    }
    return Sha256.finish(digest);
  }
}
