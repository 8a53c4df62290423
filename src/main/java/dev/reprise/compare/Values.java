package dev.reprise.compare;

import dev.reprise.table.Table;
import dev.reprise.table.Type;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each claim's value in what a query gave, whichever shape that has. */
final class Values {
  /**
   * @param value empty for NULL
   * @param text what a statement's query gave to show as our value
   * @param stars how many it has, if it comes from a table file that has stars
   */
  record Value(
      Optional<Double> value,
      Optional<Double> se,
      Optional<Double> ownSe,
      String note,
      Optional<String> text,
      Optional<Double> stars) {}

  private static final Set<String> REMARKS = Set.of("se", "note");

  private final Table table;
  private final Node query;
  private final List<String> names;
  private final Map<Integer, Map<List<String>, List<Integer>>> rowsByKey = new HashMap<>();

  Values(Table table, Node query) {
    this.table = table;
    this.query = query;
    this.names = table.columns().stream().map(column -> Keys.fold(column.name())).toList();
  }

  /** Empty if there is no row for the claim. A lacking column is an error if {@code required}. */
  Optional<Value> of(Claim claim, boolean required) {
    boolean transposed = claim.settings().flag("transpose");
    String own = Keys.fold(claim.column());
    String name = transposed ? Keys.foldRow(claim.row()) : own;
    List<String> valueNames =
        names.stream()
            .filter(n -> (!claim.row().isEmpty() && n.equals(name)) || !isRemark(n, claim))
            .toList();
    if (valueNames.size() == 1) {
      return find(List.of(), valueNames.get(0), errorsOf(valueNames.get(0)), claim);
    }
    if (claim.row().isEmpty()) {
      String chosen = names.contains(own) ? own : "ours";
      if (!names.contains(chosen)) {
        throw query.error(
            "this query has several columns. Name the one for '" + claim.label() + "' 'ours'.");
      }
      return find(List.of(), chosen, errorsOf(chosen), claim);
    }
    List<String> row = Keys.foldAll(claim.row());
    if (names.indexOf("ours") > row.size()) {
      List<String> key = Stream.concat(row.stream(), Stream.of(own)).toList();
      return find(key, "ours", errorsOf("ours"), claim);
    }
    List<String> key = transposed ? List.of(own) : row;
    if (names.lastIndexOf(name) >= key.size()) {
      // A standard error that the paper prints is a claim, and must not widen its neighbour's
      // bounds.
      Optional<String> errors =
          Optional.of(name + "_se").filter(column -> !claim.siblings().contains(column));
      return find(key, name, errors, claim);
    }
    if (required) {
      throw query.error(
          "this query has no column '"
              + name
              + "' after its "
              + key.size()
              + " key column(s), for '"
              + claim.label()
              + "'."
              + Suggestions.among(name, names));
    }
    return Optional.empty();
  }

  /** Whether a column says something about a value, and is not one itself. */
  private boolean isRemark(String name, Claim claim) {
    boolean later =
        name.equals("own_se")
            || (name.equals("found")
                && claim.test().isPresent()
                && table.columns().get(names.indexOf(name)).type() == Type.TEXT);
    return REMARKS.contains(name)
        || (query.isMapping() && name.endsWith(FileValues.STARS))
        || (later && names.stream().anyMatch(n -> !n.equals(name) && !REMARKS.contains(n)));
  }

  /** The column of simulation errors, where a row holds only one value. */
  private Optional<String> errorsOf(String name) {
    return Stream.of(name + "_se", "se")
        .filter(n -> names.contains(n) && !n.equals(name))
        .findFirst();
  }

  private Optional<Value> find(
      List<String> key, String name, Optional<String> errors, Claim claim) {
    List<Integer> rows =
        rowsByKey.computeIfAbsent(key.size(), this::index).getOrDefault(key, List.of());
    if (rows.size() > 1) {
      throw query.error(
          "this query gives "
              + rows.size()
              + " rows for '"
              + claim.label()
              + "'. Filter or aggregate them to one.");
    }
    return rows.stream()
        .findFirst()
        .map(row -> read(row, name, errors, key.isEmpty() || name.equals("ours"), claim));
  }

  private Map<List<String>, List<Integer>> index(int width) {
    Map<List<String>, List<Integer>> index = new HashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<String> key = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        key.add(Keys.fold(table.value(row, column)));
      }
      index.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return index;
  }

  /** {@code alone} if the row holds no other value. */
  private Value read(int row, String name, Optional<String> errors, boolean alone, Claim claim) {
    Object value = cell(row, name);
    String note =
        Stream.of(cell(row, name + "_note"), cell(row, "note"))
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(Collectors.joining(" "))
            .strip();
    boolean statement = claim.isYesOrNo();
    if (value != null && !(statement ? value instanceof Boolean : value instanceof Number)) {
      throw query.error(
          "expected "
              + (statement ? "true or false" : "a number")
              + " for '"
              + claim.label()
              + "', found '"
              + value
              + "'."
              + (statement && value instanceof Number
                  ? " To test a number, add 'above' or 'below'."
                  : ""));
    }
    Optional<String> text =
        claim.test().isPresent() && cell(row, "found") instanceof String found
            ? Optional.of(found.strip())
            : Optional.empty();
    if (value instanceof Boolean holds) {
      return new Value(
          Optional.of(holds ? 1.0 : 0.0),
          Optional.empty(),
          Optional.empty(),
          note,
          text,
          Optional.empty());
    }
    double scale = claim.settings().scale();
    double ours = value instanceof Number number ? number.doubleValue() * scale : Double.NaN;
    boolean usable = claim.bound().isPresent() ? !Double.isNaN(ours) : Double.isFinite(ours);
    return new Value(
        Optional.of(ours).filter(unused -> usable),
        errors.flatMap(column -> error(row, column, scale)),
        error(row, name + "_own_se", scale)
            .or(
                () ->
                    error(row, "own_se", scale).filter(unused -> alone && !name.equals("own_se"))),
        note,
        text,
        query.isMapping() && cell(row, name + FileValues.STARS) instanceof Double stars
            ? Optional.of(stars).filter(Double::isFinite)
            : Optional.empty());
  }

  private Optional<Double> error(int row, String column, double scale) {
    double size =
        cell(row, column) instanceof Number number ? Math.abs(number.doubleValue() * scale) : 0;
    return Optional.of(size).filter(error -> error > 0 && Double.isFinite(error));
  }

  private @Nullable Object cell(int row, String name) {
    int column = names.lastIndexOf(name);
    return column < 0 ? null : table.value(row, column);
  }
}
