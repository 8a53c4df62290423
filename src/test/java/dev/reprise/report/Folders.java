package dev.reprise.report;

import dev.reprise.stage.kind.Context;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stage's context that has only its folders. */
public final class Folders {
  private Folders() {}

  public static Context context(Path folder) {
    return (Context)
        Proxy.newProxyInstance(
            Context.class.getClassLoader(),
            new Class<?>[] {Context.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "scratch" -> Files.createDirectories(folder.resolve("scratch"));
                  case "logFile" -> folder.resolve("log");
                  case "outputFile" -> {
                    Path file = folder.resolve("files/" + arguments[0]);
                    Files.createDirectories(file.getParent());
                    yield file;
                  }
                  case "warn" -> null;
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }
}
