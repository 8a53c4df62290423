package dev.reprise.cli;

import dev.reprise.cache.Cache;
import dev.reprise.files.Observed;
import dev.reprise.stage.Model;
import dev.reprise.stage.kind.StageKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What the launcher runs after a build, so that Java can archive the classes of a typical run, and
 * so that no project has to work out the built-in code's fingerprints. Both shorten every start.
 */
public final class Rehearsal {
  private static final String MORE_STAGES =
      """
      stages:
        swept: {kind: sql, matrix: {x: [1, 2.5]}, query: SELECT $x AS y}
        first: {kind: command, inputs: [swept], run: cp swept.csv copy.csv, outputs: [copy.csv]}
        second: {kind: command, files: [stages.yaml], run: 'cat stages.yaml > text', outputs: [text]}
      """;

  private Rehearsal() {}

  /** Takes an empty folder to work in, and the folder that holds the shipped studies. */
  public static void main(String[] arguments) throws IOException {
    Path project = Path.of(arguments[0]);
    call(project, "init", ".");
    Files.writeString(
        Files.createDirectories(project.resolve("stages/more")).resolve("stages.yaml"),
        MORE_STAGES);
    call(project, "run");
    call(project, "run", "--json", "--set", "mystudy.gamma=5");
    call(project, "run", "--json", "--set", "mystudy.gamma=5");
    call(project, "query", "FROM mystudy.verdicts");
    call(Path.of(arguments[1]), "graph");

    Cache cache = Cache.of(project);
    for (StageKind kind : Kinds.of(project).values()) {
      cache.code().of(kind.getClass(), Observed.unrecorded());
    }
    for (Model model : new Models(project).get().values()) {
      cache.code().of(model.getClass(), Observed.unrecorded());
    }
    cache.saveMemos();
    loadOwnClasses();
    System.exit(0);
  }

  private static void call(Path project, String... arguments) {
    List<String> call = new ArrayList<>(List.of("-C", project.toString()));
    call.addAll(List.of(arguments));
    Main.execute(call.toArray(String[]::new));
  }

  private static void loadOwnClasses() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          Class.forName(
              entry.getName().replace(".class", "").replace('/', '.'),
              false,
              Rehearsal.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
