package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.stage.kind.Definition;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the YAML of a claims file into exhibits. */
final class ExhibitReader {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private ExhibitReader() {}

  static List<Exhibit> read(Definition definition) {
    List<Exhibit> exhibits = new ArrayList<>();
    Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node file : definition.yaml().get("claims").items()) {
      for (Node yaml : definition.readYaml(file).items()) {
        Exhibit exhibit = exhibit(yaml, definition);
        if (!ids.add(exhibit.id())) {
          throw yaml.get("id").error("another exhibit has this id. Rename one.");
        }
        for (Claim claim : exhibit.claims()) {
          check(claim, ids);
        }
        exhibits.add(exhibit);
      }
    }
    return exhibits;
  }

  private static void check(Claim claim, Set<String> ids) {
    if (!ids.add(claim.id())) {
      throw claim
          .place()
          .error("two claims have the id '" + claim.id() + "'. Give one another id, key or label.");
    }
    if (claim.settings().rank() > 0 && claim.settings().isNeverEvidence()) {
      throw claim
          .place()
          .error(
              "'"
                  + claim.label()
                  + "' is an input or no evidence, so it cannot be a main claim. Give it 'main: false'.");
    }
    if (claim.isJudged() && claim.query().isEmpty()) {
      throw claim
          .place()
          .error(
              "nothing computes '"
                  + claim.label()
                  + "'. Give it 'ours', 'input: true' or 'not_computed'.");
    }
  }

  private static Exhibit exhibit(Node yaml, Definition definition) {
    ClaimSettings settings =
        ClaimSettings.NONE.overriddenBy(
            yaml, "id", "exhibit", "title", "caption", "printed", "file", "table", "stub", "labels",
            "cells", "claims");
    String id = id(yaml.get("id"));
    boolean isTable = yaml.find("printed").isPresent() || yaml.find("file").isPresent();
    if (Stream.of("printed", "file", "claims").filter(key -> yaml.find(key).isPresent()).count()
        != 1) {
      throw yaml.error(
          "an exhibit needs exactly one of 'printed' (a table), 'file' (a table in a file) and 'claims' (a list).");
    }
    Optional<Grid> grid =
        isTable ? Optional.of(PrintedTableReader.read(yaml, definition)) : Optional.empty();
    List<Claim> claims =
        grid.isPresent()
            ? cells(id, grid.get(), settings, yaml.items("cells"))
            : yaml.items("claims").stream().map(claim -> claim(id, claim, settings)).toList();
    return new Exhibit(
        id, yaml.get("exhibit").text(), yaml.find("title"), yaml.find("caption"), grid, claims);
  }

  private static Claim claim(String exhibit, Node yaml, ClaimSettings inherited) {
    ClaimSettings settings =
        inherited.overriddenBy(
            yaml, "id", "label", "printed", "test", "above", "below", "post_hoc");
    String label = yaml.get("label").text().strip();
    String id =
        yaml.find("id")
            .map(ExhibitReader::id)
            .orElseGet(
                () ->
                    label
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]+", "-")
                        .replaceAll("^-|-$", ""));
    Optional<Node> printed = yaml.find("printed");
    if (printed.isPresent() && yaml.find("test").isPresent()) {
      throw yaml.get("test")
          .keyPlace()
          .error("a claim is a number ('printed') or a statement ('test'). Remove one.");
    }
    if (printed.isEmpty()
        && yaml.find("test").isEmpty()
        && settings.find("not_computed").isEmpty()) {
      throw yaml.error("a claim needs 'printed' (a number) or 'test' (a statement's query).");
    }
    if (printed.isPresent() && !isClaim(printed.get().text())) {
      throw printed
          .get()
          .error(
              "expected a number as printed, such as 4.4% or 1,250. Write a range or a bound as a statement with 'test', 'above' and 'below'.");
    }
    return new Claim(
        exhibit + "." + id,
        label,
        printed.map(Node::text).orElse(JudgedClaim.STATEMENT),
        List.of(),
        id,
        Set.of(),
        yaml.find("test"),
        Optional.of(yaml).filter(Bound::isGiven),
        Optional.empty(),
        settings,
        yaml.place());
  }

  private static List<Claim> cells(
      String exhibit, Grid grid, ClaimSettings inherited, List<Node> exceptions) {
    exceptions.forEach(exception -> checkSelectors(exception, grid));
    Set<String> columnNames =
        grid.columns().stream().map(column -> Keys.fold(column.key())).collect(Collectors.toSet());
    Set<String> rowNames =
        grid.rows().stream().map(row -> Keys.foldRow(row.key())).collect(Collectors.toSet());
    List<Claim> claims = new ArrayList<>();
    for (Grid.Row row : grid.rows()) {
      List<Node> inRow =
          exceptions.stream().filter(exception -> selects(exception, "row", namesOf(row))).toList();
      for (int i = 0; i < row.cells().size(); i++) {
        String printed = row.cells().get(i);
        Grid.Heading column = grid.columns().get(i);
        if (isClaim(printed)) {
          ClaimSettings settings = inherited;
          for (Node exception : inRow) {
            if (selects(exception, "column", List.of(column.key()))) {
              settings = settings.overriddenBy(exception, "row", "column");
            }
          }
          String id = Keys.cellId(exhibit, row.key(), column.key());
          String label = row.label() + "; " + column.text();
          claims.add(
              new Claim(
                  id,
                  label,
                  printed,
                  row.key(),
                  column.key(),
                  settings.flag("transpose") ? rowNames : columnNames,
                  Optional.empty(),
                  Optional.empty(),
                  Optional.empty(),
                  settings,
                  row.place()));
        } else if (DIGIT.matcher(printed).find() && !isQuoted(printed)) {
          throw row.place()
              .error(
                  "the cell '"
                      + printed
                      + "' is not one number. Correct it, or put it in double quotes if it is no claim.");
        }
      }
    }
    return claims;
  }

  static boolean isQuoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
  }

  private static boolean isClaim(String printed) {
    return printed.equals(Printed.ILLEGIBLE) || Printed.parse(printed).isPresent();
  }

  private static List<String> namesOf(Grid.Row row) {
    return Stream.concat(row.key().stream(), Stream.of(String.join(".", row.key()))).toList();
  }

  private static boolean selects(Node exception, String side, List<String> names) {
    List<Node> chosen = exception.items(side);
    return chosen.isEmpty()
        || !Collections.disjoint(Keys.foldAll(exception.get(side).texts()), Keys.foldAll(names));
  }

  private static void checkSelectors(Node exception, Grid grid) {
    checkSelector(
        exception, "row", grid.rows().stream().flatMap(row -> namesOf(row).stream()).toList());
    checkSelector(exception, "column", grid.columns().stream().map(Grid.Heading::key).toList());
  }

  private static void checkSelector(Node exception, String side, List<String> known) {
    for (Node name : exception.items(side)) {
      if (!Keys.foldAll(known).contains(Keys.fold(name.text()))) {
        throw name.error(
            "the table has no "
                + side
                + " '"
                + name.text()
                + "'."
                + Suggestions.among(name.text(), known));
      }
    }
  }

  private static String id(Node id) {
    if (!ID.matcher(id.text()).matches()) {
      throw id.error("an id is made of letters, digits, '-' and '_', such as table6.");
    }
    return id.text();
  }
}
