package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Computes our values of claims. Each query runs once, however many cells it serves. */
final class Measurements {
  /**
   * What is known of a claim before it is judged.
   *
   * @param stages those whose absence or tables it rests on
   * @param found empty if the query did not run, or gave no row for the claim
   * @param otherSeeds what each further seed gave
   */
  record Measurement(
      Optional<Input.Absence> absence,
      List<String> stages,
      Optional<Values.Value> found,
      Map<Long, Values.Value> otherSeeds) {

    Optional<Double> value() {
      return found.flatMap(Values.Value::value);
    }
  }

  private record Shape(Node sql, boolean hasSeeds) {}

  private final Queries queries;
  private final Map<Shape, NavigableMap<Long, Values>> values = new HashMap<>();
  private final Map<Node, Queries.Answer> files = new IdentityHashMap<>();
  private final Map<String, Input> inputs;

  Measurements(Queries queries, Map<String, Input> inputs) {
    this.queries = queries;
    this.inputs = inputs;
  }

  /** {@code source} is a query, or names a table file. */
  private Queries.Answer ask(Node source) {
    return source.isMapping()
        ? files.computeIfAbsent(source, file -> FileValues.answer(file, inputs))
        : queries.ask(source);
  }

  Measurement of(Claim claim) {
    List<Input> needed =
        claim.settings().find("needs").map(Node::items).orElse(List.of()).stream()
            .flatMap(this::firstPresent)
            .toList();
    Optional<Input.Absence> lacking =
        needed.stream().flatMap(input -> input.absence().stream()).findFirst();
    Optional<Node> query = claim.query().filter(unused -> lacking.isEmpty());
    Optional<Queries.Answer> answer = query.map(this::ask);
    List<String> stages =
        Stream.concat(
                needed.stream().map(Input::stage),
                answer.stream().flatMap(given -> given.stages().stream()))
            .distinct()
            .toList();
    NavigableMap<Long, Values> bySeed =
        query.map(sql -> bySeed(sql, claim.settings().flag("seeds"))).orElseGet(TreeMap::new);
    Map<Long, Values.Value> found = new TreeMap<>();
    bySeed.forEach(
        (seed, rows) ->
            rows.of(claim, claim.isJudged()).ifPresent(value -> found.put(seed, value)));
    return new Measurement(
        lacking.or(() -> answer.flatMap(Queries.Answer::absence)),
        stages,
        Optional.ofNullable(bySeed.isEmpty() ? null : found.remove(bySeed.firstKey())),
        found);
  }

  /** Its other ways to be computed, as far as they give a value. */
  List<JudgedClaim.Value> beside(Claim claim) {
    List<JudgedClaim.Value> others = new ArrayList<>();
    claim
        .settings()
        .find("beside")
        .map(Node::entries)
        .orElse(Map.of())
        .forEach(
            (label, sql) ->
                bySeed(sql, false).values().stream()
                    .flatMap(rows -> rows.of(claim, false).stream())
                    .flatMap(found -> found.value().stream())
                    .forEach(
                        value ->
                            others.add(
                                new JudgedClaim.Value(
                                    label,
                                    claim.recorded(value),
                                    claim.showBeside(value),
                                    source(sql)))));
    return others;
  }

  JudgedClaim.Query source(Node sql) {
    Queries.Answer answer = ask(sql);
    return new JudgedClaim.Query(answer.sql(), answer.stages(), answer.params());
  }

  // An entry of 'needs' may itself be a list, of which any one table will do.
  private Stream<Input> firstPresent(Node alternatives) {
    List<Input> inputs = alternatives.items().stream().map(queries::input).toList();
    return Stream.concat(inputs.stream().filter(i -> i.absence().isEmpty()), inputs.stream())
        .limit(1);
  }

  /** A query without seeds counts as one seed, and one that lacks a table as none. */
  private NavigableMap<Long, Values> bySeed(Node sql, boolean hasSeeds) {
    return values.computeIfAbsent(
        new Shape(sql, hasSeeds),
        unused -> {
          NavigableMap<Long, Values> parts = new TreeMap<>();
          ask(sql)
              .table()
              .ifPresent(
                  table ->
                      (hasSeeds ? split(table, sql) : Map.of(0L, table))
                          .forEach((seed, rows) -> parts.put(seed, new Values(rows, sql))));
          return parts;
        });
  }

  private static Map<Long, Table> split(Table table, Node sql) {
    List<Column> columns = new ArrayList<>(table.columns());
    int at = Keys.foldAll(columns.stream().map(Column::name).toList()).indexOf("seed");
    if (at < 0 || columns.size() == 1) {
      throw sql.error(
          "with 'seeds: true' this query needs a column 'seed' beside its values. Add one, or say 'seeds: false'.");
    }
    columns.remove(at);
    Map<Long, Table.Builder> parts = new TreeMap<>();
    for (int index = 0; index < table.rowCount(); index++) {
      int row = index;
      if (!(table.value(row, at) instanceof Number seed)
          || seed.doubleValue() != (double) seed.longValue()) {
        throw sql.error(
            "expected a whole number as the seed, found '" + table.value(row, at) + "'.");
      }
      parts
          .computeIfAbsent(seed.longValue(), unused -> Table.builder(columns))
          .row(
              IntStream.rangeClosed(0, columns.size())
                  .filter(i -> i != at)
                  .mapToObj(i -> table.value(row, i))
                  .toArray());
    }
    Map<Long, Table> tables = new TreeMap<>();
    parts.forEach((seed, rows) -> tables.put(seed, rows.build()));
    return tables;
  }
}
