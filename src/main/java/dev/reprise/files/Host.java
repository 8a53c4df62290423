package dev.reprise.files;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/**
 * What differs by operating system and cannot be asked of the file system. Only {@link #UNIX} has
 * been tried; the others follow those systems' documentation.
 */
public enum Host {
  UNIX("--reflink=always", List.of("")),
  MAC("-c", List.of("")),
  WINDOWS("", List.of(".exe", ".com", ".cmd", ".bat", ""));

  public static final Host CURRENT = named(System.getProperty("os.name"));

  private final String cloneFlag;
  private final List<String> programEndings;

  Host(String cloneFlag, List<String> programEndings) {
    this.cloneFlag = cloneFlag;
    this.programEndings = programEndings;
  }

  static Host named(String system) {
    return system.startsWith("Windows") ? WINDOWS : system.startsWith("Mac") ? MAC : UNIX;
  }

  /** What makes cp share a file's blocks with its copy. Empty where there is no cp. */
  String cloneFlag() {
    return cloneFlag;
  }

  /** Whether a read-only file must be made writable before it can be deleted. */
  boolean guardsReadOnlyFiles() {
    return this == WINDOWS;
  }

  /** The files that a program's name may stand for, in the order of a value of PATH. */
  public Stream<File> candidates(String program, String searchPath) {
    return Stream.of(searchPath.split(this == WINDOWS ? ";" : ":"))
        .map(folder -> this == WINDOWS ? folder.replace("\"", "") : folder)
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> programEndings.stream().map(end -> new File(folder, program + end)));
  }
}
