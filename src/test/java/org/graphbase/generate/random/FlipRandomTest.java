package org.graphbase.generate.random;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphbase.support.internal.FlipRandom;
import org.junit.jupiter.api.Test;

class FlipRandomTest {
  @Test
  void givesTheCheckValuesOfTheCLibrary() {
    FlipRandom random = new FlipRandom(-314159);
    assertThat(random.next()).isEqualTo(119318998);
    for (int skipped = 0; skipped < 133; skipped++) {
      random.next();
    }
    assertThat(random.below(0x55555555)).isEqualTo(748103812);
  }
}
