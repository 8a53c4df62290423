package dev.reprise.report.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that the templates of a report are given.
 *
 * @param finding the prose before the first heading
 * @param further the exhibits that the text does not place
 */
public record Article(
    Rich title,
    Rich paper,
    Rich notice,
    Conclusions conclusions,
    Rich finding,
    List<BodyElement> body,
    List<Sheet> further,
    List<Tally> tallies,
    List<Difference> differences,
    List<Gap> gaps,
    Optional<Figure> headline,
    List<NamedResult> results,
    Map<String, String> overrides) {

  String plainTitle() {
    return title.plain();
  }

  /** Those with an id, which are also files. */
  public List<Sheet> tables() {
    return exhibits().stream().flatMap(part -> part.table().stream()).toList();
  }

  /** The figures, and the tables with an id, in order. Each is also a file. */
  public List<BodyElement> exhibits() {
    return Stream.concat(body.stream(), further.stream().map(BodyElement::of))
        .filter(
            part ->
                part.figure().isPresent()
                    || part.table().filter(sheet -> !sheet.caption().id().isEmpty()).isPresent())
        .toList();
  }

  public List<Figure> figures() {
    return body.stream().flatMap(part -> part.figure().stream()).toList();
  }
}
