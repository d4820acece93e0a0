package org.graphbase.server.ambit;

import java.util.Map;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.OpenFile;

/** The commands of this package. */
public final class AmbitCommands {
  private AmbitCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of();
  }

  /** An open .ambit file. */
  @SuppressWarnings("DoNotCallSuggester")
  public static OpenFile open(Editor editor, String uri, int version, String text) {
    throw new UnsupportedOperationException();
  }
}
