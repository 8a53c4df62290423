package dev.reprise.files;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What editors, interpreters and desktops leave in a folder. It changes for no reason that matters,
 * and some of it, such as R's saved workspace, holds data that nobody meant to share.
 */
public final class Clutter {
  private static final Pattern NAMES =
      Pattern.compile(
          Stream.of(
                  ".RData .RDataTmp* .Rhistory .Rapp.history .Rproj.user",
                  "__pycache__ .ipynb_checkpoints .pytest_cache .mypy_cache .ruff_cache",
                  "octave-workspace *.asv *.stswp",
                  ".DS_Store ._* Thumbs.db desktop.ini .git .idea .vscode",
                  ".*.sw? *~ #*# .#* ~$* .~lock.*# .nfs0*")
              .flatMap(line -> Stream.of(line.split(" ")))
              .map(glob -> Globs.compile(glob).pattern())
              .collect(Collectors.joining("|")));

  private Clutter() {}

  /** Of the name of one file or folder. */
  public static boolean is(String name) {
    return NAMES.matcher(name).matches();
  }

  /** As {@link #holds}, but for compiled Python, which holds only code. */
  public static boolean mayHoldData(String path) {
    return holds(path) && !path.endsWith(".pyc");
  }

  /** Whether a path with forward slashes is clutter or lies in it. */
  public static boolean holds(String path) {
    return Stream.of(path.split("/")).anyMatch(Clutter::is);
  }
}
