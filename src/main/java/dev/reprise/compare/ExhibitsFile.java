package dev.reprise.compare;

import static dev.reprise.text.Json.object;

import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a report needs beyond the verdicts table: layouts, alternatives and each value's query. */
final class ExhibitsFile {
  static final String NAME = "exhibits.json";

  private final List<Object> sources = new ArrayList<>();
  private final Map<String, Integer> sourceOfSql = new HashMap<>();
  private final List<Object> exhibits = new ArrayList<>();

  void add(Exhibit exhibit, List<Finding> findings) {
    Map<String, Object> json =
        object(
            "id",
            exhibit.id(),
            "name",
            exhibit.name(),
            "title",
            exhibit.title(),
            "caption",
            exhibit.caption());
    exhibit.grid().ifPresent(grid -> json.put("grid", grid(exhibit.id(), grid)));
    json.put("claims", findings.stream().map(this::finding).toList());
    exhibits.add(json);
  }

  void write(Path file) throws IOException {
    Files.writeString(file, Json.write(object("exhibits", exhibits, "queries", sources)) + "\n");
  }

  private static Map<String, Object> grid(String exhibit, Grid grid) {
    List<Object> rows = new ArrayList<>();
    for (Grid.Row row : grid.rows()) {
      List<String> texts =
          row.cells().stream()
              .map(
                  cell ->
                      ExhibitReader.isQuoted(cell) ? cell.substring(1, cell.length() - 1) : cell)
              .toList();
      List<String> ids =
          grid.columns().stream()
              .map(column -> Keys.cellId(exhibit, row.key(), column.key()))
              .toList();
      rows.add(object("panel", row.panel(), "labels", row.labels(), "texts", texts, "ids", ids));
    }
    return object(
        "stub",
        grid.stub(),
        "head",
        grid.head().stream().map(line -> object("texts", line)).toList(),
        "rows",
        rows);
  }

  private Map<String, Object> finding(Finding finding) {
    Claim claim = finding.claim();
    Map<String, Object> json =
        object(
            "id", claim.id(),
            "label", claim.label(),
            "printed", claim.printed(),
            "verdict", finding.verdict().toString(),
            "basis", finding.basis(),
            "written", finding.written(),
            "evidence", finding.evidence(),
            "reason", finding.reason(),
            "stages", finding.stages());
    finding
        .ours()
        .ifPresent(
            ours -> json.put("ours", value("Ours", ours, finding, finding.source().orElseThrow())));
    if (finding.se() > 0) {
      json.put("se", finding.se());
    }
    json.put(
        "beside",
        finding.beside().stream()
            .map(other -> value(other.label(), other.value(), finding, other.source()))
            .toList());
    return json;
  }

  private Map<String, Object> value(
      String label, double value, Finding finding, Queries.Answer source) {
    if (sourceOfSql.putIfAbsent(source.sql(), sources.size()) == null) {
      sources.add(
          object("sql", source.sql(), "stages", source.stages(), "params", source.params()));
    }
    return object(
        "label",
        label,
        "value",
        value,
        "shown",
        finding.show(value),
        "query",
        Objects.requireNonNull(sourceOfSql.get(source.sql())));
  }
}
