package org.graphbase.ambit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;

class GraphViewTest {
  /**
   * A0 and A1 are the edge between a and b, and A2 leads from b to the first twin. Field u holds
   * vertices, v integers, and uu an arc.
   */
  private static GraphBuilder sample() {
    GraphBuilder graph = GraphBuilder.withVertices(0);
    graph.setUtilTypes(new UtilTypes("VIZZZZZZAZZZZZ"));
    for (String name : new String[] {"a", "b", "twin", "twin"}) {
      graph.addVertex(name);
    }
    graph.addEdge(0, 1, 7);
    graph.setPointer(Field.UU, 0, graph.addArc(1, 2, 8));
    graph.setPointer(Field.U, 0, 1);
    graph.setPointer(Field.U, 1, Graph.ONE);
    return graph;
  }

  private static Run run(String declarations, String rule, GraphBuilder data) {
    Run run =
        Program.parse("use graph\n" + declarations + "\nrule R\n" + rule.indent(2))
            .start(data.build(), null);
    run.advance(1, Progress.NONE);
    return run;
  }

  private static Run run(String rule) {
    return run("", rule, sample());
  }

  private static boolean matches(String rule) {
    return run(rule).recent(1).get(0).succeeded();
  }

  @Test
  void theBuiltInLinksFollowTheFile() {
    assertThat(
            matches(
                "G -first-> vertex:a -next-> vertex:b -next-> ?c -next-> vertex:V3 -next-> NIL"))
        .isTrue();
    assertThat(matches("vertex:b -arcs-> arc:A2 -next-> arc:A1 -next-> NIL")).isTrue();
    assertThat(matches("arc:A0 -mate-> ?back -tip-> vertex:a\narc:A2 -mate-> NIL")).isTrue();
    assertThat(matches("G -uu-> ?a -tip-> ?v -u-> NIL\nvertex:a -u-> vertex:b")).isTrue();
    assertThat(matches("vertex:a -u-> arc:?x")).isFalse();
  }

  @Test
  void theConstantOneIsAnUndefinedLinkAndIsKept() {
    assertThat(matches("vertex:b -u-> ?any")).isFalse();
    GraphBuilder expected = sample();
    expected.setPointer(Field.U, 0, Graph.NONE);
    assertThat(run("vertex:a ..u..> NIL").graph()).isEqualTo(expected.build());
  }

  @Test
  void scratchLinksAndTokensAreNotSaved() {
    String own =
        "type vertex\n  seen -> mark\ntype mark\n  of -> graph\ntokens\n  mark M\n  M -of-> G";
    Run run = run(own, "M -of-> ?g -first-> ?v ..seen..> M", sample());
    assertThat(RunTest.links(run)).contains("a -seen-> M", "a -arcs-> A0", "A2 -tip-> V2");
    assertThat(run.graph()).isEqualTo(sample().build());
    assertThat(run.snapshot(99).totalNodes()).isEqualTo(10);
  }

  @Test
  void aDeclaredFieldIsAddedIfItIsUnused() {
    Graph graph = run("type arc\n  b -> vertex", "arc:A1 ..b..> vertex:a", sample()).graph();
    assertThat(graph.utilTypes()).hasToString("VIZZZZZVAZZZZZ");
    assertThat(graph.pointer(Field.B, 1)).isZero();
    assertThat(graph.pointer(Field.B, 0)).isEqualTo(Graph.NONE);
  }

  @Test
  void aFieldKeepsItsType() {
    assertThatThrownBy(() -> run("vertex:a -v-> ?x")).hasMessageContaining("it holds integers");
    assertThatThrownBy(() -> run("vertex:a ..w..> NIL")).hasMessageContaining("\"w -> vertex\"");
    assertThatThrownBy(() -> run("vertex:a ..u..> arc:A0"))
        .hasMessageContaining("points to type vertex or nil, not to type arc");
    assertThatThrownBy(() -> run("type vertex\n  u -> arc", "", sample()))
        .hasMessageContaining("to hold arcs, but in this graph it holds vertices");
  }

