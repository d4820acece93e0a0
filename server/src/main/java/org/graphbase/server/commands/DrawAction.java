package org.graphbase.server.commands;

import java.nio.file.Path;
import java.util.Map;
import org.graphbase.draw.Figure;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;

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

  private static Object draw(Call call) {
    String svg = Figure.of(call.graph()).svg(call.progress());
    Path file = ResultFiles.keep("drawing", "graph-", ".svg", svg);
    String uri = file.toUri().toString();
    call.showOutside(uri);
    call.show("The drawing is in " + file);
    return Map.of("uri", uri);
  }
}
