package dev.reprise.table.sql;

import dev.reprise.numerics.Distributions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Pattern;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBScalarFunctionBuilder;

/**
 * The distribution functions that DuckDB lacks. They enter its system catalog, which is searched
 * last, so a user's macro of the same name wins.
 */
final class SqlFunctions {
  private static final Pattern NAMES = Pattern.compile("(?i)normal_cdf|normal_quantile|t_cdf");

  private SqlFunctions() {}

  /** Most databases need none, and are spared the registration. */
  static boolean areNamedIn(String sql) {
    return NAMES.matcher(sql).find();
  }

  /** The driver reports a function's refusal with a Java stack trace. */
  static String withoutTrace(String message) {
    return message.replaceFirst("(?s)java.lang.IllegalArgumentException: ([^\\n]*)\\s+at .*", "$1");
  }

  static void register(Connection connection) throws SQLException {
    // A query that was not read to its end leaves a transaction open, whose rollback would take
    // the functions with it. A statement with no rows ends that.
    try (Statement statement = connection.createStatement()) {
      statement.execute("DEALLOCATE \"no statement\"");
    }
    try (DuckDBScalarFunctionBuilder function = declare("normal_cdf", double.class)) {
      function.withDoubleFunction(Distributions::normalCdf).register(connection);
    }
    try (DuckDBScalarFunctionBuilder function = declare("normal_quantile", double.class)) {
      function.withDoubleFunction(Distributions::normalQuantile).register(connection);
    }
    try (DuckDBScalarFunctionBuilder function = declare("t_cdf", double.class, double.class)) {
      function.withDoubleFunction(Distributions::tCdf).register(connection);
    }
  }

  private static DuckDBScalarFunctionBuilder declare(String name, Class<?>... parameters)
      throws SQLException {
    return DuckDBFunctions.scalarFunction()
        .withName(name)
        .withParameters(parameters)
        .withReturnType(double.class);
  }
}
