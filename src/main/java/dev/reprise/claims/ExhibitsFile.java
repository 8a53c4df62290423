package dev.reprise.claims;

import static dev.reprise.text.Json.object;

import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The file in which a stage leaves its judged exhibits. Each query is written once. */
public final class ExhibitsFile {
  public static final String NAME = "exhibits.json";

  private ExhibitsFile() {}

  public static void write(List<JudgedExhibit> exhibits, Path file) throws IOException {
    Map<JudgedClaim.Query, Integer> queries = new LinkedHashMap<>();
    List<Object> written = new ArrayList<>();
    for (JudgedExhibit exhibit : exhibits) {
      Map<String, Object> json =
          object(
              "id", exhibit.id(),
              "name", exhibit.name(),
              "title", exhibit.title(),
              "caption", exhibit.caption());
      exhibit.layout().ifPresent(layout -> json.put("grid", json(layout)));
      json.put("claims", exhibit.claims().stream().map(claim -> json(claim, queries)).toList());
      written.add(json);
    }
    List<Map<String, Object>> sources =
        queries.keySet().stream()
            .map(one -> object("sql", one.sql(), "stages", one.stages(), "params", one.params()))
            .toList();
    Files.writeString(file, Json.write(object("exhibits", written, "queries", sources)) + "\n");
  }

  public static List<JudgedExhibit> read(Path file) throws IOException {
    Json.Fields json = Json.read(Files.readString(file));
    List<JudgedClaim.Query> queries = new ArrayList<>();
    for (Json.Fields query : json.objects("queries")) {
      queries.add(
          new JudgedClaim.Query(query.text("sql"), query.texts("stages"), query.textMap("params")));
    }
    List<JudgedExhibit> exhibits = new ArrayList<>();
    for (Json.Fields exhibit : json.objects("exhibits")) {
      List<JudgedClaim> claims = new ArrayList<>();
      for (Json.Fields claim : exhibit.objects("claims")) {
        claims.add(claim(claim, queries));
      }
      exhibits.add(
          new JudgedExhibit(
              exhibit.text("id"),
              exhibit.text("name"),
              exhibit.text("title"),
              exhibit.text("caption"),
              exhibit.has("grid") ? Optional.of(layout(exhibit.object("grid"))) : Optional.empty(),
              claims));
    }
    return exhibits;
  }

  private static Map<String, Object> json(JudgedExhibit.Layout layout) {
    List<Object> rows = new ArrayList<>();
    for (JudgedExhibit.Line line : layout.lines()) {
      rows.add(
          object(
              "panel", line.panel(),
              "labels", line.labels(),
              "texts", line.texts(),
              "ids", line.ids()));
    }
    return object(
        "stub", layout.stub(),
        "head", layout.head().stream().map(line -> object("texts", line)).toList(),
        "rows", rows);
  }

  private static JudgedExhibit.Layout layout(Json.Fields grid) throws IOException {
    List<List<String>> head = new ArrayList<>();
    for (Json.Fields line : grid.objects("head")) {
      head.add(line.texts("texts"));
    }
    List<JudgedExhibit.Line> lines = new ArrayList<>();
    for (Json.Fields row : grid.objects("rows")) {
      lines.add(
          new JudgedExhibit.Line(
              row.text("panel"), row.texts("labels"), row.texts("texts"), row.texts("ids")));
    }
    return new JudgedExhibit.Layout((int) grid.number("stub"), head, lines);
  }

  private static Map<String, Object> json(
      JudgedClaim claim, Map<JudgedClaim.Query, Integer> queries) {
    Map<String, Object> json =
        object(
            "id", claim.id(),
            "label", claim.label(),
            "printed", claim.printed(),
            "verdict", claim.verdict(),
            "basis", claim.basis(),
            "written", claim.written(),
            "evidence", claim.evidence(),
            "reason", claim.reason(),
            "stages", claim.stages());
    claim.ours().ifPresent(ours -> json.put("ours", json(ours, queries)));
    claim.se().ifPresent(se -> json.put("se", se));
    claim.ownSe().ifPresent(se -> json.put("own_se", se));
    Role role = claim.role();
    if (!role.equals(Role.usual(claim.verdict()))) {
      json.put(
          "role",
          object(
              "rank",
              role.rank(),
              "evidence",
              role.isEvidence(),
              "says",
              role.says(),
              "paper",
              role.paper(),
              "finding",
              role.finding(),
              "cause",
              role.cause()));
    }
    if (!claim.caveats().isEmpty()) {
      json.put(
          "caveats",
          claim.caveats().stream()
              .map(
                  one ->
                      object(
                          "tag",
                          one.tag(),
                          "general",
                          one.general(),
                          "particular",
                          one.particular()))
              .toList());
    }
    json.put("beside", claim.beside().stream().map(other -> json(other, queries)).toList());
    return json;
  }

  private static JudgedClaim claim(Json.Fields json, List<JudgedClaim.Query> queries)
      throws IOException {
    List<JudgedClaim.Value> beside = new ArrayList<>();
    for (Json.Fields other : json.objects("beside")) {
      beside.add(value(other, queries));
    }
    List<Caveat> caveats = new ArrayList<>();
    for (Json.Fields one : json.has("caveats") ? json.objects("caveats") : List.<Json.Fields>of()) {
      caveats.add(new Caveat(one.text("tag"), one.text("general"), one.text("particular")));
    }
    Verdict verdict = Verdict.named(json.text("verdict"));
    return new JudgedClaim(
        json.text("id"),
        json.text("label"),
        json.text("printed"),
        verdict,
        Basis.named(json.text("basis")),
        json.text("written"),
        json.text("evidence"),
        json.text("reason"),
        json.texts("stages"),
        json.has("se") ? Optional.of(json.number("se")) : Optional.empty(),
        json.has("ours") ? Optional.of(value(json.object("ours"), queries)) : Optional.empty(),
        beside,
        json.has("own_se") ? Optional.of(json.number("own_se")) : Optional.empty(),
        json.has("role") ? role(json.object("role")) : Role.usual(verdict),
        caveats);
  }

  private static Role role(Json.Fields json) throws IOException {
    return new Role(
        (int) json.number("rank"),
        json.flag("evidence"),
        json.text("says"),
        json.text("paper"),
        json.text("finding"),
        json.text("cause"));
  }

  private static Map<String, Object> json(
      JudgedClaim.Value value, Map<JudgedClaim.Query, Integer> queries) {
    return object(
        "label", value.label(),
        "value", value.value(),
        "shown", value.text(),
        "query", queries.computeIfAbsent(value.query(), unused -> queries.size()));
  }

  private static JudgedClaim.Value value(Json.Fields json, List<JudgedClaim.Query> queries)
      throws IOException {
    return new JudgedClaim.Value(
        json.text("label"),
        json.number("value"),
        json.text("shown"),
        queries.get((int) json.number("query")));
  }
}
