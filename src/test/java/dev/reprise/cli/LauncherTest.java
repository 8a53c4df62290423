package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher of an unpacked archive, over a Java that takes its options and prints them. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has its own launcher.")
class LauncherTest {
  private static final String PREPARING = "about ten seconds";
  private static final String JAVA =
      """
      #!/bin/sh
      case "$*" in *Rehearsal*) exit ;; esac
      echo "caller's locale: ${REPRISE_CALLER_LC_ALL-kept}"
      rest=
      for word; do
        shift
        [ "$word" != -jar ] || rest=1
        [ -n "$rest" ] || set -- "$@" "$word"
      done
      exec "$REAL_JAVA" "$@" -XX:+PrintCommandLineFlags -version
      """;

  @TempDir Path folder;
  private Path home;
  private Path jdk;

  @BeforeEach
  void unpack() throws IOException {
    home = folder.resolve("my reprise");
    Files.createDirectories(home.resolve("config"));
    Files.copy(Path.of("reprise"), home.resolve("reprise"));
    Files.copy(Path.of("config/jvm.args"), home.resolve("config/jvm.args"));
    Files.createFile(home.resolve("reprise.jar"));
    jdk = jdk("one");
  }

  @Test
  void theClassArchiveIsMadeAgainAfterAMoveOrAChangeOfJava() throws Exception {
    assertThat(launch(Map.of())).contains(PREPARING);
    assertThat(launch(Map.of())).doesNotContain(PREPARING);

    home = Files.move(home, folder.resolve("moved"));
    assertThat(launch(Map.of())).contains(PREPARING);

    jdk = jdk("another");
    assertThat(launch(Map.of())).contains(PREPARING);

    // A package manager gives the new program the time at which it was built.
    Files.setLastModifiedTime(jdk.resolve("bin/java"), FileTime.fromMillis(2_000_000));
    assertThat(launch(Map.of())).contains(PREPARING);
    assertThat(launch(Map.of())).doesNotContain(PREPARING);
  }

  @Test
  void theUsersGarbageCollectorReplacesOurs() throws Exception {
    assertThat(launch(Map.of())).contains("-XX:+UseSerialGC");
    for (String variable : new String[] {"REPRISE_JAVA_OPTS", "JAVA_TOOL_OPTIONS"}) {
      assertThat(launch(Map.of(variable, "-Xmx1g -XX:+UseG1GC"))).contains("-XX:-UseSerialGC");
    }
  }

  @Test
  void anOptionThatJavaLacksIsPassedOver() throws Exception {
    Files.writeString(
        home.resolve("config/jvm.args"), "-XX:+NoSuchOption\n", StandardOpenOption.APPEND);
    assertThat(launch(Map.of())).doesNotContain("NoSuchOption");
  }

  @Test
  void aLocaleThatIsOverriddenIsRemembered() throws Exception {
    assertThat(launch(Map.of("LC_ALL", "C"))).contains("caller's locale: C\n");
    assertThat(launch(Map.of("LC_ALL", "C.UTF-8"))).contains("caller's locale: kept\n");
  }

  private Path jdk(String name) throws IOException {
    Path java = Files.createDirectories(folder.resolve(name).resolve("bin")).resolve("java");
    Files.writeString(java, JAVA);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.setLastModifiedTime(java, FileTime.fromMillis(1_000_000));
    return folder.resolve(name);
  }

  private String launch(Map<String, String> variables) throws Exception {
    ProcessBuilder call = new ProcessBuilder("sh", home.resolve("reprise").toString());
    call.environment().keySet().removeIf(name -> name.contains("JAVA"));
    call.environment().putAll(variables);
    call.environment().put("JAVA_HOME", jdk.toString());
    call.environment().put("REAL_JAVA", System.getProperty("java.home") + "/bin/java");
    Process process = call.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
