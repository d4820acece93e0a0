package org.graphbase.ambit;

import java.util.Arrays;
import java.util.BitSet;
import org.graphbase.ambit.model.Constants;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Types;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;

/**
 * The data graph while a program runs. A node is a run of cells, and is known by the address of the
 * first. That cell holds its type, and the others hold the addresses to which its links point, so
 * following a link is one array access. Nodes lie in the order of their vertices.
 */
final class Data implements Constants {
  /** The address in an undefined link. Its cell holds a type that does not exist. */
  static final int UNDEFINED = 0;

  private static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  final Types types;
  final int[] cells;

  /** The graph that the nodes came from, which keeps their names. */
  final Graph source;

  private final int[] addresses;
  private final BitSet constant = new BitSet();
  private final int[] nodesOfType;

  /** For each type and slot, in how many nodes that link is constant. */
  private final int[][] constantsOfType;

  /**
   * A hash table of vertex numbers plus 1, by type and name, with linear probing, at most half
   * full.
   */
  private final int[] table;

  /** Lays out nodes of the given types, with no link defined and no name entered. */
  Data(Types types, Graph source, int[] typeOfVertex) {
    this.types = types;
    this.source = source;
    nodesOfType = new int[types.all().size()];
    constantsOfType =
        types.all().stream().map(type -> new int[type.links().size()]).toArray(int[][]::new);
    addresses = new int[typeOfVertex.length];
    long size = 1;
    for (int vertex = 0; vertex < addresses.length; vertex++) {
      addresses[vertex] = (int) size;
      size += 1 + constantsOfType[typeOfVertex[vertex]].length;
      nodesOfType[typeOfVertex[vertex]]++;
    }
    if (size > MAX_CELLS) {
      throw new GraphBaseException(
          "The data has more than the limit of 2 billion nodes and links.");
    }
    int buckets = 4 * Integer.highestOneBit(Math.max(1, addresses.length));
    Memory.require(Integer.BYTES * (size + buckets), "Running on this data");
    table = new int[buckets];
    cells = new int[(int) size];
    cells[UNDEFINED] = nodesOfType.length;
    for (int vertex = 0; vertex < addresses.length; vertex++) {
      cells[addresses[vertex]] = typeOfVertex[vertex];
    }
  }

  /** How far a link's cell is from its node's first. */
  static int offset(NodeType.Link link) {
    return 1 + link.slot();
  }

  int size() {
    return addresses.length;
  }

  int address(int vertex) {
    return addresses[vertex];
  }

  int vertex(int address) {
    return Arrays.binarySearch(addresses, address);
  }

  NodeType type(int address) {
    return types.get(cells[address]);
  }

  NodeName name(int address) {
    return new NodeName(cells[address], source.name(vertex(address)));
  }

  String shown(int address) {
    return name(address).shown(types);
  }

  /**
   * Adds a vertex to the table of names. Returns it, or the earlier vertex that has its type and
   * name.
   */
  int enter(int vertex) {
    int bucket = bucket(new NodeName(cells[addresses[vertex]], source.name(vertex)));
    if (table[bucket] == 0) {
      table[bucket] = vertex + 1;
    }
    return table[bucket] - 1;
  }

  /** The address of a node, or {@link #UNDEFINED} if there is none. */
  int find(NodeName node) {
    int entry = table[bucket(node)];
    return entry == 0 ? UNDEFINED : addresses[entry - 1];
  }

  private int bucket(NodeName node) {
    int hash = (node.name().hashCode() + node.type()) * 0x9E3779B9;
    int bucket = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[bucket] != 0
        && !(cells[addresses[table[bucket] - 1]] == node.type()
            && source.name(table[bucket] - 1).equals(node.name()))) {
      bucket = (bucket + 1) & (table.length - 1);
    }
    return bucket;
  }

  void makeConstant(int address, NodeType.Link link) {
    constant.set(address + offset(link));
    constantsOfType[cells[address]][link.slot()]++;
  }

  boolean isConstant(int cell) {
    return constant.get(cell);
  }

  @Override
  public boolean isConstant(NodeName node, String link) {
    int address = find(node);
    NodeType.Link own = types.get(node.type()).links().get(link);
    return address != UNDEFINED && own != null && isConstant(address + offset(own));
  }

  @Override
  public boolean isConstantInAll(int type, String link) {
    return nodesOfType[type] > 0 && constants(type, link) == nodesOfType[type];
  }

  /** In how many nodes of a type a link is constant. */
  int constants(int type, String link) {
    NodeType.Link own = types.get(type).links().get(link);
    return own == null ? 0 : constantsOfType[type][own.slot()];
  }
}
