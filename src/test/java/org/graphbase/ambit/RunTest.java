package org.graphbase.ambit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;

class RunTest {
  /** The link "to" has a different slot in each of the types that have it. */
  private static final String DECLARATIONS =
      """
      type one
        to -> one | two | leaf
        only -> one
      type two
        other -> one
        to -> one | two | leaf
      type leaf
      tokens
        one P, Q, a, b, fixed
        two c
        leaf x
        fixed -to-> x
      """;

  /** A run that has set some links, and is about to try a rule. */
  private static Run before(String links, String rule) {
    Run run =
        Program.parse(
                DECLARATIONS
                    + "rule Set\n"
                    + links.indent(2)
                    + "  success R\nrule R\n"
                    + rule.indent(2))
            .start();
    run.step();
    return run;
  }

  private static boolean succeeds(String links, String rule) {
    return before(links, rule).step().succeeded();
  }

  static List<String> links(Run run) {
    return run.snapshot(Integer.MAX_VALUE).variableLinks();
  }

  static List<String> trace(Run run) {
    List<String> trace = new ArrayList<>();
    while (!run.isFinished()) {
      trace.add(run.step().toString());
    }
    return trace;
  }

  private static void assertError(String links, String rule, String message) {
    Run run = before(links, rule);
    Graph graph = run.graph();
    assertThatThrownBy(run::step)
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining(message);
    assertThat(run.graph()).isEqualTo(graph);
    assertThat(run.steps()).isEqualTo(1);
    assertThat(run.nextRule()).isEqualTo("R");
  }

