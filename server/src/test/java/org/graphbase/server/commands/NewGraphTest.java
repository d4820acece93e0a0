package org.graphbase.server.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.KITE;

import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NewGraphTest {
  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void anEdgeOfAnUndirectedGraphIsTwoArcs() {
    String uri = withThreeVertices("New graph: undirected");
    editor.execute("graphbase.addEdge", uri, "a", "b");
    assertArcs(uri, 2);
  }

  @Test
  void aDirectedGraphStaysDirectedWhileEachArcHasItsReverse() {
    String uri = withThreeVertices("New graph: directed");
    editor.execute("graphbase.addEdge", uri, "a", "b");
    assertArcs(uri, 1);
    editor.execute("graphbase.addEdge", uri, "b", "a");
    editor.execute("graphbase.resave", uri);
    editor.execute("graphbase.addEdge", uri, "b", "c");
    assertArcs(uri, 3);
    editor.execute("graphbase.deleteEdge", uri, "b", "c");
    editor.execute("graphbase.deleteEdge", uri, "a", "b");
    assertArcs(uri, 1);
  }

  @Test
  void neverReplacesAGraph() {
    String uri = editor.open(KITE);
    assertThatThrownBy(() -> editor.execute(NewGraph.COMMAND, uri, true))
        .hasMessageContaining("needs an empty file");
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  private String withThreeVertices(String action) {
    String uri = editor.open("");
    editor.apply(editor.action(uri, action));
    assertArcs(uri, 0);
    for (String name : new String[] {"a", "b", "c"}) {
      editor.execute("graphbase.addVertex", uri, name);
    }
    return uri;
  }

  private void assertArcs(String uri, int m) {
    assertThat(editor.codes(uri)).isEmpty();
    assertThat(editor.execute("graphbase.restore", uri).getAsJsonObject().get("m").getAsInt())
        .isEqualTo(m);
  }
}
