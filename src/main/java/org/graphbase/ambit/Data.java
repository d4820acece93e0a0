package org.graphbase.ambit;

import java.util.Arrays;
import java.util.BitSet;
import org.graphbase.ambit.model.Constants;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Types;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;

/**
 * The data graph while a program runs. A node is a run of cells, and is known by the address of the
 * first. That cell holds its type, and the others hold the addresses to which its links point, so
 * following a link is one array access. Nodes lie in the order of their numbers.
 */
final class Data implements Constants {
  /**
   * The address that an undefined link holds. The cell there has a type that does not exist, so no
   * match succeeds on it.
   */
  static final int UNDEFINED = 0;

  private static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  final Types types;
  final int[] cells;

  final DataSource source;

  private final int[] addresses;
  private final BitSet constant = new BitSet();
  private final int[] nodesOfType;

  /** For each type and slot, in how many nodes that link is constant. */
  private final int[][] constantsOfType;

  /** Lays out nodes of the given types, with no link defined. */
  Data(Types types, DataSource source, int[] typeOfNode) {
    this.types = types;
    this.source = source;
    nodesOfType = new int[types.all().size()];
    constantsOfType =
        types.all().stream()
            .map(type -> new int[type.links().size()])
            .toList()
            .toArray(new int[0][]);
    addresses = new int[typeOfNode.length];
    long size = 1;
    for (int node = 0; node < addresses.length; node++) {
      addresses[node] = (int) size;
      size += 1 + constantsOfType[typeOfNode[node]].length;
      nodesOfType[typeOfNode[node]]++;
    }
    if (size > MAX_CELLS) {
      throw new GraphBaseException(
          "The data has more than the limit of 2 billion nodes and links.");
    }
    Memory.require(Integer.BYTES * size, "Running on this data");
    cells = new int[(int) size];
    cells[UNDEFINED] = nodesOfType.length;
    for (int node = 0; node < addresses.length; node++) {
      cells[addresses[node]] = typeOfNode[node];
    }
  }

  /** The offset of a link's cell from the first cell of its node. */
  static int offset(NodeType.Link link) {
    return 1 + link.slot();
  }

  int size() {
    return addresses.length;
  }

  int address(int node) {
    return addresses[node];
  }

  int number(int address) {
    return Arrays.binarySearch(addresses, address);
  }

  NodeType type(int address) {
    return types.get(cells[address]);
  }

  NodeName name(int address) {
    return new NodeName(cells[address], source.name(number(address)));
  }

  String shown(int address) {
    return name(address).shown(types);
  }

  /** The address of a node, or {@link #UNDEFINED} if there is none. */
  int find(NodeName node) {
    int number = source.find(node);
    return number == DataSource.ABSENT ? UNDEFINED : addresses[number];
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

  /** The number of nodes of a type in which a link is constant. */
  int constants(int type, String link) {
    NodeType.Link own = types.get(type).links().get(link);
    return own == null ? 0 : constantsOfType[type][own.slot()];
  }
}
