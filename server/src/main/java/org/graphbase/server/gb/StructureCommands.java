package org.graphbase.server.gb;

import com.google.gson.JsonNull;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.graph.Graph;
import org.graphbase.graph.VertexNames;
import org.graphbase.ide.gb.EdgeQueries;
import org.graphbase.ide.gb.StructureActions;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Adds, changes and deletes vertices and edges. A vertex is given as a reference such as "V1", or
 * by name.
 */
final class StructureCommands {
  private static final String ADD_VERTEX = "graphbase.addVertex";
  private static final String ADD_EDGE = "graphbase.addEdge";
  private static final String DELETE_EDGE = "graphbase.deleteEdge";
  private static final String DELETE_VERTEX = "graphbase.deleteVertex";
  private static final String SET_LENGTH = "graphbase.setLength";

  /** The argument that, in place of a new edge's length, makes the server ask the user. */
  private static final String ASK = "ask";

  /** The most vertices that a question can offer as its answers. */
  private static final int MAX_CHOICES = 30;

  private static final String BY_SELECTION =
      "Select the lines from one vertex to the other, and choose the code action \"Add an edge\" again.";

  private StructureCommands() {}

  static Map<String, Handler> handlers() {
    return Map.of(
        ADD_VERTEX,
        StructureCommands::addVertex,
        ADD_EDGE,
        StructureCommands::addEdge,
        DELETE_EDGE,
        StructureCommands::deleteEdge,
        DELETE_VERTEX,
        StructureCommands::deleteVertex,
        SET_LENGTH,
        StructureCommands::setLength,
        "graphbase.commonLengths",
        call -> EdgeQueries.commonLengths(call.graph()).stream().map(String::valueOf).toList(),
        "graphbase.renameVertex",
        StructureCommands::renameVertex);
  }

  /** The code action that runs the command for a change on offer. */
  static CodeAction action(String uri, StructureActions.Offer offer) {
    List<Object> arguments = new ArrayList<>(List.of(uri));
    arguments.addAll(offer.subjects());
    if (offer.kind() == StructureActions.Kind.ADD_EDGE) {
      arguments.addAll(
          offer.subjects().size() == 1 ? List.of(JsonNull.INSTANCE, ASK) : List.of(ASK));
    }
    String command =
        switch (offer.kind()) {
          case ADD_VERTEX -> ADD_VERTEX;
          case ADD_EDGE -> ADD_EDGE;
          case DELETE_EDGE -> DELETE_EDGE;
          case DELETE_VERTEX -> DELETE_VERTEX;
          case SET_LENGTH -> SET_LENGTH;
        };
    return Protocol.action(CodeActionKind.Refactor, offer.title(), command, arguments.toArray());
  }

  private static Object addVertex(Call call) {
    Restructuring change = call.document().restructuring();
    long number = change.graph().n();
    String name = call.arguments().optionalString(1, "the name");
    call.apply(
        "Add a vertex",
        change.addVertex(name == null ? unusedName(change.graph()) : call.stored(name)));
    return Map.of("vertex", Reference.vertex(number).toString());
  }

  private static @Nullable Object addEdge(Call call) {
    Restructuring change = call.document().restructuring();
    int from = vertex(call, change, 1);
    int to =
        call.arguments().json(2) == null
            ? askForEnd(call, change.graph(), from)
            : vertex(call, change, 2);
    if (to != Graph.NONE) {
      long length =
          ASK.equals(call.arguments().optionalString(3, "the length"))
              ? Lengths.askForNewEdge(call, change.graph())
              : call.arguments().optionalInteger(3, "the length", 1);
      call.apply("Add an edge", change.addEdge(from, to, length));
    }
    return null;
  }

  /** Arguments: the file, an arc or the two ends of an edge, and perhaps the length. */
  private static @Nullable Object setLength(Call call) {
    Restructuring change = call.document().restructuring();
    Reference first = Reference.parse(call.arguments().string(1, "a vertex or an arc"));
    Reference given =
        first != null && !first.isVertex() && call.arguments().json(3) == null ? first : null;
    long arc =
        given != null
            ? given.number()
            : change.newestArc(vertex(call, change, 1), vertex(call, change, 2));
    int index = given != null ? 2 : 3;
    OptionalLong length =
        call.arguments().json(index) == null
            ? Lengths.askForChange(call, change.graph())
            : OptionalLong.of(call.arguments().integer(index, "the length"));
    length.ifPresent(value -> call.apply("Set a length", change.setLength(arc, value)));
    return null;
  }

  private static @Nullable Object renameVertex(Call call) {
    int vertex = VertexNames.referenceFirst(call.graph(), call.arguments().string(1, "a vertex"));

    String name = call.stored(call.arguments().string(2, "the name"));
    call.apply("Rename a vertex", call.document().renaming(vertex, name));
    return null;
  }

  private static @Nullable Object deleteEdge(Call call) {
    Restructuring change = call.document().restructuring();
    Reference first = Reference.parse(call.arguments().string(1, "a vertex or an arc"));
    call.apply(
        "Delete an edge",
        first != null && !first.isVertex() && call.arguments().json(2) == null
            ? change.deleteArc(first.number())
            : change.deleteEdge(vertex(call, change, 1), vertex(call, change, 2)));
    return null;
  }

  private static @Nullable Object deleteVertex(Call call) {
    Restructuring change = call.document().restructuring();
    call.apply("Delete a vertex", change.deleteVertex(vertex(call, change, 1)));
    return null;
  }

  private static int vertex(Call call, Restructuring change, int index) {
    return VertexNames.referenceFirst(change.graph(), call.arguments().string(index, "a vertex"));
  }

  /** The first number from n up that no vertex has as its name. */
  private static String unusedName(Graph graph) {
    Set<String> names =
        IntStream.range(0, (int) graph.n()).mapToObj(graph::name).collect(Collectors.toSet());
    long number = graph.n();
    while (names.contains(Long.toString(number))) {
      number++;
    }
    return Long.toString(number);
  }

  /**
   * Lets the user choose the other end of a new edge. LSP offers only a list of answers, so a large
   * graph is refused.
   */
  private static int askForEnd(Call call, Graph graph, int from) {
    if (graph.n() > MAX_CHOICES) {
      throw new GraphBaseException(BY_SELECTION);
    }
    List<String> choices =
        IntStream.range(0, (int) graph.n())
            .mapToObj(vertex -> Reference.vertex(vertex) + " " + Words.shown(graph.name(vertex)))
            .toList();
    String start = call.document().label(from);
    int chosen =
        call.choose("Add an edge from " + start + " to which vertex?", choices, BY_SELECTION);
    return chosen < 0 ? Graph.NONE : chosen;
  }
}
