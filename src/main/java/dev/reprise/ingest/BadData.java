package dev.reprise.ingest;

/** A fault in a data file. The message gives cause and cure; the loader adds file and place. */
final class BadData extends RuntimeException {
  static final String GET_AGAIN = " Download or export the file again.";
  private static final long serialVersionUID = 1L;

  BadData(String message) {
    super(message);
  }

  static BadData damaged(String finding) {
    return new BadData("the file is damaged: " + finding + "." + GET_AGAIN);
  }

  /** Libraries meet a damaged file with all manner of exceptions, whose messages help no user. */
  static BadData fromLibrary(Throwable fault, String finding) {
    BadData result = fault instanceof BadData known ? known : damaged(finding);
    if (result != fault) {
      result.initCause(fault);
    }
    return result;
  }

  static BadData truncated(String finding) {
    return new BadData("the file is cut short: " + finding + "." + GET_AGAIN);
  }
}
