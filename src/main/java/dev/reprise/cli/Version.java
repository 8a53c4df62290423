package dev.reprise.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest. */
final class Version implements IVersionProvider {
  static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(development build)");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"reprise " + number()};
  }
}
