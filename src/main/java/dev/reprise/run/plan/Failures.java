package dev.reprise.run.plan;

import dev.reprise.stage.StageException;
import dev.reprise.table.TableException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts exceptions into words for the user. */
public final class Failures {
  private static final String DENIED = " (Permission denied)";

  private Failures() {}

  public static String describe(Throwable failure) {
    Throwable e =
        failure instanceof UncheckedIOException unchecked
            ? Objects.requireNonNull(unchecked.getCause())
            : failure;
    String message = e.getMessage() == null ? "" : e.getMessage().strip();
    if (message.contains("No space left on device") || message.contains("Disk quota exceeded")) {
      return "The disk is full. Free some space ('reprise gc' may help) and run again; finished stages are kept.";
    }
    if (e instanceof AccessDeniedException) {
      return message + ": permission denied. Check who may read and write it.";
    }
    // The streams of java.io have no exception of their own for it.
    if (message.endsWith(DENIED) && e instanceof FileNotFoundException) {
      return describe(new AccessDeniedException(message.replace(DENIED, "")));
    }
    if (e instanceof NoSuchFileException) {
      return message + " is not there any more. Put it back, or run again.";
    }
    if (e instanceof FileAlreadyExistsException) {
      return message + " is in the way of a folder or file that Reprise must make. Move it.";
    }
    if (e instanceof FileSystemLoopException) {
      return message + " is a link to a folder that holds it. Remove the link.";
    }
    if (isOutOfSqlMemory(e)) {
      return message.lines().findFirst().orElse("")
          + "\nNot every query can spill to disk. Ask for more memory under 'resources', or work on fewer rows or columns at once.";
    }
    if (e instanceof OutOfMemoryError) {
      return "Java ran out of memory. Use fewer jobs (-j), or allow more, as in REPRISE_JAVA_OPTS=-Xmx8g.";
    }
    return isExpected(e) && !message.isEmpty()
        ? message
        : "Unexpected " + e.getClass().getSimpleName() + (message.isEmpty() ? "." : ": " + message);
  }

  /** Whether DuckDB has passed its limit, however a kind has worded that since. */
  public static boolean isOutOfSqlMemory(@Nullable Throwable e) {
    Throwable cause = e instanceof TableException || e == null ? e : e.getCause();
    return cause instanceof TableException
        && String.valueOf(cause.getMessage()).startsWith("Out of Memory Error");
  }

  /** False for what points to a defect in the code, whose stack trace is worth keeping. */
  public static boolean isExpected(Throwable e) {
    return e.getClass().getName().startsWith("dev.reprise.")
        || e instanceof StageException
        || e instanceof IOException
        || e instanceof UncheckedIOException
        || e instanceof IllegalArgumentException
        || e instanceof ArithmeticException;
  }
}
