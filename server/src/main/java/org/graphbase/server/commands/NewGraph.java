package org.graphbase.server.commands;

import com.google.gson.JsonPrimitive;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.document.buffer.Text;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.internal.Direction;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/** "New graph": fills an empty file with a graph that has no vertices yet. */
final class NewGraph {
  static final String COMMAND = "graphbase.newGraph";
  private static final String NAME = "graph";

  private NewGraph() {}

  static List<CodeAction> actions(String uri) {
    return List.of(
        Protocol.action(CodeActionKind.Source, "New graph: undirected", COMMAND, uri, false),
        Protocol.action(CodeActionKind.Source, "New graph: directed", COMMAND, uri, true));
  }

  static @Nullable Object run(Call call) {
    Text text = call.document().text();
    if (!text.toString().isBlank()) {
      throw new GraphBaseException("A new graph needs an empty file.");
    }
    boolean directed =
        call.arguments().json(1) instanceof JsonPrimitive flag && flag.getAsBoolean();
    GraphBuilder graph = GraphBuilder.withVertices(0);
    graph.setId(directed ? Direction.marked(NAME) : NAME);
    call.apply(
        "New graph", List.of(new Edit(text.all(), GraphWriter.text(GraphFile.of(graph.build())))));
    return null;
  }
}
