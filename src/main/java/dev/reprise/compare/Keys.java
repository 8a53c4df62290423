package dev.reprise.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names by which printed cells meet the rows and columns of a query. */
final class Keys {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(E-?\\d{1,2})?");

  private Keys() {}

  /** The same for "Stocks" and "stocks", and for .50 and 0.5. */
  static String fold(@Nullable Object key) {
    String text = key == null ? "" : key.toString().strip();
    return NUMBER.matcher(text).matches()
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.toLowerCase(Locale.ROOT);
  }

  static List<String> foldAll(List<String> keys) {
    return keys.stream().map(Keys::fold).toList();
  }

  /** The name of the query's column that holds a transposed table's row. */
  static String foldRow(List<String> row) {
    return fold(String.join(".", row));
  }

  static String cellId(String exhibit, List<String> row, String column) {
    return exhibit + "." + String.join(".", row) + "." + column;
  }
}
