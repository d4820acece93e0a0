package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogTest {
  static Stream<String> examples() {
    return Generators.all().stream().filter(one -> !one.readsFiles()).map(Generator::example);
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
    StringBuilder table = new StringBuilder("| Generator | Graph |\n| --- | --- |\n");
    for (Generator generator : Generators.all()) {
      table.append(
          "| [`%1$s`](#%1$s) | %2$s |\n".formatted(generator.name(), generator.description()));
    }
    assertThat(docs()).contains(table + "\n");
  }

  @Test
  void theDocsGiveEachGeneratorItsParameters() throws IOException {
    for (Generator generator : Generators.all()) {
      StringBuilder section =
          new StringBuilder(
              "### %s\n\n    %s\n".formatted(generator.name(), generator.signature()));
      if (!generator.parameters().isEmpty()) {
        section.append("\n| Parameter | Meaning |\n| --- | --- |\n");
      }
      for (Parameter parameter : generator.parameters()) {
        section.append("| `%s` | %s |\n".formatted(parameter.name(), parameter.description()));
      }
      assertThat(docs()).contains(section + "\n");
    }
    assertThat(docs().lines().filter(line -> line.startsWith("### ")))
        .hasSameSizeAs(Generators.all());
  }

  private static String docs() throws IOException {
    return Files.readString(Path.of("..", "docs", "generators.md")).replace("\r\n", "\n");
  }
}
