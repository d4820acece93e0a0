package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  static Stream<String> examples() {
    return Generators.all().stream().map(Generator::example);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleIsASmallGraphThatItsIdRegenerates(String example) {
    Graph graph = Generators.generate(example);
    assertThat(graph.n()).isBetween(5L, 30L);
    assertThat(Generators.isGeneratedId(graph.id())).isTrue();
    assertThat(Generators.generate(graph.id())).isEqualTo(graph);
  }

  @Test
  void theDocsListEveryGenerator() throws IOException {
    StringBuilder table = new StringBuilder("| Call | Graph |\n| --- | --- |\n");
    for (Generator generator : Generators.all()) {
      table.append("| `%s` | %s |\n".formatted(generator.signature(), generator.description()));
    }
    assertThat(docs()).contains(table + "\n");
  }

  @Test
  void theDocsListEveryParameter() throws IOException {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (Generator generator : Generators.all()) {
      for (Parameter parameter : generator.parameters()) {
        String row = "| `%s` | %s | ".formatted(parameter.name(), parameter.description());
        users.computeIfAbsent(row, unused -> new ArrayList<>()).add(generator.name());
      }
    }
    StringBuilder table = new StringBuilder("| Parameter | Meaning | In |\n| --- | --- | --- |\n");
    users.forEach(
        (row, names) -> table.append(row).append(String.join(", ", names)).append(" |\n"));
    assertThat(docs()).contains(table + "\n");
  }

  private static String docs() throws IOException {
    return Files.readString(Path.of("..", "docs", "generators.md")).replace("\r\n", "\n");
  }
}
