package org.graphbase.server.commands.view;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;

/** The commands behind the drawing. They change nothing and show nothing. */
public final class ViewCommands {
  /** The drawing is asked for at each move of the cursor, and a large graph is slow to restore. */
  private final Map<Document, SoftReference<Sketch>> latest = new WeakHashMap<>();

  private ViewCommands() {}

  public static Map<String, Handler> handlers() {
    ViewCommands view = new ViewCommands();
    return Map.of(
        "graphbase.view.drawing",
        view::drawing,
        "graphbase.view.trees",
        view::trees,
        "graphbase.view.locate",
        ViewCommands::locate);
  }

  /** Arguments: the file, and the cursor's line and character. A reference counts as its record. */
  private Object drawing(Call call) {
    Position cursor = call.arguments().position(1);
    Sketch sketch = sketch(call);
    Entry entry = call.document().records().onLine(cursor.line());
    // An arc's record begins with a reference, but moving down those lines should trace the edges.
    if (entry != null && entry.kind() == RecordKind.ARC) {
      return Drawing.of(sketch, RecordKind.ARC, entry.number());
    }
    RecordAtCursor target = RecordAtCursor.at(call.document(), cursor);
    return target == null
        ? Drawing.of(sketch, RecordKind.GRAPH, 0)
        : Drawing.of(sketch, target.kind(), target.number());
  }

  /** Arguments: the file, and how many changes the editor already has. */
  private Object trees(Call call) {
    return Trees.of(sketch(call), call.arguments().integer(1, "the first step"), call.progress());
  }

  /** Arguments: the file, and a record such as "V3". Returns its range. */
  private static Object locate(Call call) {
    String label = call.arguments().string(1, "the record");
    RecordKind kind = label.startsWith("V") ? RecordKind.VERTEX : RecordKind.ARC;
    Entry entry =
        label.matches("[VA][0-9]{1,10}")
            ? call.document().records().get(kind, Long.parseLong(label.substring(1)))
            : null;
    if (entry == null) {
      throw new GraphBaseException("This file has no record " + Words.shown(label) + ".");
    }
    return Protocol.range(entry.span());
  }

  private synchronized Sketch sketch(Call call) {
    SoftReference<Sketch> kept = latest.get(call.document());
    Sketch sketch = kept == null ? null : kept.get();
    if (sketch == null) {
      latest.clear();
      sketch = new Sketch(call.graph());
      latest.put(call.document(), new SoftReference<>(sketch));
    }
    return sketch;
  }
}
