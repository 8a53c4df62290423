package dev.reprise.adopt.judge;

import dev.reprise.adopt.judge.JudgedFile.SideBySide;
import dev.reprise.claims.Verdict;
import dev.reprise.outputs.FileComparison;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.Picture;
import dev.reprise.outputs.PixelDifference;
import dev.reprise.outputs.Unreadable;
import dev.reprise.stage.kind.Context;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Judges a figure as one claim, and leaves its two versions and their difference for the report.
 */
final class FigureJudge {
  private static final int LONGEST_SIDE = 1400;
  private static final int MOST_PAGES_SHOWN = 3;

  private final JudgedFile file;
  private final String stem;
  private final Context context;

  private FigureJudge(JudgedFile file, String stem, Context context) {
    this.file = file;
    this.stem = stem;
    this.context = context;
  }

  static void judge(
      Path shipped, Optional<Path> ours, JudgedFile file, String stem, Context context)
      throws IOException {
    OutputFormat format = OutputFormat.of(file.name());
    if (format == OutputFormat.IMAGE || format == OutputFormat.PDF) {
      try (Picture.Pages first = Picture.open(file.name(), shipped)) {
        new FigureJudge(file, stem, context).judge(first, ours);
        return;
      } catch (Unreadable e) {
        file.remarks().add("It cannot be shown, as " + e.getMessage() + ".");
      }
    } else if (ours.isPresent()) {
      file.remarks().add("A figure in this format is not drawn here, and is compared as a file.");
    }
    FileJudge.compareWhole(shipped, ours, file, "figure");
  }

  private void judge(Picture.Pages first, Optional<Path> ours) throws IOException {
    if (ours.isEmpty()) {
      file.pictures().add(new SideBySide("", save(first.page(0).pixels(), "shipped"), "", ""));
      file.ruleOnWhole("figure", Verdict.NOT_COMPUTED, file.lacks("figure"));
      return;
    }
    try (Picture.Pages second = Picture.open(file.name(), ours.get())) {
      Verdict worst = first.count() == second.count() ? Verdict.MATCH : Verdict.DIFFERS;
      String note =
          worst == Verdict.MATCH
              ? ""
              : "It had "
                  + JudgedFile.plural(first.count(), "page")
                  + " and now has "
                  + second.count()
                  + ".";
      for (int page = 0; page < Math.min(first.count(), second.count()); page++) {
        Picture before = first.page(page);
        Picture after = second.page(page);
        FileComparison found = FileComparison.ofPage(before, after, 0);
        Verdict verdict = FileJudge.verdictOf(found);
        String caption = first.count() > 1 ? "Page " + (page + 1) : "";
        if (verdict.compareTo(worst) > 0) {
          worst = verdict;
          note =
              (caption.isEmpty()
                      ? "Compared with the shipped figure, "
                      : "On page " + (page + 1) + ", ")
                  + found.detail()
                  + ".";
        }
        if (page == 0 || (!found.agrees() && file.pictures().size() < MOST_PAGES_SHOWN)) {
          show(before, after, page, caption);
        }
      }
      file.ruleOnWhole("figure", worst, note);
    }
  }

  private void show(Picture before, Picture after, int page, String caption) throws IOException {
    PixelDifference difference = new PixelDifference(before, after);
    String shipped = save(before.pixels(), (page + 1) + "-shipped");
    boolean isSame = !difference.exists() && after.stamps().isEmpty();
    file.pictures()
        .add(
            new SideBySide(
                caption,
                shipped,
                isSame ? shipped : save(after.pixels(), (page + 1) + "-regenerated"),
                difference.isVisible()
                    ? save(difference.marked(), (page + 1) + "-difference")
                    : ""));
  }

  private String save(BufferedImage image, String role) throws IOException {
    String name = stem + "-" + role + ".png";
    context.writeOutput(name, Picture.png(image, LONGEST_SIDE));
    return name;
  }
}
