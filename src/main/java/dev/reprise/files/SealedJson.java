package dev.reprise.files;

import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** One line of JSON behind its CRC-32, so that damage is never mistaken for content. */
public final class SealedJson {
  private static final int SEAL_LENGTH = 9;

  private SealedJson() {}

  public static String seal(Map<String, ?> fields) {
    String json = Json.write(fields);
    return checksum(json) + json;
  }

  /** Empty if the line is cut short or altered. */
  public static Optional<Json.Fields> open(String line) throws IOException {
    if (line.length() <= SEAL_LENGTH) {
      return Optional.empty();
    }
    String json = line.substring(SEAL_LENGTH);
    return line.startsWith(checksum(json)) ? Optional.of(Json.read(json)) : Optional.empty();
  }

  /** Empty if the file is absent or damaged. */
  public static Optional<Json.Fields> read(Path file) throws IOException {
    return file.toFile().isFile()
        ? open(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip())
        : Optional.empty();
  }

  private static String checksum(String json) {
    CRC32 crc = new CRC32();
    crc.update(json.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
  }
}
