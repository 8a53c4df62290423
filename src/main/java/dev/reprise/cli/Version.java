package dev.reprise.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version in the jar's manifest. */
public final class Version implements IVersionProvider {
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(development build)");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"reprise " + number()};
  }
}
