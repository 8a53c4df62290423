package dev.reprise.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;

class HostTest {
  @Test
  void aSystemIsKnownByJavasNameForIt() {
    assertThat(Host.named("Windows 11")).isEqualTo(Host.WINDOWS);
    assertThat(Host.named("Mac OS X")).isEqualTo(Host.MAC);
    assertThat(Host.named("FreeBSD")).isEqualTo(Host.UNIX);
  }

  @Test
  void programsAreSoughtAsEachSystemSeeksThem() {
    assertThat(Host.MAC.candidates("R", "/a::/b"))
        .containsExactly(new File("/a", "R"), new File("/b", "R"));
    assertThat(Host.WINDOWS.candidates("R", "\"C:\\My R\";;D:\\bin"))
        .containsSubsequence(
            new File("C:\\My R", "R.exe"),
            new File("C:\\My R", "R.bat"),
            new File("D:\\bin", "R.exe"));
  }
}
