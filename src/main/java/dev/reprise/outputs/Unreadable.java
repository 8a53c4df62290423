package dev.reprise.outputs;

import java.io.IOException;

/** A file that is not what its name says, is damaged or is too large. The message says which. */
public final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  /** The reason is a clause such as "it is no PDF". It quotes nothing from the file. */
  public Unreadable(String reason) {
    super(reason);
  }

  public Unreadable(String reason, Throwable cause) {
    super(reason, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
