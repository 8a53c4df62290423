package dev.reprise.stage.kind;

import java.util.List;

/**
 * A raw file that a stage asks for, whether or not it is there.
 *
 * @param names the names or patterns that will do, the preferred one first, relative to a data
 *     folder
 * @param source who publishes it and where; may be empty
 * @param terms the terms of use; may be empty
 * @param canFetch whether {@code --fetch} downloads it
 */
public record RawRequest(
    List<String> names, String source, String terms, boolean isPublic, boolean canFetch) {

  /** Commands and claims name their files by path, and say nothing of a source. */
  public static RawRequest byPath(String name) {
    return new RawRequest(List.of(name), "", "", name.startsWith("published/"), false);
  }

  /** The folder of raw-data/ in which it belongs, such as "scf/", or else its own name. */
  public String group() {
    String name = names.get(0);
    return name.contains("/") ? name.substring(0, name.indexOf('/') + 1) : name;
  }
}
