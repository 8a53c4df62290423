package dev.reprise.report.render;

import dev.reprise.files.Globs;
import dev.reprise.files.Host;
import dev.reprise.files.Observed;
import dev.reprise.stage.kind.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One pass of pdflatex, beside which the report writes its other files. Closing it ends it. */
public final class Pdf implements AutoCloseable {
  public static final String FILE = "report.pdf";

  private static final int LONGEST_SECONDS = 300;

  private final Process process;
  private final Path transcript;
  private final Context context;

  public static Optional<Path> program(Observed observed) {
    return Host.CURRENT
        .candidates("pdflatex", observed.variable("PATH").orElse(""))
        .filter(file -> observed.isProgram(file.toPath()))
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** The report numbers its own tables and has no forward references, so one pass is enough. */
  public Pdf(Path program, Context context) throws IOException {
    this.context = context;

    transcript = context.scratch().resolve("transcript");
    // Paths are relative, since TeX would misread a project folder with $, # or % in its name.
    Path folder = Objects.requireNonNull(context.outputFile("report.tex").getParent());
    ProcessBuilder builder =
        new ProcessBuilder(
                program.toString(),
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-file-line-error",
                "-output-directory=" + Globs.relative(folder, context.scratch()),
                "report.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(transcript.toFile());
    builder
        .environment()
        .putAll(Map.of("SOURCE_DATE_EPOCH", "0", "openin_any", "p", "max_print_line", "1000"));
    process = builder.start();
    process.getOutputStream().close();
  }

  /** Returns whether there is a PDF. Without one the web page is still worth having. */
  public boolean finish() throws IOException, InterruptedException {
    boolean ended = process.waitFor(LONGEST_SECONDS, TimeUnit.SECONDS);
    Files.copy(transcript, context.logFile(), StandardCopyOption.REPLACE_EXISTING);
    Path made = context.scratch().resolve(FILE);
    if (ended && process.exitValue() == 0 && Files.exists(made)) {
      Files.move(made, context.outputFile(FILE));
      return true;
    }
    String log = new String(Files.readAllBytes(context.logFile()), StandardCharsets.UTF_8);
    Matcher error = Pattern.compile("(?m)^(?:! |\\S+:\\d+: ).*(?:\\R.*){0,2}").matcher(log);
    String cause =
        !ended
            ? "it ran past " + LONGEST_SECONDS + " s"
            : error.find() ? error.group().replaceAll("\\s+", " ").strip() : "see its log";
    context.warn(
        "There is no report.pdf, because pdflatex failed: "
            + cause
            + " Every run will try again. To go without a PDF, give the stage 'pdf: false'.");
    return false;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
