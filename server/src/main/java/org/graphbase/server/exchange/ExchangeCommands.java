package org.graphbase.server.exchange;

import java.util.Map;
import org.graphbase.server.protocol.Handler;

/** The commands of this package. */
public final class ExchangeCommands {
  private ExchangeCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of();
  }
}
