package dev.reprise.adopt;

import dev.reprise.files.Globs;
import dev.reprise.outputs.OutputText;
import dev.reprise.outputs.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The authors' own files in a package, without hidden ones and other people's libraries. Paths are
 * relative to {@code root}, with forward slashes.
 */
record PackageFolder(Path root, List<String> files, Map<String, Script> scripts) {
  private static final int MOST_SCRIPT_BYTES = 5 << 20;
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?:^|/)(?:\\.|(?:renv|packrat|venv|site-packages|node_modules|__pycache__)/)");

  /** {@code lines} has an empty line for each comment, so that the others keep their numbers. */
  record Script(String path, Language language, List<String> lines) {
    String code() {
      return String.join("\n", lines);
    }
  }

  static PackageFolder of(Path root) throws IOException {
    List<String> files = new ArrayList<>();
    for (Path file : Globs.filesUnder(root)) {
      files.add(Globs.relative(root, file));
    }
    files.removeIf(path -> FOREIGN.matcher(path).find());
    files.sort(PackageOutputs.ORDER);
    Map<String, Script> scripts = new LinkedHashMap<>();
    for (String path : files) {
      Optional<Language> language = Language.of(path);
      if (language.isPresent()) {
        List<String> lines =
            text(root.resolve(path))
                .lines()
                .map(line -> language.get().isComment(line) ? "" : line)
                .toList();
        scripts.put(path, new Script(path, language.get(), lines));
      }
    }
    return new PackageFolder(root, files, scripts);
  }

  /** Empty if the file is very large, or no text. */
  static String text(Path file) throws IOException {
    try {
      return Files.size(file) > MOST_SCRIPT_BYTES ? "" : OutputText.read(file);
    } catch (Unreadable e) {
      return "";
    }
  }

  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Empty for the root. */
  static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
