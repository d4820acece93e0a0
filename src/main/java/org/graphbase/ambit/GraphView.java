package org.graphbase.ambit;

import static java.util.Objects.requireNonNull;
import static org.graphbase.ambit.model.BuiltIns.ARC;
import static org.graphbase.ambit.model.BuiltIns.GRAPH;
import static org.graphbase.ambit.model.BuiltIns.VERTEX;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.graphbase.ambit.model.BuiltIns;
import org.graphbase.ambit.model.GraphTypes;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Tokens;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary graph as the nodes of {@link BuiltIns}. The tokens are numbered first, from G and NIL
 * on, then every vertex record, and then every arc record.
 *
 * <p>A pointer that no link can stand for (the constant 1, or the tip of an unused arc) is an
 * undefined link. No rule can make a link undefined, so such a link means "as it was".
 */
final class GraphView implements DataSource {
  private final Graph graph;
  private final List<NodeName> tokens;
  private final Map<NodeName, Integer> numbers = new HashMap<>();

  /** The names that were found to belong to several vertices. */
  private final Set<String> shared = new HashSet<>();

  private GraphView(Graph graph, Tokens declared) {
    this.graph = graph;
    tokens = List.copyOf(declared.nodes());
    tokens.forEach(node -> numbers.put(node, numbers.size()));
  }

  /** Checks a graph against what a program needs of it, and lays it out with the tokens. */
  static Data read(Graph graph, Model model) {
    GraphView view = new GraphView(graph, model.tokens());
    Data data = new Data(GraphTypes.on(model, graph.utilTypes()), view, view.typeOfNode());
    countArcs(graph, "In the data: ");
    for (int type : new int[] {GRAPH, VERTEX, ARC}) {
      for (NodeType.Link link : data.types.get(type).links().values()) {
        if (BuiltIns.has(type, link.name())) {
          view.readLink(data, type, link);
        }
      }
    }
    for (NodeName node : view.tokens) {
      Map<String, NodeType.Link> links = data.types.get(node.type()).links();
      model
          .tokens()
          .links(node)
          .forEach(
              (name, target) -> {
                NodeType.Link link = requireNonNull(links.get(name));
                data.cells[data.find(node) + Data.offset(link)] = data.find(target);
                data.makeConstant(data.find(node), link);
              });
    }
    return data;
  }

  private int[] typeOfNode() {
    int[] types = new int[start(ARC) + graph.arcRecords()];
    for (int node = 0; node < tokens.size(); node++) {
      types[node] = tokens.get(node).type();
    }
    Arrays.fill(types, start(VERTEX), start(ARC), VERTEX);
    Arrays.fill(types, start(ARC), types.length, ARC);
    return types;
  }

  /** The number of the node for the first record of a type. */
  private int start(int type) {
    return type == GRAPH ? 0 : tokens.size() + (type == VERTEX ? 0 : graph.vertexRecords());
  }

  private int records(int type) {
    return type == GRAPH ? 1 : type == VERTEX ? graph.vertexRecords() : graph.arcRecords();
  }

  /** Where the records of a type lie in the cells. They have one size, so no table is needed. */
  private record Block(int first, int stride) {
    int address(int record) {
      return first + record * stride;
    }

    int record(int address) {
      return (address - first) / stride;
    }
  }

  private Block block(Data data, int type) {
    int first = records(type) == 0 ? Data.UNDEFINED : data.address(start(type));
    return new Block(first, 1 + data.types.get(type).links().size());
  }

  private Block targets(Data data, NodeType.Link link) {
    return block(data, link.targets().get(VERTEX) ? VERTEX : ARC);
  }

  private void readLink(Data data, int type, NodeType.Link link) {
    IntUnaryOperator pointers = pointers(type, link.name());
    Block owners = block(data, type);
    Block targets = targets(data, link);
    int nil = link.targets().get(BuiltIns.NIL) ? data.find(BuiltIns.THE_NIL) : Data.UNDEFINED;
    boolean constant = BuiltIns.isConstant(type, link.name());
    int records = records(type);
    for (int record = 0; record < records; record++) {
      int target = pointers.applyAsInt(record);
      data.cells[owners.address(record) + Data.offset(link)] =
          target >= 0 ? targets.address(target) : target == Graph.NONE ? nil : Data.UNDEFINED;
      if (constant) {
        data.makeConstant(owners.address(record), link);
      }
    }
  }

