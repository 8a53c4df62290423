package dev.reprise.cli.command;

import dev.reprise.cli.Project;
import dev.reprise.cli.Reprise;
import dev.reprise.files.Globs;
import dev.reprise.inspect.DataList;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.stage.kind.RawRequest;
import dev.reprise.text.Json;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the raw files: present or not, source, terms and where to put them.",
    footer = {"%nExample:", "  reprise data portfolio --data ~/surveys"})
final class DataCommand implements Action {
  @Parameters(paramLabel = "TARGET", description = "A stage or a study (default: all).")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Also look for raw files here, as in the folders of REPRISE_DATA.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "[STUDY.]PARAM=VALUE",
      description = "Override a parameter.")
  private Map<String, String> overrides = new TreeMap<>();

  @Option(names = "--json", description = "Print the list as JSON.")
  private boolean json;

  @Override
  public int perform(Project project) throws IOException, InterruptedException {
    List<Path> folders = RunFlags.dataFolders(project.console(), data);
    List<DataList.Entry> entries =
        DataList.of(
            project.load(overrides),
            new RunOptions(targets, folders, 1, false, false, Optional.empty(), Optional.empty()));
    PrintStream out = project.console().out();
    if (json) {
      out.println(
          entries.stream()
              .map(entry -> "\n  " + json(entry, project.folder()))
              .collect(Collectors.joining(",", "{\"files\": [", "\n]}")));
      return Reprise.DONE;
    }
    entries.forEach(entry -> out.println(text(entry, project.folder())));
    long absent = entries.stream().filter(entry -> entry.found().isEmpty()).count();
    out.println(
        entries.isEmpty()
            ? "No stage reads a raw file."
            : (entries.size() - absent) + " present, " + absent + " absent.");
    return Reprise.DONE;
  }

  private static String text(DataList.Entry entry, Path project) {
    RawRequest request = entry.request();
    List<String> names = request.names();
    boolean absent = entry.found().isEmpty();
    String place = "raw-data/" + names.get(0);
    List<String> found = found(entry, project);
    return (absent ? "absent   " + place : "present  " + Suggestions.some(found))
        + "\n"
        + field("for", absent || found.equals(List.of(place)) ? "" : place)
        + field("or", absent ? String.join(", ", names.subList(1, names.size())) : "")
        + field("source", request.source())
        + field("terms", terms(request))
        + field("get it", absent ? howToGet(entry) : "")
        + field("read by", String.join(", ", entry.stages()));
  }

  private static String terms(RawRequest request) {
    String rows = request.isPublic() ? "rows may enter reports" : "rows stay out of reports";
    return request.terms().isEmpty() ? "not stated; " + rows : request.terms() + " (" + rows + ")";
  }

  private static String howToGet(DataList.Entry entry) {
    if (!entry.remark().isEmpty()) {
      return entry.remark();
    }
    String name = entry.request().names().get(0);
    String byHand =
        Globs.isPattern(name)
            ? "put the download, unchanged, in raw-data/"
                + name.substring(0, name.lastIndexOf('/') + 1)
            : "save it as raw-data/" + name;
    return entry.request().canFetch() ? "'reprise run --fetch', or " + byHand : byHand;
  }

  private static String field(String label, String value) {
    return value.isEmpty()
        ? ""
        : "  %-8s %s\n".formatted(label + ":", value.replaceAll("[\\s\\p{Cc}]+", " "));
  }

  private static List<String> found(DataList.Entry entry, Path project) {
    return entry.found().stream()
        .map(path -> path.startsWith(project) ? Globs.relative(project, path) : path.toString())
        .toList();
  }

  private static String json(DataList.Entry entry, Path project) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("names", entry.request().names());
    file.put("present", !entry.found().isEmpty());
    file.put("found", found(entry, project));
    file.put("source", entry.request().source());
    file.put("terms", entry.request().terms());
    file.put("public", entry.request().isPublic());
    file.put("fetch", entry.request().canFetch());
    file.put("stages", entry.stages());
    return Json.write(file);
  }
}
