package org.graphbase.server.commands;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.ide.BoundedText;
import org.graphbase.ide.gb.Generating;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/** "New graph": fills an empty file with a graph that has no vertices yet. */
final class NewGraph {
  static final String COMMAND = "graphbase.newGraph";

  private NewGraph() {}

  static List<CodeAction> actions(String uri) {
    return List.of(
        Protocol.action(CodeActionKind.Source, "New graph: undirected", COMMAND, uri, false),
        Protocol.action(CodeActionKind.Source, "New graph: directed", COMMAND, uri, true));
  }

  static @Nullable Object run(Call call) {
    if (!call.document().text().isBlank()) {
      throw new GraphBaseException("A new graph needs an empty file.");
    }
    String text = BoundedText.of(Generating.empty(call.arguments().isTrue(1)));
    call.apply("New graph", List.of(new Edit(call.document().wholeSpan(), text)));
    return null;
  }
}
