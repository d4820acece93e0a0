package org.graphbase.server.count;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Handler;
import org.graphbase.text.Position;

/** "Count spanning trees". */
public final class CountCommands {
  private CountCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of();
  }

  public static List<CodeAction> actions(DocumentFile file, Position cursor) {
    return List.of();
  }
}
