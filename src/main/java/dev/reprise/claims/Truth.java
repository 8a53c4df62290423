package dev.reprise.claims;

import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import org.jspecify.annotations.Nullable;

/** Whether a condition holds, or else why that is not known. Of several, the least one counts. */
public enum Truth {
  FALSE,
  NEEDS_DATA,
  NOT_COMPUTED,
  TRUE;

  public static Truth of(@Nullable Boolean value) {
    return value == null ? NOT_COMPUTED : value ? TRUE : FALSE;
  }

  public static Truth lacking(Input.Absence absence) {
    return absence.needsData() ? NEEDS_DATA : NOT_COMPUTED;
  }

  /** What a query of one boolean gives. */
  public static Truth ask(Node sql, Queries queries) {
    Queries.Answer answer = queries.ask(sql);
    if (answer.table().isEmpty()) {
      return lacking(answer.absence().orElseThrow());
    }
    Table table = answer.table().get();
    if (table.rowCount() > 1 || table.columns().size() != 1) {
      throw sql.error("this query must give one row with one value, true or false.");
    }
    Object value = table.rowCount() == 0 ? null : table.value(0, 0);
    if (value != null && !(value instanceof Boolean)) {
      throw sql.error("this query must give true or false, not '" + value + "'.");
    }
    return of((Boolean) value);
  }

  public boolean isDecided() {
    return this == TRUE || this == FALSE;
  }

  public Truth not() {
    return isDecided() ? of(this == FALSE) : this;
  }

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** What stands in a text that depends on an undecided condition. */
  public String mark() {
    return this == NEEDS_DATA ? "[needs data]" : "[not computed]";
  }
}
