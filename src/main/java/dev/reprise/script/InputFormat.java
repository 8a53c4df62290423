package dev.reprise.script;

import dev.reprise.files.Copies;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The forms in which a command can get its input tables. */
enum InputFormat {
  CSV(".csv"),
  PARQUET(".parquet"),
  STATA(".dta");

  private final String extension;

  InputFormat(String extension) {
    this.extension = extension;
  }

  /** Those that a stage asks for, or else CSV and Parquet. */
  static Set<InputFormat> of(Node yaml) {
    Set<InputFormat> formats = EnumSet.noneOf(InputFormat.class);
    for (Node name : yaml.items("input_format")) {
      formats.add(
          valueOf(name.choice(List.of("csv", "parquet", "stata")).toUpperCase(Locale.ROOT)));
    }
    return formats.isEmpty() ? EnumSet.of(CSV, PARQUET) : formats;
  }

  String extension() {
    return extension;
  }

  void write(Input input, Path file, Context context) throws IOException {
    switch (this) {
      case PARQUET -> Copies.copy(input.tableFile(), file);
      case CSV -> CommandTables.toCsv(input.tableFile(), file, context.scratch());
      case STATA -> StataWriter.write(input, file, context);
    }
  }
}
