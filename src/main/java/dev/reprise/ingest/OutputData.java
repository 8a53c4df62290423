package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Data files that a program wrote, which are read just as raw files are. */
public final class OutputData {
  /** Not R's formats: of a saved model, a reader finds the data and none of the estimates. */
  private static final List<String> ONE_TABLE = List.of("dta", "sav", "sas7bdat", "parquet");

  private OutputData() {}

  /** Whether {@code file} names STAGE/FILE for a stage among the inputs. */
  static boolean isNamedBy(Definition definition) {
    Node yaml = definition.yaml();
    List<Node> outputs =
        yaml.items("file").stream()
            .filter(name -> definition.inputNames().contains(stageOf(name)))
            .toList();
    if (outputs.isEmpty()) {
      return false;
    }
    if (outputs.size() < yaml.items("file").size()) {
      throw yaml.get("file")
          .error("this list mixes raw files and outputs of stages. Keep one sort.");
    }
    for (String key : List.of("url", "public")) {
      if (yaml.find(key).isPresent()) {
        throw yaml.get(key)
            .error(
                "'"
                    + key
                    + "' is for raw files. An output is restricted if its stage is. Remove it.");
      }
    }
    return true;
  }

  private static String stageOf(Node name) {
    return name.text().replaceFirst("(?s)[/\\\\].*|^[^/\\\\]*$", "");
  }

  /** The outputs that the first matching name gives, and after them the stage's layout files. */
  static List<RawFile> find(Node file, Context context) {
    List<String> known = new ArrayList<>();
    for (Node name : file.items()) {
      String stage = stageOf(name);
      Input input = context.inputs().get(stage);
      Predicate<String> matches =
          Names.matcher(name.text().substring(stage.length() + 1).replace('\\', '/'));
      List<RawFile> data = new ArrayList<>();
      List<RawFile> layouts = new ArrayList<>();
      for (Map.Entry<String, Path> output :
          (input == null ? Map.<String, Path>of() : input.files()).entrySet()) {
        RawFile raw = new RawFile(stage + "/" + output.getKey(), output.getValue(), "", "", false);
        known.add(raw.name());
        if (Format.isLayoutName(output.getKey())) {
          layouts.add(raw);
        } else if (matches.test(output.getKey())) {
          data.add(raw);
        }
      }
      if (!data.isEmpty()) {
        data.addAll(layouts);
        return data;
      }
    }
    throw file.error(
        "the stage wrote no such output." + Suggestions.among(file.items().get(0).text(), known));
  }

  /** All the values of a binary data file, if its format holds one table and nothing else. */
  public static Optional<Table> read(String name, Path file, Path scratch)
      throws IOException, InterruptedException {
    if (!ONE_TABLE.contains(Names.extension(name))) {
      return Optional.empty();
    }
    Node none = Node.mapping(new Place(name, "", 1, 1), Map.of());
    Path folder = Files.createTempDirectory(scratch, "data");
    Path table = folder.resolve("as-read.parquet");
    try {
      // Warnings and errors may quote rows.
      new Loader(
              ReadOptions.of(none),
              Selection.of(none),
              Checks.of(none),
              folder,
              unused -> {},
              unused -> {})
          .load(List.of(new RawFile(name, file, "", "", false)), table);
    } catch (StageException | BadData | TableException e) {
      return Optional.empty();
    }
    return Optional.of(ParquetTables.read(table));
  }
}
