package dev.reprise.report.render;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies KaTeX beside a page, so that its equations and text need no network and no system font.
 */
public final class Katex {
  private static final String VERSION = "0.18.11";
  private static final String JAR_FOLDER = "/META-INF/resources/webjars/katex/" + VERSION + "/";

  /** Its dots keep it from being any study's name. */
  public static final String FOLDER = "katex-" + VERSION;

  private Katex() {}

  public static void copy(Context context) throws IOException {
    // Every browser in use reads WOFF2, so the older formats are left behind.
    String style =
        new String(read("dist/katex.min.css"), StandardCharsets.UTF_8)
            .replaceAll(",url\\([^)]*\\) format\\(\"(woff|truetype)\"\\)", "");
    context.writeOutput(FOLDER + "/katex.min.css", style.getBytes(StandardCharsets.UTF_8));
    context.writeOutput(FOLDER + "/katex.min.js", read("dist/katex.min.js"));
    context.writeOutput(FOLDER + "/LICENSE", read("LICENSE"));
    for (Matcher font = Pattern.compile("fonts/[\\w-]+\\.woff2").matcher(style); font.find(); ) {
      context.writeOutput(FOLDER + "/" + font.group(), read("dist/" + font.group()));
    }
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = Katex.class.getResourceAsStream(JAR_FOLDER + name)) {
      if (in == null) {
        throw new StageException(
            "KaTeX "
                + VERSION
                + " is not among Reprise's libraries. Build or install Reprise again.");
      }
      return in.readAllBytes();
    }
  }
}
