package dev.reprise.ingest.sas;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.BinaryInput;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Field;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Sheets;
import dev.reprise.ingest.read.StoredText;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.read.ValueSink;
import dev.reprise.ingest.sas.TransportMember.Variable;
import dev.reprise.table.Type;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** SAS transport files (.xpt). The codes . and .A to .Z and ._ all become missing. */
public final class TransportReader implements TableReader.Typed {
  private final BinaryInput in;
  private final TransportMember member;
  private final StoredText text;
  private final byte[] row;
  private long observation;

  private TransportReader(BinaryInput in, TransportMember member, StoredText text) {
    this.in = in;
    this.member = member;
    this.text = text;
    row = new byte[member.rowLength()];
  }

  public static boolean recognises(byte[] start) {
    return Format.asText(start).startsWith("HEADER RECORD*******LIB");
  }

  public static TransportReader open(DataFile part, ReadOptions options, Consumer<String> warn)
      throws IOException {
    StoredText text = new StoredText(Optional.empty(), options.encoding(), warn);
    List<TransportMember> members = members(part, text);
    List<String> names = members.stream().map(TransportMember::name).toList();
    TransportMember member = members.get(Sheets.choose(names, options.sheet(), "data set"));
    if (member.variables().isEmpty()) {
      throw new BadData("it holds no variables." + BadData.GET_AGAIN);
    }
    return new TransportReader(new BinaryInput(part.open()), member, text);
  }

  public static List<String> names(DataFile part) throws IOException {
    return members(part, new StoredText(Optional.empty(), Optional.empty(), ignored -> {})).stream()
        .map(TransportMember::name)
        .toList();
  }

  private static List<TransportMember> members(DataFile part, StoredText text) throws IOException {
    try (BinaryInput in = new BinaryInput(part.open())) {
      return TransportMember.all(in, text);
    }
  }

  @Override
  public boolean next(ValueSink[] sinks) throws IOException {
    if (observation == member.rows()) {
      observation = 0;
      return false;
    }
    if (observation++ == 0) {
      in.skip(member.start());
    }
    in.fill(row);
    for (ValueSink sink : sinks) {
      Variable variable = member.variables().get(sink.source());
      if (variable.type() == Type.TEXT) {
        sink.text(text.padded(row, variable.offset(), variable.width()));
      } else {
        SasFormats.give(number(variable.offset(), variable.width()), variable.type(), sink);
      }
    }
    return true;
  }

  /**
   * An IBM number: a sign, a power of 16 plus 64, and up to 56 bits of fraction. A missing value is
   * its character followed by zeros.
   */
  private double number(int offset, int width) {
    long fraction = 0;
    for (int i = 1; i < 8; i++) {
      fraction = fraction << 8 | (i < width ? row[offset + i] & 0xff : 0);
    }
    int first = row[offset];
    if (fraction == 0) {
      return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? Double.NaN : 0;
    }
    double value = Math.scalb((double) fraction, 4 * ((first & 0x7f) - 64) - 56);
    return first < 0 ? -value : value;
  }

  @Override
  public List<Field> fields() {
    return member.variables().stream().map(v -> new Field(v.name(), v.type(), v.label())).toList();
  }

  @Override
  public String format() {
    return "SAS transport file";
  }

  @Override
  public long rowNumber() {
    return observation;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
