package dev.reprise.report.compose;

import dev.reprise.report.document.Rich;
import dev.reprise.text.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block's {@code labels}: what to show for a column's name or a value from a query. */
record DisplayNames(Node block, Citations citations) {
  Rich of(String name) {
    Node label = block.entries("labels").get(name);
    return label == null ? Rich.text(name) : label.isEmpty() ? Rich.EMPTY : citations.label(label);
  }

  /** A value that names a series, panel or category. */
  static String nameOf(@Nullable Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }
}
