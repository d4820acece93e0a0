package org.graphbase.generate.basic;

import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legends;

/** Vertices that are points: named like "2.0.1", with the first three coordinates in x, y and z. */
final class Coordinates {
  static final UtilTypes TYPES = Legends.COORDINATES.types();
  static final int BYTES_PER_VERTEX = 3 * Long.BYTES;

  private static final Field[] FIELDS = {Field.X, Field.Y, Field.Z};

  private Coordinates() {}

  static String name(long[] point) {
    StringBuilder name = new StringBuilder().append(point[0]);
    for (int axis = 1; axis < point.length; axis++) {
      name.append('.').append(point[axis]);
    }
    return name.toString();
  }

  /** The least length of a name. */
  static int nameLength(int axes) {
    return 2 * axes - 1;
  }

  static void setFields(GraphBuilder graph, int vertex, long[] point) {
    for (int axis = 0; axis < FIELDS.length && axis < point.length; axis++) {
      graph.setInteger(FIELDS[axis], vertex, point[axis]);
    }
  }
}
