package dev.reprise.table.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.table.TableException;
import org.junit.jupiter.api.Test;

class DatabaseTest {
  @Test
  void aCursorGivesItsFirstRowBeforeTheLastIsComputed() {
    String failsLate = "SELECT if(i < 9000000, i, error('too far')) FROM range(9000001) AS t(i)";
    try (Database database = Database.inMemory();
        Cursor rows = database.open(failsLate)) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.value(0)).isEqualTo(0L);
    }
  }

  @Test
  void anErrorInALateRowFailsAUsersQuery() {
    String failsLate = "SELECT if(i < 900000, i, error('too far')) FROM range(900001) AS t(i)";
    try (Database database = Database.withoutStreaming()) {
      assertThatThrownBy(() -> database.query(failsLate)).hasMessageContaining("too far");
    }
  }

  @Test
  void aStatementWithoutRowsIsNoQueryAndTheDatabaseCarriesOn() {
    try (Database database = Database.inMemory()) {
      assertThatThrownBy(() -> database.query("CREATE TABLE empty (x INTEGER)"))
          .isInstanceOf(TableException.class)
          .hasMessageContaining("Write a SELECT");
      assertThat(database.query("SELECT ?::VARCHAR AS x", "it's").texts("x"))
          .containsExactly("it's");
    }
  }
}
