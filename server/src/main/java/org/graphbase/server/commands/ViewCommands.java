package org.graphbase.server.commands;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.graphbase.TreeMarking;
import org.graphbase.draw.Figure;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.ide.view.Drawing;
import org.graphbase.ide.view.DrawnGraph;
import org.graphbase.ide.view.DrawnLayout;
import org.graphbase.ide.view.FigureOrder;
import org.graphbase.ide.view.KeepLayout;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.internal.Choices;
import org.graphbase.text.Edit;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** The commands behind the drawing. They show nothing, and only {@link KeepLayout} edits. */
public final class ViewCommands {
  /**
   * The graph of the latest document. It is cached, because the drawing asks at each move of the
   * cursor and restoring is slow.
   */
  private final Map<GbDocument, SoftReference<DrawnGraph>> latest = new WeakHashMap<>();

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
        Map.<String, Handler>entry(
            "graphbase.view.locate",
            call ->
                Protocol.range(call.document().locate(call.arguments().string(1, "the record")))),
        Map.entry("graphbase.keepLayout", ViewCommands::keepLayout));
  }

  /** Arguments: the file, the cursor's line and character, and perhaps the wishes. */
  private Object drawing(Call call) {
    Drawing.Wishes wishes =
        call.arguments().json(3) == null
            ? Drawing.Wishes.NONE
            : call.arguments().as(Drawing.Wishes.class, 3, "the options");
    return view(call).drawing(atCursor(call), wishes);
  }

  /** Arguments: the file, and the cursor's line and character. */
  private @Nullable Object focus(Call call) {
    Reference focus = view(call).drawn(atCursor(call));
    return focus == null ? null : focus.toString();
  }

  private Object layout(Call call) {
    DrawnLayout.Order order = call.arguments().as(DrawnLayout.Order.class, 1, "the options");
    return view(call).layout(order, call.progress());
  }

  /** Arguments: the file, and a record such as "V3". */
  private Object about(Call call) {
    return view(call).about(call.arguments().string(1, "the record"));
  }

  /**
   * Arguments: the file, "svg" or "tikz", and what the drawing shows. Returns the figure's text.
   */
  private Object figure(Call call) {
    Figure figure = view(call).figure(call.arguments().as(FigureOrder.class, 2, "the options"));
    return switch (call.arguments().string(1, "the format")) {
      case "svg" -> figure.svg(call.progress());
      case "tikz" -> figure.tikz(call.progress());
      default -> throw Refusal.invalidParams("The format of a figure is svg or tikz.");
    };
  }

  /** Arguments: the file, and how many changes the editor already has. */
  private Object trees(Call call) {
    return view(call).trees(call.arguments().integer(1, "the first step"), call.progress());
  }

  /** Arguments: the file, the kind of marking, a seed, and the root for a directed graph. */
  private Object marking(Call call) {
    return view(call)
        .marking(
            Choices.named(
                TreeMarking.Kind.values(), call.arguments().string(1, "the kind"), "marking"),
            call.arguments().optionalInteger(2, "the seed", 1),
            call.arguments().optionalString(3, "the root"),
            call.progress());
  }

  /** Arguments: the file, the place of every vertex, and whether data may be overwritten. */
  private static @Nullable Object keepLayout(Call call) {
    KeepLayout.Place[] places = call.arguments().as(KeepLayout.Place[].class, 1, "the places");
    Restructuring change = call.document().restructuring();
    List<Edit> edits = KeepLayout.edits(change, places);
    Optional<String> loss =
        call.arguments().isTrue(2) ? Optional.empty() : KeepLayout.dataLost(change.graph());
    if (loss.isPresent()) {
      throw new Refusal(loss.get(), Map.of("holdsData", true));
    }
    call.apply("Keep this layout", edits);
    return null;
  }

  private static @Nullable Reference atCursor(Call call) {
    return call.document().recordAt(call.arguments().position(1));
  }

  private synchronized DrawnGraph view(Call call) {
    SoftReference<DrawnGraph> kept = latest.get(call.document());
    DrawnGraph view = kept == null ? null : kept.get();
    if (view == null) {
      latest.clear();
      view = new DrawnGraph(call.graph());
      latest.put(call.document(), new SoftReference<>(view));
    }
    return view;
  }
}