  /** For each record of a type, the record to which a built-in link leads. */
  private IntUnaryOperator pointers(int type, String link) {
    Field field = BuiltIns.field(type, link);
    int n = graph.vertexCount();
    if (field != null) {
      return graph.utilTypes().typeOf(field) == FieldType.UNUSED
          ? record -> Graph.NONE
          : record -> graph.pointer(field, record);
    } else if (type == ARC) {
      int[] mates = Mates.ofAll(graph, graph::length);
      return arc -> mates[arc];
    } else if (type == VERTEX) {
      return vertex -> vertex + 1 < n ? vertex + 1 : Graph.NONE;
    }
    return record -> n > 0 ? 0 : Graph.NONE;
  }

  /** A copy of the graph with the pointers as they now are, and m counted afresh. */
  @Override
  public Graph graph(Data data) {
    GraphBuilder result = graph.toBuilder();
    for (int type : new int[] {GRAPH, VERTEX, ARC}) {
      for (NodeType.Link link : data.types.get(type).links().values()) {
        Field field = BuiltIns.field(type, link.name());
        if (field != null) {
          writeLink(data, type, link, field, result);
        }
      }
    }
    result.setInteger(Field.M, 0, countArcs(result, "The program has left the lists unsound. "));
    return result.build();
  }

  private void writeLink(
      Data data, int type, NodeType.Link link, Field field, GraphBuilder result) {
    if (result.utilTypes().typeOf(field) == FieldType.UNUSED) {
      result.setUtilTypes(result.utilTypes().with(field, requireNonNull(GraphTypes.holds(link))));
    }
    Block owners = block(data, type);
    Block targets = targets(data, link);
    int nil = data.find(BuiltIns.THE_NIL);
    int records = records(type);
    for (int record = 0; record < records; record++) {
      int target = data.cells[owners.address(record) + Data.offset(link)];
      if (target != Data.UNDEFINED) {
        result.setPointer(field, record, target == nil ? Graph.NONE : targets.record(target));
      }
    }
  }

  /** The number of arcs in the first n lists. Throws if any list is unsound. */
  private static long countArcs(GraphData graph, String preface) {
    try {
      int arcs = Topology.of(graph).arcCount();
      for (int spare = graph.vertexCount(); spare < graph.vertexRecords(); spare++) {
        if (graph.firstArc(spare) != Graph.NONE) {
          throw new GraphBaseException(
              Reference.vertex(spare).withName(graph.name(spare))
                  + " has arcs, but is not one of the n = "
                  + graph.n()
                  + " vertices.");
        }
      }
      return arcs;
    } catch (GraphBaseException e) {
      throw new GraphBaseException(preface + e.getMessage());
    }
  }

  /**
   * A node's name for messages: a vertex's own name if that is unique, and otherwise a reference
   * such as V3.
   */
  @Override
  public String name(int node) {
    if (node < tokens.size()) {
      return tokens.get(node).name();
    }
    String name = node < start(ARC) ? graph.name(node - start(VERTEX)) : "";
    if (!name.isEmpty() && !isSpare(node) && !shared.contains(name)) {
      if (graph.verticesNamed(name).length == 1) {
        return name;
      }
      shared.add(name);
    }
    return requireNonNull(record(node));
  }

  @Override
  public int find(NodeName node) {
    if (!BuiltIns.isRecord(node.type())) {
      return numbers.getOrDefault(node, ABSENT);
    }
    boolean vertex = node.type() == VERTEX;
    int[] named = vertex ? graph.verticesNamed(node.name()) : new int[0];
    if (named.length > 0) {
      return named.length == 1 ? start(VERTEX) + named[0] : ABSENT;
    }
    Reference reference = Reference.parse(node.name());
    return reference != null
            && reference.isVertex() == vertex
            && reference.number() < records(node.type())
        ? start(node.type()) + (int) reference.number()
        : ABSENT;
  }

  @Override
  public String whyAbsent(NodeName node) {
    int[] named = node.type() == VERTEX ? graph.verticesNamed(node.name()) : new int[0];
    return named.length > 1
        ? "but several vertices have that name. Give one by its number, as in vertex:"
            + Reference.vertex(named[0])
            + "."
        : DataSource.super.whyAbsent(node);
  }

  @Override
  public @Nullable String record(int node) {
    if (node < tokens.size()) {
      return null;
    }
    boolean vertex = node < start(ARC);
    return new Reference(vertex, node - start(vertex ? VERTEX : ARC)).toString();
  }

  @Override
  public boolean isSpare(int node) {
    return node < start(ARC)
        ? node - start(VERTEX) >= graph.n()
        : graph.tip(node - start(ARC)) == Graph.NONE;
  }

  @Override
  public String adviceOnConstants() {
    return Tokens.ADVICE;
  }
}
