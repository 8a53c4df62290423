package dev.reprise.table.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Column;
import dev.reprise.table.Type;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnappyTest {
  @Test
  void anyBytesComeBackFromOurReaderAndFromCommonsCompress() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 300; round++) {
      byte[] original =
          noiseAndRepeats(random, round < 70 ? round : random.nextInt(1 << random.nextInt(7, 19)));
      byte[] small = Snappy.compress(original);

      ByteBuffer back = ByteBuffer.allocate(original.length);
      Snappy.expand(ByteBuffer.wrap(small), back);
      assertThat(back.array()).isEqualTo(original);
      assertThat(
              new SnappyCompressorInputStream(new ByteArrayInputStream(small), 1 << 16)
                  .readAllBytes())
          .isEqualTo(original);
    }
  }

  private static byte[] noiseAndRepeats(SplittableRandom random, int size) {
    byte[] bytes = new byte[size];
    for (int at = 0; at < size; ) {
      int offset =
          at == 0 || random.nextBoolean()
              ? 0
              : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(18)));
      for (int end = Math.min(size, at + 1 + random.nextInt(1 << random.nextInt(1, 18)));
          at < end;
          at++) {
        bytes[at] = offset == 0 ? (byte) random.nextInt() : bytes[at - offset];
      }
    }
    return bytes;
  }

  @Test
  void aCompressedTableIsSmallAndTheSameToDuckDb(@TempDir Path folder) throws IOException {
    Path ours = folder.resolve("ours.parquet");
    try (ParquetWriter writer =
        new ParquetWriter(
            ours, List.of(new Column("id", Type.INTEGER), new Column("name", Type.TEXT)))) {
      for (int row = 0; row < 130_000; row++) {
        writer.column(0).integer(row);
        writer.column(1).text("household " + row / 5);
        writer.endRow();
      }
      writer.finish(new TreeMap<>());
    }
    Path theirs = folder.resolve("theirs.parquet");
    try (Database database = Database.inMemory()) {
      database.save(
          "SELECT range AS id, 'household ' || range // 5 AS name FROM range(130000)", theirs);
    }

    assertThat(Files.size(ours)).isLessThan(8 * 130_000);
    assertThat(ParquetTables.areSame(ours, theirs)).isTrue();
    assertThat(ParquetTables.read(ours).texts("name"))
        .isEqualTo(ParquetTables.read(theirs).texts("name"));
  }
}
