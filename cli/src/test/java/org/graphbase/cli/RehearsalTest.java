package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void everyCallEndsAsExpected() throws IOException {
    assertThat(Rehearsal.runCommands()).isEmpty();
  }
}
