package org.graphbase.ambit;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Types;

/** Where a link lies in a node. Several types may have links of one name, in different slots. */
final class Offsets {
  static final int NONE = -1;

  private Offsets() {}

  /** The link's offset in each type, or {@link #NONE} in a type that lacks it. */
  static int[] byType(Types types, String link) {
    return types.all().stream().mapToInt(type -> in(type, link)).toArray();
  }

  /** The offset that the link has in all of some types, or {@link #NONE} if they differ. */
  static int common(Types types, BitSet owners, String link) {
    Set<Integer> offsets =
        new HashSet<>(types.in(owners).stream().map(type -> in(type, link)).toList());
    return offsets.size() == 1 ? offsets.iterator().next() : NONE;
  }

  private static int in(NodeType type, String name) {
    NodeType.Link link = type.links().get(name);
    return link == null ? NONE : Data.offset(link);
  }
}
