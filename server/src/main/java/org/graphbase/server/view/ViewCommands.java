package org.graphbase.server.view;

import java.util.Map;
import org.graphbase.server.protocol.Handler;

/** The commands of this package. */
public final class ViewCommands {
  private ViewCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of();
  }
}
