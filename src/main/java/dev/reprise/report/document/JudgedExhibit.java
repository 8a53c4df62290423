package dev.reprise.report.document;

import dev.reprise.report.compose.Origins;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An exhibit as the compare stage left it, in its file exhibits.json. */
public record JudgedExhibit(
    String id,
    String name,
    String title,
    String caption,
    Optional<Layout> layout,
    List<JudgedClaim> claims) {
  public static final String FILE = "exhibits.json";

  /** The paper's own table. The first {@code stub} columns hold labels. */
  public record Layout(int stub, List<List<String>> head, List<Line> lines) {}

  /** One printed row, with the id that a claim in each of its cells would have. */
  public record Line(String panel, List<String> labels, List<String> texts, List<String> ids) {}

  public static List<JudgedExhibit> read(Path file, Origins origins) throws IOException {
    Json.Fields json = Json.read(Files.readString(file));
    List<String> addresses = new ArrayList<>();
    for (Json.Fields query : json.objects("queries")) {
      addresses.add(
          origins.address(query.text("sql"), query.texts("stages"), query.textMap("params")));
    }
    List<JudgedExhibit> exhibits = new ArrayList<>();
    for (Json.Fields exhibit : json.objects("exhibits")) {
      List<JudgedClaim> claims = new ArrayList<>();
      for (Json.Fields claim : exhibit.objects("claims")) {
        claims.add(JudgedClaim.read(claim, addresses::get));
      }
      Optional<Layout> layout =
          exhibit.has("grid") ? Optional.of(layout(exhibit.object("grid"))) : Optional.empty();
      exhibits.add(
          new JudgedExhibit(
              exhibit.text("id"),
              exhibit.text("name"),
              exhibit.text("title"),
              exhibit.text("caption"),
              layout,
              claims));
    }
    return exhibits;
  }

  private static Layout layout(Json.Fields grid) throws IOException {
    List<List<String>> head = new ArrayList<>();
    for (Json.Fields line : grid.objects("head")) {
      head.add(line.texts("texts"));
    }
    List<Line> lines = new ArrayList<>();
    for (Json.Fields row : grid.objects("rows")) {
      lines.add(
          new Line(row.text("panel"), row.texts("labels"), row.texts("texts"), row.texts("ids")));
    }
    return new Layout((int) grid.number("stub"), head, lines);
  }

  /** One row a claim, with a further column for each alternative. */
  public Table data() {
    List<String> others =
        claims.stream()
            .flatMap(claim -> claim.beside().stream())
            .map(JudgedClaim.Value::label)
            .distinct()
            .toList();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("id"),
                Column.text("label"),
                Column.text("printed"),
                Column.number("ours"),
                Column.number("se"),
                Column.text("verdict"),
                Column.text("basis"),
                Column.text("note")));
    others.forEach(label -> columns.add(Column.number(label)));
    Table.Builder table = Table.builder(columns);
    for (JudgedClaim claim : claims) {
      String note =
          Stream.of(claim.reason(), claim.written(), claim.evidence())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" "));
      List<Object> row =
          new ArrayList<>(
              List.of(
                  claim.id(),
                  claim.label(),
                  claim.printed(),
                  claim.ours().map(JudgedClaim.Value::value).orElse(Double.NaN),
                  claim.se().orElse(Double.NaN),
                  claim.verdict(),
                  claim.basis(),
                  note));
      for (String label : others) {
        row.add(
            claim.beside().stream()
                .filter(value -> value.label().equals(label))
                .map(JudgedClaim.Value::value)
                .findFirst()
                .orElse(Double.NaN));
      }
      table.row(row.toArray());
    }
    return table.build();
  }
}
