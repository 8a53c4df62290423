package dev.reprise.script;

import dev.reprise.table.sql.SqlScript;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks from a library of macros those that a query uses, so that no other is part of its key. */
public final class SqlMacroLibrary {
  private static final Pattern NAME = Pattern.compile("(?i)\\bMACRO\\s+\"?(\\w+)");
  private static final Map<String, Map<String, String>> PARSED = new ConcurrentHashMap<>();

  private SqlMacroLibrary() {}

  /** The statements of {@code library} that define what {@code sql} names, directly or not. */
  public static String usedBy(String sql, String library) {
    List<Map.Entry<String, String>> macros =
        new ArrayList<>(PARSED.computeIfAbsent(library, SqlMacroLibrary::parse).entrySet());
    // A macro can only call those that stand before it.
    Collections.reverse(macros);
    StringBuilder callers = new StringBuilder(sql.toLowerCase(Locale.ROOT));
    StringBuilder used = new StringBuilder();
    for (Map.Entry<String, String> macro : macros) {
      if (callers.indexOf(macro.getKey()) >= 0) {
        used.insert(0, macro.getValue() + "\n;");
        callers.append(macro.getValue().toLowerCase(Locale.ROOT));
      }
    }
    return used.toString();
  }

  private static Map<String, String> parse(String library) {
    Map<String, String> macros = new LinkedHashMap<>();
    for (SqlScript.Part statement : SqlScript.parse(library).statements()) {
      Matcher name = NAME.matcher(statement.sql());
      macros.put(name.find() ? name.group(1).toLowerCase(Locale.ROOT) : "", statement.sql());
    }
    return macros;
  }
}
