package dev.reprise.report.compose;

import dev.reprise.claims.ExhibitsFile;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.MainClaims;
import dev.reprise.report.document.Article;
import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Conclusions;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.MainClaim;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.report.document.Tally;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Builds an article from its text, its queries and the study's verdicts. */
public final class Composer {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");

  private final Context context;
  private final Queries queries;
  private final Origins origins;
  private final String study;
  private final Map<String, JudgedExhibit> exhibits = new LinkedHashMap<>();
  private final Optional<Input.Absence> noVerdicts;
  private final Citations citations;
  private final Passages passages;
  private final Map<String, Rich> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> placed = new HashSet<>();

  public Composer(Context context, Queries queries, Origins origins, String study)
      throws IOException {
    this.context = context;
    this.queries = queries;
    this.origins = origins;
    this.study = study;
    Optional<Provenance.Step> compare =
        context.provenance().steps().stream()
            .filter(
                step ->
                    step.judgesClaims() && step.id().replaceFirst("\\.?[^.]*$", "").equals(study))
            .findFirst();
    noVerdicts = compare.flatMap(Provenance.Step::absence);
    for (Input input : context.inputs().values()) {
      Path file = input.files().get(ExhibitsFile.NAME);
      if (file != null && compare.filter(step -> step.id().equals(input.stage())).isPresent()) {
        ExhibitsFile.read(file).forEach(exhibit -> exhibits.put(exhibit.id(), exhibit));
      }
    }
    citations =
        new Citations(List.copyOf(exhibits.values()), noVerdicts.isPresent(), queries, origins);
    passages = new Passages(citations);
  }

  public Article compose(String file, String text, String usualTitle) throws IOException {
    Manuscript manuscript =
        Manuscript.parse(file, text, name -> queries.input(name).absence().isEmpty());
    queries.expect(manuscript.queries());
    runResults(manuscript);
    name(manuscript);
    List<BodyElement> parts = new ArrayList<>();
    for (Manuscript.Piece piece : manuscript.pieces()) {
      if (passages.shows(piece)) {
        parts.addAll(render(piece));
      } else if (piece.hasItsTables() && piece.kind().equals("prose")) {
        // It is dropped, but a mistake in it should not wait for a verdict to change.
        render(piece);
      }
    }
    identifyTypedTables(parts);
    int firstHeading = (int) parts.stream().takeWhile(part -> part.level() == 0).count();
    List<BodyElement> finding =
        parts.subList(0, firstHeading).stream()
            .filter(part -> part.kind().equals("prose"))
            .toList();
    int top =
        parts.stream().mapToInt(BodyElement::level).filter(level -> level > 0).min().orElse(1);
    List<BodyElement> body = new ArrayList<>(parts);
    body.subList(0, firstHeading).removeIf(part -> part.kind().equals("prose"));
    body.replaceAll(
        part ->
            part.level() == 0
                ? part
                : BodyElement.heading(Math.min(3, part.level() - top + 1), part.text()));

    List<JudgedExhibit> judged = List.copyOf(exhibits.values());
    List<JudgedClaim> claims = JudgedExhibit.claimsOf(judged);
    Node front = manuscript.front();
    return new Article(
        front.find("title").map(citations::label).orElse(Rich.text(usualTitle)),
        citations.label(front, "paper"),
        citations.label(front, "notice"),
        conclusions(MainClaims.of(judged)),
        Rich.join(finding.stream().map(BodyElement::text).toList(), ""),
        body,
        exhibits.values().stream()
            .filter(exhibit -> !placed.contains(exhibit.id()))
            .map(this::sheet)
            .toList(),
        Tally.of(claims),
        new Differences(origins, citations).in(judged),
        Gap.find(context.provenance(), claims),
        headline(front, body),
        citations.results(),
        context.provenance().overrides());
  }

  private Conclusions conclusions(MainClaims main) {
    Set<List<String>> causes = new HashSet<>();
    List<MainClaim> shown = new ArrayList<>();
    for (JudgedClaim claim : main.claims()) {
      String cause = claim.role().cause();
      boolean explained =
          !cause.isEmpty()
              && !claim.role().finding().isEmpty()
              && !causes.add(List.of(claim.role().finding(), cause));
      shown.add(ClaimViews.main(claim, explained, citations.exhibitOf(claim), origins));
    }
    return new Conclusions(main.summary(), shown, passages.withheld());
  }

