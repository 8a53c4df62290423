package dev.reprise.publish;

import dev.reprise.files.TextFiles;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * reprise-package.json: what a replication package claims.
 *
 * @param tolerance within which a rerun must give the published numbers
 * @param sources the files that define and feed the pipeline
 * @param computed the stages that had their data when it was published
 * @param tables the published tables
 */
record Manifest(
    String version,
    double tolerance,
    List<String> sources,
    List<String> computed,
    List<String> tables) {
  static final String FILE = "reprise-package.json";

  /**
   * Far below any printed digit, and far above what another processor's rounding does to a solver.
   */
  static final double TOLERANCE = 1e-6;

  private static final int FORMAT = 1;

  String text() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("reprise", version);
    json.put("tolerance", tolerance);
    json.put("sources", sources);
    json.put("computed", computed);
    json.put("tables", tables);
    return Json.write(json) + "\n";
  }

  static Manifest read(Path folder) {
    try {
      Json.Fields json = Json.read(TextFiles.read(folder.resolve(FILE), FILE));
      if (json.number("format") > FORMAT) {
        throw new DefinitionException(
            "This package was made by Reprise "
                + json.text("reprise")
                + ", in a later format. Upgrade Reprise.");
      }
      return new Manifest(
          json.text("reprise"),
          json.number("tolerance"),
          json.texts("sources"),
          json.texts("computed"),
          json.texts("tables"));
    } catch (IOException e) {
      throw new DefinitionException(FILE + " is damaged. Unzip the package again.");
    }
  }
}
