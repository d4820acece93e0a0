package org.graphbase.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FindingsTest {
  static Set<String> targets() {
    return Target.ALL.keySet();
  }

  @ParameterizedTest
  @MethodSource("targets")
  void theRulesHoldForTheSeedsAndForEveryFinding(String target) throws IOException {
    List<byte[]> inputs = new ArrayList<>(Seeds.of(target));
    inputs.addAll(Seeds.files(Path.of("findings", target), ""));
    assertThat(inputs).isNotEmpty().allSatisfy(Target.named(target)::run);
  }
}
