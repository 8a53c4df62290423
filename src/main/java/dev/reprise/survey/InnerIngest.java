package dev.reprise.survey;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.stage.text.Node;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An ingest stage inside another stage, whose table goes to a scratch file. */
final class InnerIngest {
  private final Task task;

  /** {@code yaml} is what the user would have written for the ingest stage. */
  InnerIngest(StageKind ingest, Definition outer, Node yaml) {
    outer.trackCode(ingest.getClass());
    task = ingest.define(answering(Definition.class, outer, Map.of("yaml", yaml)));
  }

  Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    return task.locate(surroundings);
  }

  /** The files that are there, which may be none. */
  List<RawFile> present(Surroundings surroundings) throws IOException, InterruptedException {
    try {
      return locate(surroundings).rawFiles();
    } catch (NeedsDataException e) {
      return List.of();
    }
  }

  /** Reads {@code files} and returns the Parquet file that holds their rows. */
  Path read(Context outer, List<RawFile> files) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(outer.scratch(), "ingest");
    Path table = scratch.resolve("as-read.parquet");
    task.run(
        answering(
            Context.class,
            outer,
            Map.of("scratch", scratch, "tableFile", table, "rawFiles", files)));
    return table;
  }

  /** Behaves as {@code original}, except that the named methods give fixed answers. */
  private static <T> T answering(Class<T> type, T original, Map<String, Object> answers) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          Object answer = answers.get(method.getName());
          try {
            return answer != null ? answer : method.invoke(original, arguments);
          } catch (InvocationTargetException e) {
            throw e.getTargetException();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
