package dev.reprise.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Standard output, and why a write to it failed, which a {@link PrintStream} keeps to itself. */
final class StandardOutput extends FileOutputStream {
  private final PrintStream printer =
      new PrintStream(new BufferedOutputStream(this), false, StandardCharsets.UTF_8);
  private @Nullable IOException failure;

  StandardOutput() {
    super(FileDescriptor.out);
  }

  PrintStream printer() {
    return printer;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Flushes, and gives the exit code. A reader that left early, as head does, needs no message. */
  int finish(int exitCode, PrintStream err) {
    printer.flush();
    if (failure == null) {
      return exitCode;
    }
    if (!"Broken pipe".equals(failure.getMessage())) {
      err.println(
          "error: standard output could not be written ("
              + failure.getMessage()
              + "), so it is incomplete. Check where it goes.");
    }
    return Math.max(exitCode, Reprise.FAILED);
  }
}
