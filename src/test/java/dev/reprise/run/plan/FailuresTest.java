package dev.reprise.run.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileNotFoundException;
import java.nio.file.AccessDeniedException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void aDeniedWriteGetsItsCureFromEitherKindOfStream() {
    assertThat(Failures.describe(new FileNotFoundException("ledger (Permission denied)")))
        .isEqualTo(Failures.describe(new AccessDeniedException("ledger")))
        .contains("Check who may");
  }
}