  /** A table that is typed in the text has no id of its own, and its files need one. */
  private static void identifyTypedTables(List<BodyElement> parts) {
    int count = 0;
    for (int i = 0; i < parts.size(); i++) {
      Optional<Sheet> typed =
          parts.get(i).table().filter(sheet -> sheet.downloads() && sheet.caption().id().isEmpty());
      if (typed.isPresent()) {
        count++;
        parts.set(i, BodyElement.of(typed.get().withId("in-text." + count)));
      }
    }
  }

  /** Those that are shown come first, so that both sides of a condition can define one name. */
  private void runResults(Manuscript manuscript) {
    manuscript.pieces().stream()
        .filter(piece -> piece.kind().equals("results"))
        .sorted(Comparator.comparing(piece -> !piece.hasItsTables()))
        .forEach(piece -> citations.addResults(piece.content(), piece.hasItsTables(), queries));
  }

  /** Numbers the blocks first, so that the text can cite what follows it. */
  private void name(Manuscript manuscript) {
    exhibits.values().forEach(exhibit -> name(exhibit.id(), exhibit.name()));
    Map<String, Integer> counts = new HashMap<>();
    List<String> hidden = new ArrayList<>();
    for (Manuscript.Piece piece : manuscript.pieces()) {
      Node block = piece.content();
      if (piece.isNumbered() && !passages.shows(piece)) {
        hidden.add(block.get("id").text());
      } else if (piece.isNumbered()) {
        Node id = block.get("id");
        if (!ID.matcher(id.text()).matches() || names.containsKey(id.text())) {
          throw id.error(
              "an id is made of letters, digits, '-' and '_', and no other table, figure or exhibit may have it.");
        }
        String sort = piece.block().noun();
        name(
            id.text(),
            block
                .find("name")
                .map(Node::text)
                .orElseGet(() -> sort + " R" + counts.merge(sort, 1, Integer::sum)));
      }
    }
    hidden.stream()
        .filter(id -> !names.containsKey(id))
        .forEach(id -> citations.addReference(id, Rich.text("[not shown]")));
  }

  private void name(String id, String typed) {
    Rich name = Inlines.label(typed.replaceFirst(" (?=R?\\d)", "\u00a0"));
    names.put(id, name);
    citations.addReference(id, name.linked("#" + id, "reference"));
  }

  private List<BodyElement> render(Manuscript.Piece piece) throws IOException {
    Node content = piece.content();
    return switch (piece.kind()) {
      case "prose" ->
          Prose.render(
              citations.chosen(content.text(), content.place()), content.place(), citations::cite);
      case "exhibit" -> List.of(BodyElement.of(exhibit(content)));
      case Manuscript.IF, Manuscript.RESTS_ON ->
          passages.notice(piece).stream().map(BodyElement::prose).toList();
      case "results" -> List.of();
      default ->
          piece
              .block()
              .maker()
              .make(
                  content,
                  caption(content),
                  new Blocks.Tools(context, queries, origins, citations, study));
    };
  }

  private Caption caption(Node block) {
    String id = block.get("id").text();
    return new Caption(
        id,
        names.getOrDefault(id, Rich.EMPTY),
        citations.label(block, "title"),
        citations.label(block, "caption"));
  }

  private Sheet exhibit(Node id) {
    JudgedExhibit exhibit = exhibits.get(id.text());
    if (exhibit == null) {
      return Sheet.absent(
          Caption.NONE,
          noVerdicts.orElseThrow(
              () ->
                  id.error(
                      "there is no exhibit '"
                          + id.text()
                          + "'."
                          + Suggestions.among(id.text(), exhibits.keySet()))));
    }
    if (!placed.add(exhibit.id())) {
      throw id.error("this exhibit is already placed. Cite it with {{ref:" + id.text() + "}}.");
    }
    return sheet(exhibit);
  }

  private Sheet sheet(JudgedExhibit exhibit) {
    Rich title = Inlines.label(exhibit.title(), citations::find);
    return Exhibits.sheet(
        exhibit,
        new Caption(
            exhibit.id(),
            Inlines.label(exhibit.name()),
            title,
            Inlines.label(exhibit.caption(), citations::find)),
        origins);
  }

  /** The figure that the front matter names, or else the first that could be drawn. */
  private Optional<Figure> headline(Node front, List<BodyElement> body) {
    Optional<Node> named = front.find("headline");
    named.ifPresent(id -> citations.cite("ref:" + id.text(), id.place()));
    return body.stream()
        .flatMap(part -> part.figure().stream())
        .filter(figure -> !figure.panels().isEmpty() || figure.image().isPresent())
        .min(
            Comparator.comparing(
                figure -> named.filter(id -> id.text().equals(figure.caption().id())).isEmpty()));
  }
}
