package dev.reprise.ingest.read;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.zip.ZipException;

/** A fault in a data file. The message gives cause and cure; the loader adds file and place. */
public final class BadData extends RuntimeException {
  public static final String GET_AGAIN = " Download or export the file again.";
  private static final long serialVersionUID = 1L;

  public BadData(String message) {
    super(message);
  }

  /** Whether the file did not arrive whole, as opposed to being something else than was wanted. */
  public boolean isDamage() {
    return String.valueOf(getMessage()).endsWith(GET_AGAIN);
  }

  public static BadData damaged(String finding) {
    return new BadData("the file is damaged: " + finding + "." + GET_AGAIN);
  }

  /** A failure to read, in the user's terms. */
  public static BadData of(Exception fault) {
    Exception cause =
        fault instanceof UncheckedIOException wrapper
            ? Objects.requireNonNull(wrapper.getCause())
            : fault;
    if (cause instanceof BadData known) {
      return known;
    }
    if (cause instanceof EOFException) {
      return truncated("more should follow");
    }
    if (cause instanceof ZipException) {
      return damaged("it cannot be unpacked (" + cause.getMessage() + ")");
    }
    if (cause instanceof FileSystemException) {
      return new BadData("the file cannot be opened. Check that you may read it.");
    }
    return new BadData("the file cannot be read (" + cause.getMessage() + ")." + GET_AGAIN);
  }

  /** Libraries meet a damaged file with all manner of exceptions, whose messages help no user. */
  public static BadData fromLibrary(Throwable fault, String finding) {
    BadData result = fault instanceof BadData known ? known : damaged(finding);
    if (result != fault) {
      result.initCause(fault);
    }
    return result;
  }

  public static BadData truncated(String finding) {
    return new BadData("the file is cut short: " + finding + "." + GET_AGAIN);
  }
}
