package org.graphbase.server.commands.view;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.draw.Figure;
import org.graphbase.draw.TreeMarking;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** The commands behind the drawing. They show nothing, and only {@link KeepLayout} edits. */
public final class ViewCommands {
  /** The drawing asks at each move of the cursor, and a large graph is slow to restore. */
  private final Map<Document, SoftReference<EdgeView>> latest = new WeakHashMap<>();

  private ViewCommands() {}

  public static Map<String, Handler> handlers() {
    ViewCommands view = new ViewCommands();
    return Map.ofEntries(
        Map.entry("graphbase.view.drawing", view::drawing),
        Map.entry("graphbase.view.focus", view::focus),
        Map.entry("graphbase.view.layout", view::layout),
        Map.entry("graphbase.view.about", view::about),
        Map.entry("graphbase.view.figure", view::figure),
        Map.entry("graphbase.view.trees", view::trees),
        Map.entry("graphbase.view.marking", view::marking),
        Map.entry("graphbase.view.locate", ViewCommands::locate),
        Map.entry("graphbase.keepLayout", KeepLayout::run));
  }

  /** Arguments: the file, the cursor's line and character, and perhaps the wishes. */
  private Object drawing(Call call) {
    Drawing.Wishes wishes =
        call.arguments().json(3) == null
            ? Drawing.Wishes.NONE
            : call.arguments().as(Drawing.Wishes.class, 3, "the options");
    EdgeView view = view(call);
    return Drawing.of(view, atCursor(call, view), wishes);
  }

  /** Arguments: the file, and the cursor's line and character. */
  private @Nullable Object focus(Call call) {
    Reference focus = atCursor(call, view(call));
    return focus == null ? null : focus.toString();
  }

  private Object layout(Call call) {
    DrawnLayout.Order order = call.arguments().as(DrawnLayout.Order.class, 1, "the options");
    return DrawnLayout.of(view(call), order, call.progress());
  }

  /** Arguments: the file, and a record such as "V3". */
  private Object about(Call call) {
    String label = call.arguments().string(1, "the record");
    Reference given = Reference.parse(label);
    EdgeView view = view(call);
    Reference drawn = given == null ? null : drawn(view, given.isVertex(), given.number());
    if (drawn == null) {
      throw new GraphBaseException("The graph has no vertex or edge " + Words.shown(label) + ".");
    }
    return drawn.isVertex()
        ? Tooltip.ofVertex(view, (int) drawn.number())
        : Tooltip.ofEdge(view, view.edgeOf(drawn.number()));
  }

  /**
   * Arguments: the file, "svg" or "tikz", and what the drawing shows. Returns the figure's text.
   */
  private Object figure(Call call) {
    Figure figure = call.arguments().as(FigureOrder.class, 2, "the options").figureOf(view(call));
    return switch (call.arguments().string(1, "the format")) {
      case "svg" -> figure.svg(call.progress());
      case "tikz" -> figure.tikz(call.progress());
      default -> throw Refusal.invalidParams("The format of a figure is svg or tikz.");
    };
  }

  /** Arguments: the file, and how many changes the editor already has. */
  private Object trees(Call call) {
    return Trees.of(view(call), call.arguments().integer(1, "the first step"), call.progress());
  }

  /** Arguments: the file, the kind of marking, a seed, and the root for a directed graph. */
  private Object marking(Call call) {
    return TreeMarking.of(
        view(call),
        call.arguments().string(1, "the kind"),
        call.arguments().optionalInteger(2, "the seed", 1),
        call.arguments().optionalString(3, "the root"),
        call.progress());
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

  /** The vertex or edge at the cursor. A reference counts as its record. */
  private static @Nullable Reference atCursor(Call call, EdgeView view) {
    Position cursor = call.arguments().position(1);
    Entry entry = call.document().records().onLine(cursor.line());
    // An arc's record begins with a reference, but moving down those lines should trace the edges.
    if (entry != null && entry.kind() == RecordKind.ARC) {
      return drawn(view, false, entry.number());
    }
    RecordAtCursor target = RecordAtCursor.at(call.document(), cursor);
    return target == null || target.kind() == RecordKind.GRAPH
        ? null
        : drawn(view, target.kind() == RecordKind.VERTEX, target.number());
  }

  /**
   * What stands for a record in the drawing: nothing for a spare one, and one arc for two mates.
   */
  private static @Nullable Reference drawn(EdgeView view, boolean isVertex, long number) {
    if (isVertex) {
      return number >= 0 && number < view.n() ? Reference.vertex(number) : null;
    }
    int edge = view.edgeOf(number);
    return edge == Graph.NONE ? null : Reference.arc(view.arc(edge));
  }

  private synchronized EdgeView view(Call call) {
    SoftReference<EdgeView> kept = latest.get(call.document());
    EdgeView view = kept == null ? null : kept.get();
    if (view == null) {
      latest.clear();
      view = EdgeView.of(call.graph());
      latest.put(call.document(), new SoftReference<>(view));
    }
    return view;
  }
}
