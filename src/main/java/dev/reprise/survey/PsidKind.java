package dev.reprise.survey;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.RawReader;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The {@code psid} kind: whichever PSID files the user has, linked into a household-year panel. */
public final class PsidKind implements StageKind {
  static final String COVERAGE = "coverage";

  private final RawReader reader;
  private final SurveyDefinitions definitions;

  public PsidKind(RawReader reader, SurveyDefinitions definitions) {
    this.definitions = definitions;
    this.reader = reader;
  }

  @Override
  public List<String> keys() {
    return Stream.concat(Stream.of("survey"), PsidSurvey.KEYS.stream()).toList();
  }

  @Override
  public Task define(Definition definition) {
    SurveyDefinitions.Survey found = definitions.of(definition, "psid.yaml", PsidSurvey.KEYS);
    Node yaml = found.yaml();
    PsidSurvey survey = PsidSurvey.parse(yaml);
    Node read = yaml.get("read").allowOnly("file", "member", "url", "source", "terms");
    Place place = read.place();
    Map<String, Node> keys = new TreeMap<>(read.entries());
    keys.put(
        "optional_columns",
        Node.sequence(
            place,
            survey.allNames().stream().map(name -> Node.scalar(place, name, name)).toList()));
    keys.put("types", Node.mapping(place, Map.of("*", Node.scalar(place, "number", "number"))));
    keys.put("columns", Node.sequence(place, List.of()));
    keys.put("skip_other_files", Node.scalar(place, true, "true"));
    RawReader.Reading any = reader.reading(Node.mapping(place, keys));
    List<RawReader.Reading> patterns = new ArrayList<>();
    for (Node pattern : read.get("file").items()) {
      patterns.add(reader.reading(Node.mapping(place, with(read.entries(), "file", pattern))));
    }
    definition.trackCode(reader.getClass());
    definition.makesTable(Definition.MAIN);
    definition.makesTable(COVERAGE);
    return new Linking(
        survey,
        definition.yaml().find("survey").map(Node::text).orElse("The stage " + definition.id()),
        found.facts(),
        any,
        patterns);
  }

  private static Map<String, Node> with(Map<String, Node> keys, String key, Node value) {
    Map<String, Node> changed = new TreeMap<>(keys);
    changed.put(key, value);
    return changed;
  }

  private record Linking(
      PsidSurvey survey,
      String surveyFile,
      Map<String, String> facts,
      RawReader.Reading any,
      List<RawReader.Reading> patterns)
      implements Task {
    @Override
    public List<RawSearch> rawSearches() {
      return List.of(any.search());
    }

    /** Unlike an ingest stage, this takes the files of every pattern: people mix formats. */
    @Override
    public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
      Set<RawFile> files = new LinkedHashSet<>(any.locate(surroundings).rawFiles());
      for (RawReader.Reading pattern : patterns) {
        files.addAll(present(pattern, surroundings));
      }
      return new Sources(List.copyOf(files), facts);
    }

    private static List<RawFile> present(RawReader.Reading pattern, Surroundings surroundings)
        throws IOException, InterruptedException {
      try {
        return pattern.locate(surroundings).rawFiles();
      } catch (NeedsDataException e) {
        if (e.isDanglingLink()) {
          throw e;
        }
        return List.of();
      }
    }

    @Override
    public void run(Context context) throws IOException, InterruptedException {
      Path asRead = any.read(context);
      try (Database database = context.database()) {
        database.view("records", asRead);
        PsidPanel panel = new PsidPanel(survey, database);
        ParquetTables.write(panel.coverage(surveyFile), context.tableFile(COVERAGE));
        database.save(panel.build(context::warn), context.tableFile(Definition.MAIN));
      }
    }
  }
}
