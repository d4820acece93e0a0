package org.graphbase.ambit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Tokens;
import org.graphbase.ambit.model.Types;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Reference;

/**
 * The data as a GraphBase graph. A vertex is a node, with its type in field u. An arc is a defined
 * link, with its name in field a, and length 1 if it is variable or 0 if it is constant.
 */
final class DataFormat implements DataSource {
  private static final UtilTypes UTIL_TYPES = new UtilTypes("SZZZZZSZZZZZZZ");
  private static final int CONSTANT = 0;
  private static final int VARIABLE = 1;

  private final Graph source;
  private final NodeIndex names;
  private final boolean fromTokens;

  private DataFormat(Graph source, NodeIndex names, boolean fromTokens) {
    this.source = source;
    this.names = names;
    this.fromTokens = fromTokens;
  }

  @Override
  public String name(int node) {
    return source.name(node);
  }

  @Override
  public int find(NodeName node) {
    return names.find(node);
  }

  @Override
  public String adviceOnConstants() {
    return fromTokens ? Tokens.ADVICE : " To make it variable, give its arc the length 1.";
  }

  /** Lays out the nodes and links of a tokens statement. */
  static Data read(Tokens tokens, Types types) {
    return read(graph(tokens, types), types, true);
  }

  /** The graph that a tokens statement describes. */
  private static Graph graph(Tokens tokens, Types types) {
    GraphBuilder graph = start("ambit", tokens.nodes().size(), tokens.nodes().size());
    Map<NodeName, Integer> vertices = new HashMap<>();
    for (NodeName node : tokens.nodes()) {
      graph.setName(vertices.size(), node.name());
      graph.setString(Field.U, vertices.size(), types.get(node.type()).name());
      vertices.put(node, vertices.size());
    }
    for (NodeName node : tokens.nodes()) {
      int from = requireNonNull(vertices.get(node));
      tokens
          .links(node)
          .forEach(
              (link, to) -> addLink(graph, from, link, requireNonNull(vertices.get(to)), CONSTANT));
    }
    return graph.build();
  }

  /**
   * The data as it is now. Each vertex keeps its number, and lists its links in their type's order.
   */
  @Override
  public Graph graph(Data data) {
    GraphBuilder graph = start(source.id(), data.size(), source.vertexRecords());
    List<List<NodeType.Link>> links =
        data.types.all().stream().map(type -> List.copyOf(type.links().values())).toList();
    int[] vertexAt = new int[data.cells.length];
    for (int vertex = 0; vertex < data.size(); vertex++) {
      vertexAt[data.address(vertex)] = vertex;
    }
    for (int vertex = 0; vertex < source.vertexRecords(); vertex++) {
      for (Field field : List.of(Field.NAME, Field.U)) {
        byte[] bytes = source.bytes(field, vertex);
        graph.setBytes(field, vertex, bytes, 0, bytes.length);
      }
    }
    for (int vertex = 0; vertex < data.size(); vertex++) {
      int address = data.address(vertex);
      List<NodeType.Link> own = links.get(data.cells[address]);
      // A new arc goes to the front of its list.
      for (int slot = own.size() - 1; slot >= 0; slot--) {
        int cell = address + Data.offset(own.get(slot));
        if (data.cells[cell] != Data.UNDEFINED) {
          addLink(
              graph,
              vertex,
              own.get(slot).name(),
              vertexAt[data.cells[cell]],
              data.isConstant(cell) ? CONSTANT : VARIABLE);
        }
      }
    }
    return graph.build();
  }

  private static GraphBuilder start(String id, int nodes, int records) {
    GraphBuilder graph = GraphBuilder.withoutRecords();
    graph.setUtilTypes(UTIL_TYPES);
    graph.setId(id);
    graph.growTo(RecordKind.VERTEX, records);
    graph.setInteger(Field.N, 0, nodes);
    return graph;
  }

  private static void addLink(GraphBuilder graph, int from, String link, int to, int length) {
    graph.setString(Field.A, graph.addArc(from, to, length), link);
  }

