package org.graphbase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graphbase.ambit.Program;
import org.graphbase.draw.Figure;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeListing;
import org.junit.jupiter.api.Test;

/** The library's values are equal when they mean the same. */
class ValuesTest {
  private static Graph k4() {
    return Generators.generate("complete(4)");
  }

  @Test
  void samplesOfTreesMakeASet() {
    Set<SpanningTree> trees =
        SpanningTrees.of(k4()).random(1).limit(1000).collect(Collectors.toSet());
    assertThat(trees).hasSize(16).contains(SpanningTrees.of(k4()).minimum().orElseThrow());
    assertThat(trees)
        .doesNotContain(
            SpanningTrees.of(Generators.generate("circuit(4)")).minimum().orElseThrow());
  }

  @Test
  void theOtherValuesAreEqualToTheirLikesAlone() {
    Graph other = Generators.generate("complete(5)");
    assertValue(() -> SpanningTrees.of(k4()).weighted(), SpanningTrees.of(k4()));
    assertValue(() -> SpanningTrees.countByEdge(k4()), SpanningTrees.countByEdge(other));
    assertValue(
        () -> SpanningTrees.of(k4()).estimateByEdge(), SpanningTrees.of(other).estimateByEdge());
    assertValue(() -> TreeListing.of(k4()), TreeListing.of(other));
    assertValue(() -> GraphText.of("a"), GraphText.of("b"));
    assertValue(
        () -> GraphText.of(Samples.KITE.replace("north", "up")).fix(),
        GraphText.of(Samples.KITE).fix());
    assertValue(() -> Program.parse("ambit 1"), Program.parse("ambit 2"));
    assertValue(
        () -> ImportOptions.DEFAULT.withVertexTable(new byte[] {1}).withFields("u=a"),
        ImportOptions.DEFAULT.withVertexTable(new byte[] {2}).withFields("u=a"));
    assertValue(() -> ExportOptions.DEFAULT.withFields("u=a"), ExportOptions.DEFAULT);
  }

  @Test
  void aChoiceLeavesTheFigureThatItWasMadeOn() {
    Figure plain = Figure.of(k4());
    String before = plain.svg();
    String marked = plain.marking(SpanningTrees.of(k4()).minimum().orElseThrow().edges()).svg();
    assertThat(marked).isNotEqualTo(before);
    assertThat(plain.svg()).isEqualTo(before);
  }

  private static void assertValue(Supplier<Object> value, Object different) {
    assertThat(value.get())
        .isEqualTo(value.get())
        .hasSameHashCodeAs(value.get())
        .isNotEqualTo(different);
  }
}