  @Test
  void aStoredProgramOfVersion1StillRuns() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.ambit")) {
      Program program = Program.read(in);
      assertThat(program.problems()).isEmpty();
      Run run = program.start();
      assertThat(trace(run))
          .containsExactly("rule S", "\"second rule\" S", "\"second rule\" F", "failure S");
      assertThat(links(run))
          .containsExactly(
              "type:1 -is-> é",
              "type:1 -not-> tokens:1",
              "2 -not-> \"a # b\"",
              "ambit -is-> \"a # b\"",
              "\"the start\" -type-> 2",
              "success -type-> \"a # b\"");
    }
  }

  @Test
  void theExamplesReverseAListAndBuildASearchTree() throws IOException {
    assertThat(resultOf("reverse-list"))
        .contains("DONE -first-> d", "d -next-> c", "c -next-> b", "b -next-> a", "a -next-> NIL");
    assertThat(resultOf("search-tree"))
        .filteredOn(link -> link.matches(". -\\w+-> ."))
        .containsExactly(
            "2 -left-> 1",
            "2 -right-> 3",
            "4 -left-> 2",
            "4 -right-> 6",
            "6 -left-> 5",
            "6 -right-> 7");
  }

  private static List<String> resultOf(String example) throws IOException {
    Program program = Program.read(Path.of("../examples/" + example + ".ambit"));
    assertThat(program.problems()).isEmpty();
    Run run = program.start();
    run.advance(10_000, Progress.NONE);
    assertThat(run.isFinished()).isTrue();
    return links(run);
  }

  @Test
  void anUndefinedLinkFailsAndChangesNothing() {
    Run run = before("P ..to..> a", "P -to-> ?x -to-> ?y\nQ ..to..> ?x");
    assertThat(run.step().succeeded()).isFalse();
    assertThat(links(run)).containsExactly("P -to-> a");
    assertThat(run.snapshot(100).matched()).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(succeeds("P ..to..> a", "Q -to-> ?y -to-> ?z")).isFalse();
  }

  @Test
  void linksAreSetAllAtOnce() {
    Run run =
        before("P ..to..> a\nQ ..to..> b", "P -to-> ?x\nP ..to..> ?y\nQ -to-> ?y\nQ ..to..> ?x");
    run.step();
    assertThat(links(run)).containsExactly("P -to-> b", "Q -to-> a");
  }

  @Test
  void oneDummyIsOneNodeAndTwoMayBe() {
    assertThat(succeeds("P ..to..> a\nQ ..to..> a", "P -to-> ?x\nQ -to-> ?y")).isTrue();
    assertThat(succeeds("P ..to..> a\nQ ..to..> a", "P -to-> ?x\nQ -to-> ?x")).isTrue();
    assertThat(succeeds("P ..to..> a\nQ ..to..> b", "P -to-> ?x\nQ -to-> ?x")).isFalse();
    assertThat(succeeds("P ..to..> a ..to..> a", "P -to-> ?x -to-> ?x")).isTrue();
  }

  @Test
  void dummiesKeepToTheirTypesAndExclusions() {
    assertThat(succeeds("P ..to..> c", "P -to-> two:?x")).isTrue();
    assertThat(succeeds("P ..to..> c", "P -to-> one:?x")).isFalse();
    assertThat(succeeds("P ..to..> c ..other..> a", "P -to-> ?x -only-> ?y")).isFalse();
    for (String node : List.of("a", "b", "c", "x")) {
      assertThat(succeeds("P ..to..> " + node, "P -to-> ?x\n?x is not c, a"))
          .isEqualTo("bx".contains(node));
      assertThat(succeeds("P ..to..> " + node, "P -to-> ?x\n?x is not c"))
          .isEqualTo(!node.equals("c"));
    }
  }

  @Test
  void aLinkOfSeveralTypesIsFoundAndSetInEach() {
    for (String node : List.of("a", "c")) {
      Run run = before("P ..to..> " + node + " ..to..> b", "P -to-> ?x -to-> b\n?x ..to..> x");
      assertThat(run.step().succeeded()).isTrue();
      assertThat(links(run)).containsExactly("P -to-> " + node, node + " -to-> x");
    }
    assertThat(succeeds("P ..to..> x", "P -to-> ?x -to-> ?y")).isFalse();
  }

  @Test
  void anErrorLeavesTheDataAsItWas() {
    assertError(
        "P ..to..> fixed",
        "Q ..only..> a\nP -to-> one:?x ..to..> a",
        "one:fixed to one:a. That link is constant.");
    assertError(
        "P ..to..> x", "P -to-> ?x\nQ ..only..> ?x", "points to type one, not to type leaf");
    assertError("P ..to..> x", "P -to-> ?x ..only..> a", "leaf has no link only");
    assertError(
        "P ..to..> a ..to..> x",
        "P -to-> one:?x ..to..> b\na ..to..> c",
        "It also sets that link to two:c.");
    assertThat(succeeds("P ..to..> a", "P -to-> one:?x ..to..> b\na ..to..> b")).isTrue();
  }

  @Test
  void anEndlessRunCanBeBoundedOrCancelled() {
    Run run = before("P ..to..> a", "success R");
    run.advance(99_999, Progress.NONE);
    assertThat(run.summary()).isEqualTo("Paused after 100,000 steps; the next rule is R.");
    Progress impatient =
        (stage, done, total) -> {
          if (done > 200_000) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> run.advance(Long.MAX_VALUE, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(links(run)).containsExactly("P -to-> a");
  }

  @Test
  void aNodeThatTheDataLacksMattersOnlyWhenItsRuleIsTried() {
    Program program =
        Program.parse(DECLARATIONS + "rule A\n  success B\nrule B\n  P ..to..> one:new");
    Run run = program.start(data(graph -> {}), null);
    assertThat(run.step().succeeded()).isTrue();
    assertThatThrownBy(run::step)
        .hasMessage("Rule B names the node one:new, which the data lacks.");
    Run other = program.start(data(graph -> graph.setName(2, "new")), null);
    assertThat(trace(other)).containsExactly("A S", "B S");
  }

  @Test
  void theDataDecidesWhichLinksAreConstant() {
    Program program = Program.parse(DECLARATIONS + "rule R\n  fixed ..to..> a");
    assertThat(trace(program.start(data(graph -> graph.setInteger(Field.LEN, 0, 1)), null)))
        .containsExactly("R S");
    assertThatThrownBy(() -> program.start(data(graph -> {}), null))
        .hasMessageContaining("constant in the data");
  }

  @Test
  void dataIsCheckedAgainstTheTypes() {
    assertRefused(graph -> graph.setUtilTypes(UtilTypes.NONE), "AMBIT/G data has SZZZZZSZZZZZZZ");
    assertRefused(graph -> graph.setString(Field.U, 1, "three"), "V1 (Q): There is no type three");
    assertRefused(graph -> graph.setName(1, "P"), "V0 has the same type and name");
    assertRefused(
        graph -> graph.setString(Field.A, 0, "fro"),
        "A0 of vertex V4 (fixed): A node of type one has no link fro");
    assertRefused(graph -> graph.setString(Field.A, 0, "only"), "not to type leaf");
    assertRefused(graph -> graph.setPointer(Field.NEXT, 0, 0), "restriction R2");
    assertRefused(graph -> graph.setPointer(Field.TIP, 0, Graph.NONE), "points to no node");
    assertRefused(graph -> graph.setInteger(Field.LEN, 0, 2), "Its length is 2");
    assertRefused(graph -> graph.setInteger(Field.N, 0, 4), "is not one of the n = 4");
    assertRefused(graph -> graph.setInteger(Field.N, 0, 8), "n = 8");
  }

  private static Graph data(Consumer<GraphBuilder> change) {
    GraphBuilder graph = Program.parse(DECLARATIONS + "rule R").start().graph().toBuilder();
    change.accept(graph);
    return graph.build();
  }

  private static void assertRefused(Consumer<GraphBuilder> change, String message) {
    assertThatThrownBy(() -> Program.parse(DECLARATIONS + "rule R").start(data(change), null))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining(message);
  }
}
