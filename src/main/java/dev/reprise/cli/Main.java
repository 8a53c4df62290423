package dev.reprise.cli;

import dev.reprise.run.shortcut.Shortcut;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(arguments));
  }

  static int execute(String[] arguments) {
    StandardOutput output = new StandardOutput();
    PrintStream out = output.printer();
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Only a guess at the project: an answer is found there only if this very call saved it.
    List<String> call = List.of(arguments);
    int option = call.indexOf("-C");
    Path project =
        new File(option >= 0 && option + 1 < arguments.length ? arguments[option + 1] : ".")
            .toPath();
    Optional<Shortcut.Answer> known =
        call.contains("run") ? Shortcut.recall(project, call) : Optional.empty();
    if (known.isPresent()) {
      known.get().print(out, err);
      return output.finish(Reprise.DONE, err);
    }

    Locale.setDefault(Locale.ROOT);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    System.setProperty("java.awt.headless", "true");
    Console console =
        new Console(
            Path.of("").toAbsolutePath(),
            System.getenv(),
            out,
            err,
            Boolean.getBoolean("reprise.terminal"),
            Optional.of(call));
    return output.finish(Reprise.execute(console, arguments), err);
  }
}
