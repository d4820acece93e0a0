package org.graphbase.support.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  @Test
  void admitsTheFirstReportOfWork() {
    assertThat(Throttle.forWork().admit()).isTrue();
  }

  @Test
  void showsNothingWhileADisplayIsQuiet() {
    assertThat(Throttle.forDisplay(Duration.ofDays(1).toMillis()).admit()).isFalse();
  }
}
