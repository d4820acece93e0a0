package org.graphbase.server.generate;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Handler;

/** "Generate graph". */
public final class GenerateCommands {
  private GenerateCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of();
  }

  public static List<CodeAction> actions(DocumentFile file) {
    return List.of();
  }
}