  /** Checks a graph against the types, and lays it out. */
  static Data read(Graph graph, Types types) {
    return read(graph, types, false);
  }

  private static Data read(Graph graph, Types types, boolean fromTokens) {
    if (!graph.utilTypes().letters().equals(UTIL_TYPES.letters())) {
      throw new GraphBaseException(
          "The data has util_types "
              + graph.utilTypes()
              + ", but AMBIT/G data has "
              + UTIL_TYPES
              + ": each node's type in field u, and each link's name in field a. To work on an"
              + " ordinary graph, a program says \"use graph\", as the example reverse-arcs.ambit does.");
    } else if (graph.n() < 0 || graph.n() > graph.vertexRecords()) {
      throw new GraphBaseException(
          "The data has n = " + graph.n() + ", but " + graph.vertexRecords() + " vertex records.");
    }
    int[] typeOfVertex = new int[(int) graph.n()];
    for (int vertex = 0; vertex < typeOfVertex.length; vertex++) {
      NodeType type = types.named(graph.string(Field.U, vertex));
      if (type == null) {
        throw fault(graph, vertex, Graph.NONE, types.unknown(graph.string(Field.U, vertex)));
      }
      typeOfVertex[vertex] = type.index();
    }
    for (int spare = typeOfVertex.length; spare < graph.vertexRecords(); spare++) {
      if (graph.firstArc(spare) != Graph.NONE) {
        throw fault(
            graph,
            spare,
            Graph.NONE,
            "It has arcs, but is not one of the n = " + graph.n() + " vertices.");
      }
    }
    NodeIndex names = new NodeIndex(graph, typeOfVertex);
    Data data = new Data(types, new DataFormat(graph, names, fromTokens), typeOfVertex);
    for (int vertex = 0; vertex < typeOfVertex.length; vertex++) {
      int first = names.enter(vertex);
      if (first != vertex) {
        throw fault(
            graph,
            vertex,
            Graph.NONE,
            Reference.vertex(first)
                + " has the same type and name. No two nodes of a type share a name (restriction R1).");
      }
      // A list that runs in a circle repeats a link, and so ends here too.
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        readLink(graph, data, typeOfVertex, vertex, arc);
      }
    }
    return data;
  }

  private static void readLink(Graph graph, Data data, int[] typeOfVertex, int vertex, int arc) {
    int address = data.address(vertex);
    int type = typeOfVertex[vertex];
    String name = graph.string(Field.A, arc);
    NodeType.Link link = data.types.get(type).links().get(name);
    int tip = graph.tip(arc);
    long length = graph.length(arc);
    if (link == null) {
      throw fault(graph, vertex, arc, data.types.lacks(Types.only(type), name));
    } else if (tip < 0 || tip >= data.size()) {
      throw fault(graph, vertex, arc, "It points to no node. An undefined link has no arc.");
    } else if (!link.targets().get(typeOfVertex[tip])) {
      throw fault(
          graph,
          vertex,
          arc,
          data.types.forbids(Types.only(type), name, Types.only(typeOfVertex[tip])));
    } else if (data.cells[address + Data.offset(link)] != Data.UNDEFINED) {
      throw fault(
          graph,
          vertex,
          arc,
          "The node already has a link " + Names.shown(name) + " (restriction R2).");
    } else if (length != CONSTANT && length != VARIABLE) {
      throw fault(
          graph,
          vertex,
          arc,
          "Its length is " + length + ", but a variable link has 1 and a constant link 0.");
    }
    data.cells[address + Data.offset(link)] = data.address(tip);
    if (length == CONSTANT) {
      data.makeConstant(address, link);
    }
  }

  private static GraphBaseException fault(Graph graph, int vertex, int arc, String message) {
    return new GraphBaseException(
        "In the data, "
            + (arc == Graph.NONE ? "" : "arc " + Reference.arc(arc) + " of ")
            + "vertex "
            + Reference.vertex(vertex)
            + " ("
            + Names.shown(graph.name(vertex))
            + "): "
            + message);
  }
}
