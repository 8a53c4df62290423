package dev.reprise.text;

import dev.reprise.stage.StageException;

/** A mistake in a file that defines a project, or in the command line. */
public final class DefinitionException extends StageException {
  private static final long serialVersionUID = 1L;

  public DefinitionException(String message) {
    super(message);
  }
}
