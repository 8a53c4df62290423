package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.TableReader;
import java.util.Map;
import java.util.function.Consumer;

/** Decides from all the columns of a file whether it has a decimal point or a decimal comma. */
final class DecimalMark {
  private DecimalMark() {}

  static char of(Map<String, Profile> columns, TableReader.Textual reader, Consumer<String> warn) {
    char separator = reader.separator().orElse(',');
    boolean points = columns.values().stream().anyMatch(p -> p.point.fits() && !p.comma.fits());
    // A workbook's own numbers are spelled with a point, whatever its text cells hold.
    boolean commas =
        reader.separator().isPresent()
            && columns.values().stream().anyMatch(p -> p.comma.fits() && !p.point.fits());
    // In a comma-separated file a quoted "1,2" may as well be a list, so it proves less.
    boolean proven =
        points != commas && (points || separator != ',') && reader.separator().isPresent();
    if (proven) {
      return points ? '.' : ',';
    }
    for (Map.Entry<String, Profile> column : columns.entrySet()) {
      Profile profile = column.getValue();
      Profile.Example cell = profile.ambiguous;
      if (cell == null || !profile.point.fits() || !profile.comma.fits()) {
        continue;
      }
      String doubt =
          reader.rowName()
              + " "
              + cell.row()
              + ", column '"
              + column.getKey()
              + "': "
              + Names.quoted(cell.text());
      boolean hasPoint = cell.text().contains(".");
      if (commas || separator == ';' || (!hasPoint && separator != ',')) {
        throw new BadData(
            doubt
                + " is ambiguous, as the mark may be a decimal mark or separate thousands. Add"
                + " decimal: \".\" or decimal: \",\" to the stage.");
      }
      if (!hasPoint) {
        warn.accept(doubt + " is read as thousands. Set 'decimal' to confirm or change that.");
      }
    }
    if (commas && !points) {
      warn.accept("its quoted numbers are read with a decimal comma. Set 'decimal' to confirm.");
    }
    return commas && (!points || separator == ';') ? ',' : '.';
  }
}