  @Test
  void mCountsTheArcsThatAreLeftInLists() {
    assertThat(run("vertex:b ..arcs..> NIL").graph().m()).isEqualTo(1);
  }

  @Test
  void unsoundListsMakeNoGraph() {
    assertUnsound("arc:A1 ..next..> arc:A2", "V1 (\"b\") loops back to A2");
    assertUnsound("arc:A0 ..next..> arc:A1", "joins another list at A1");
    assertUnsound("arc:A0 ..next..> arc:A9", "holds A9, which leads to no vertex");
    assertUnsound("arc:A0 ..tip..> vertex:V5", "outside the first n = 4");
    assertUnsound("vertex:V5 ..arcs..> arc:A0", "V5 (\"\") has arcs");
  }

  private static void assertUnsound(String rule, String message) {
    assertThatThrownBy(run(rule)::graph).hasMessageContainingAll("left the lists unsound", message);
  }

  @Test
  void unsoundDataIsRefused() {
    GraphBuilder looping = sample();
    looping.setPointer(Field.NEXT, 0, 0);
    assertThatThrownBy(() -> run("", "", looping)).hasMessageContainingAll("In the data", "loops");
  }

  @Test
  void aNamedVertexMustBeOneVertex() {
    assertThatThrownBy(() -> run("vertex:twin -arcs-> ?a"))
        .hasMessageContainingAll("several vertices", "vertex:V2");
    assertThatThrownBy(() -> run("vertex:A0 -arcs-> ?a")).hasMessageContaining("the data lacks");
    assertThatThrownBy(() -> run("arc:A102 -tip-> ?v")).hasMessageContaining("the data lacks");
  }

  @Test
  void eachKindOfProgramSaysWhatDataItNeeds() {
    assertThatThrownBy(Program.parse("use graph\nrule R")::start)
        .hasMessageContaining("needs a graph to run on");
    assertThatThrownBy(() -> Program.parse("rule R").start(sample().build(), null))
        .hasMessageContaining("use graph");
  }

  @Test
  void withoutUseGraphItsWordsAreOrdinaryNames() {
    Run run =
        Program.parse(
                """
                ambit 1
                type graph
                  first -> vertex | use
                type vertex
                  next -> nil
                  u -> graph
                type nil
                type use
                tokens
                  graph G, graph
                  use use
                  vertex V0
                  nil NIL
                rule use
                  G ..first..> V0 ..u..> graph ..first..> use
                  success graph
                rule graph
                  G -first-> ?use ..next..> NIL
                """)
            .start();
    assertThat(RunTest.trace(run)).containsExactly("use S", "graph S");
    assertThat(RunTest.links(run))
        .containsExactly("G -first-> V0", "graph -first-> use", "V0 -next-> NIL", "V0 -u-> graph");
    assertThat(run.graph().utilTypes()).hasToString("SZZZZZSZZZZZZZ");
  }

  @Test
  void aStepTellsWhatItsDummiesMatchedAndWhyItFailed() {
    Snapshot step = run("G -first-> ?v -arcs-> ?a -next-> arc:?b").snapshot(99);
    assertThat(step.dummies())
        .map(binding -> binding.dummy() + "=" + binding.name())
        .containsExactly("?v=a", "?a=A0");
    assertThat(step.mismatch().place()).isEqualTo(2);
    assertThat(step.mismatch().message())
        .isEqualTo("The link next of arc:A0 points to nil:NIL, but ?b must be of type arc.");
    assertThat(why("vertex:b -u-> ?x")).isEqualTo("The link u of vertex:b is undefined.");
    assertThat(why("G -first-> vertex:b")).endsWith("points to vertex:a, not to vertex:b.");
    assertThat(why("G -first-> ?v -next-> ?v")).endsWith("vertex:b, but ?v is vertex:a.");
    assertThat(why("G -first-> ?v\n?v is not vertex:a"))
        .endsWith("vertex:a, which ?v must not be.");
    assertThat(run("G -first-> ?v").snapshot(99).mismatch()).isNull();
  }

  private static String why(String rule) {
    return run(rule).snapshot(99).mismatch().message();
  }
}
