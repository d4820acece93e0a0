package org.graphbase.server.commands;

import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.text.Position;
import org.graphbase.trees.pieces.Asymmetry;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.RootNeededException;
import org.graphbase.trees.pieces.TreeOptions;
import org.jspecify.annotations.Nullable;

/** What the commands about spanning trees share: the root, and the graph as a question sees it. */
final class TreeQuestions {
  private TreeQuestions() {}

  /**
   * An action that passes the vertex at the cursor, since only a pass over the graph tells if it is
   * needed.
   */
  static CodeAction action(DocumentFile file, Position cursor, String title, String command) {
    Document document = file.document();
    int vertex = RecordAtCursor.vertexAt(document, cursor);
    return vertex >= 0 && vertex < document.size(Field.N)
        ? Protocol.action(
            CodeActionKind.Source, title, command, file.uri(), Reference.vertex(vertex).toString())
        : Protocol.action(CodeActionKind.Source, title, command, file.uri());
  }

  /** The graph's trees, from the root in the second argument if they need one. */
  static Network network(Call call, Graph graph, boolean weighted, String title) {
    String rootText = call.arguments().optionalString(1, "the root");
    int root = rootText == null ? Graph.NONE : VertexNames.referenceFirst(graph, rootText);
    try {
      return new Network(graph, new TreeOptions(root, weighted, false));
    } catch (RootNeededException e) {
      throw new Refusal(
          e.why()
              + " Its spanning trees need a root: put the cursor on a vertex, and choose the code action \""
              + title
              + "\".",
          Map.of("needsRoot", true));
    }
  }

  /** The forests of a graph that is not connected. */
  static Network forests(Network trees) {
    return new Network(trees.graph(), trees.options().withForests());
  }

  /** The root's reference, or null if the trees have no direction. */
  static @Nullable String root(Network network) {
    return network.isDirected() ? Reference.vertex(network.options().root()).toString() : null;
  }

  /** Words such as " from V3 (sea)", or none if the trees have no direction. */
  static String fromRoot(Network network) {
    return network.isDirected()
        ? " from " + Asymmetry.label(network.graph(), network.options().root())
        : "";
  }
}
