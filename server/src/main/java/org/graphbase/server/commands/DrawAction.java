package org.graphbase.server.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.draw.Figure;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;

/**
 * "Draw graph" for editors that have no drawing of their own: an SVG file, which they are asked to
 * show.
 */
public final class DrawAction {
  public static final String DRAW = "graphbase.draw";

  private DrawAction() {}

  public static Map<String, Handler> handlers() {
    return Map.of(DRAW, DrawAction::draw);
  }

  public static List<CodeAction> actions(DocumentFile file) {
    return file.document().layout().isGraphBase()
        ? List.of(Protocol.action(CodeActionKind.Source, "Draw graph", DRAW, file.uri()))
        : List.of();
  }

  private static Object draw(Call call) {
    String svg = new Figure(EdgeView.of(call.graph())).svg(call.progress());
    Path file = ResultFiles.keep("drawing", "graph-", ".svg", svg);
    String uri = file.toUri().toString();
    if (!call.showOutside(uri)) {
      call.show("The drawing is in " + file);
    }
    return Map.of("uri", uri);
  }
}
