package dev.reprise.table.sql;

import dev.reprise.files.Sha256;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * SHA-256 hashes of what a table holds. They do not depend on how the Parquet file is encoded,
 * which varies between versions of DuckDB.
 *
 * @param columns of the names and types
 * @param content of those, the file's metadata, and every value in row order
 */
public record TableDigest(String columns, String content) {
  public static TableDigest of(Database database, Path file) {
    Map<String, String> types = database.describe("SELECT * FROM " + Sql.scan(file));
    StringJoiner select = new StringJoiner(", ");
    Type[] readAs = new Type[types.size()];
    int index = 0;
    for (Map.Entry<String, String> column : types.entrySet()) {
      boolean whole = Type.ofSql(column.getValue()) == Type.INTEGER;
      boolean real = column.getValue().equals("DOUBLE");
      readAs[index++] = whole ? Type.INTEGER : real ? Type.NUMBER : Type.TEXT;
      select.add(Sql.identifier(column.getKey()) + (whole || real ? "" : "::VARCHAR"));
    }
    String columns = header(types);
    Hasher content = new Hasher();
    content.text(columns);
    String metadata =
        "SELECT hex(key) || ':' || sha256(value) FROM parquet_kv_metadata("
            + Sql.readablePath(file)
            + ") ORDER BY 1";
    database.read(metadata, rows -> content.rows(rows, Type.TEXT));
    database.read(
        "SELECT " + select + " FROM " + Sql.scan(file), rows -> content.rows(rows, readAs));
    return new TableDigest(columns, content.finish());
  }

  /** What {@link ParquetWriter} writes depends on the content alone, and bytes hash far faster. */
  static TableDigest ofBytes(Map<String, String> types, Path file) {
    String columns = header(types);
    Hasher content = new Hasher();
    content.text(columns);
    content.bytes(file);
    return new TableDigest(columns, content.finish());
  }

  private static String header(Map<String, String> types) {
    Hasher header = new Hasher();
    types.forEach(
        (name, type) -> {
          header.text(name);
          header.text(type);
        });
    return header.finish();
  }

  private static final class Hasher {
    private static final byte MISSING = 0;
    private static final byte PRESENT = 1;
    private static final byte END = 2;

    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
    private final MessageDigest digest = Sha256.newDigest();

    Hasher rows(ResultSet rows, Type... types) throws SQLException {
      while (rows.next()) {
        for (int i = 0; i < types.length; i++) {
          if (types[i] == Type.TEXT) {
            text(rows.getString(i + 1));
          } else {
            long bits =
                types[i] == Type.INTEGER
                    ? rows.getLong(i + 1)
                    : Double.doubleToLongBits(rows.getDouble(i + 1));
            put(rows.wasNull() ? MISSING : PRESENT, bits);
          }
        }
      }
      put(END, 0);
      return this;
    }

    void bytes(Path file) {
      try (InputStream in = Files.newInputStream(file)) {
        byte[] block = new byte[1 << 16];
        for (int count; (count = in.read(block)) >= 0; ) {
          digest.update(block, 0, count);
        }
      } catch (IOException e) {
        throw new TableException(file.getFileName() + " cannot be read: " + e.getMessage(), e);
      }
    }

    void text(@Nullable String value) {
      if (value == null) {
        put(MISSING, 0);
        return;
      }
      byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
      put(PRESENT, bytes.length);
      flush();
      digest.update(bytes);
    }

    String finish() {
      flush();
      return Sha256.finish(digest);
    }

    private void put(byte tag, long bits) {
      if (buffer.remaining() <= Long.BYTES) {
        flush();
      }
      buffer.put(tag);
      if (tag == PRESENT) {
        buffer.putLong(bits);
      }
    }

    private void flush() {
      digest.update(buffer.array(), 0, buffer.position());
      buffer.clear();
    }
  }
}
