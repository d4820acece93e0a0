package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.GraphBase;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoredGraphTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"lines(%s)", "complement(%s)", "random_lengths(%s)", "product(%s,cycle(3))"})
  void aFileServesAsTheCallThatMadeIt(String operation) throws IOException {
    for (String call : List.of("petersen()", "transitive(4)", "random_graph(4,9,1,1)")) {
      assertThat(Generators.generate(operation.formatted(restoring(Generators.generate(call)))))
          .isEqualTo(Generators.generate(operation.formatted(call)));
    }
  }

  @Test
  void edgesWhoseArcsLieApartKeepOneLength() throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(3);
    for (int step : new int[] {1, 2}) {
      for (int vertex = 0; vertex < 3; vertex++) {
        builder.addArc(vertex, (vertex + step) % 3, 1);
      }
    }
    String triangle = restoring(builder.build());
    assertThat(Generators.generate("random_lengths(" + triangle + ")").hasSymmetricLengths())
        .isTrue();
    assertThat(Generators.generate("lines(" + triangle + ")").edges()).hasSize(3);
  }

  @Test
  void aDirectedFileHasNoEdges() throws IOException {
    String call = "random_lengths(" + restoring(Generators.generate("cycle(3)")) + ",0)";
    assertThatThrownBy(() -> Generators.generate(call)).hasMessageContaining("g is directed");
  }

  @Test
  void whatAnIdCanSpellReadsNoFile() throws IOException {
    String id = "lines(" + restoring(Generators.generate("cycle(3)")).replace('"', '?') + ")";
    assertThatThrownBy(() -> Generators.generate(id)).hasMessageContaining("never read");
  }

  private String restoring(Graph graph) throws IOException {
    Path file = folder.resolve("own graph.gb");
    GraphBase.save(graph, file);
    return "restore_graph(\"" + file + "\")";
  }
}
