package org.graphbase.graph;

import java.util.Objects;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.graphbase.text.FreeText;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph with its records where the C library would put them: four spare vertex records
 * after the last vertex, arc records in blocks of 102, and an edge's two arcs side by side.
 */
public final class GraphBuilder extends GraphData {
  /** How many unused vertex records follow a new graph's vertices. Knuth's programs need them. */
  public static final int SPARE_VERTICES = 4;

  /** How many arc records the C library allocates at a time. */
  public static final int ARCS_PER_BLOCK = 102;

  private static final String HANDED_OVER =
      "build() has handed this builder's records to a graph. To change that graph, call its"
          + " toBuilder().";

  private int usedArcs;

  /** Whether a pointer was set to a number that has not been checked. */
  private boolean hasUncheckedPointers;

  /** What {@link #build} last returned. */
  private @Nullable Graph built;

  GraphBuilder(Columns columns, FreeText freeText) {
    super(columns, freeText);
    usedArcs = columns.arcRecords;
    while (usedArcs > 0 && tip(usedArcs - 1) == NONE && next(usedArcs - 1) == NONE) {
      usedArcs--;
    }
  }

  /** A graph of n vertices named "" and no arcs, like {@code gb_new_graph}. */
  public static GraphBuilder withVertices(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("n is negative: " + n);
    }
    GraphBuilder builder = withoutRecords();
    builder.columns.grow(RecordKind.VERTEX, (long) n + SPARE_VERTICES);
    builder.setInteger(Field.N, 0, n);
    builder.setId("gb_new_graph(" + n + ")");
    return builder;
  }

  /** A graph with no vertex or arc records, for a caller that lays them out itself. */
  @Internal
  public static GraphBuilder withoutRecords() {
    return new GraphBuilder(new Columns(), FreeText.NONE);
  }

  /** Makes room for a total number of records, so that adding them copies nothing. */
  public void reserve(RecordKind kind, long records) {
    columns.reserve(kind, records);
  }

  /** Adds empty records up to the given total, and leaves n and m alone. */
  @Internal
  public void growTo(RecordKind kind, long records) {
    columns.grow(kind, records);
  }

  /** Sets the graph's name. */
  public void setId(String id) {
    setString(Field.ID, 0, id);
  }

  /** Sets the types of the utility fields. A field whose type changes is emptied. */
  public void setUtilTypes(UtilTypes types) {
    columns.retype(types);
  }

  /** Drops the comments and the trailer that came with a restored graph. */
  public void removeComments() {
    freeText = FreeText.NONE;
  }

  /** Sets a vertex's name, with the restriction of {@link #setString}. */
  public void setName(int vertex, String name) {
    setString(Field.NAME, vertex, name);
  }

  /** Adds a vertex after the last one, and returns its number. */
  public int addVertex(String name) {
    int vertex = Math.toIntExact(n());
    columns.grow(RecordKind.VERTEX, vertex + 1L + SPARE_VERTICES);
    setName(vertex, name);
    setInteger(Field.N, 0, vertex + 1L);
    return vertex;
  }

  /**
   * Puts a new arc at the front of a vertex's list, like {@code gb_new_arc}, and returns it.
   *
   * @throws IndexOutOfBoundsException if an end is not one of the first n vertices
   */
  public int addArc(int from, int to, long length) {
    int arc = allocateArcs(from, to, 1);
    link(arc, from, to, length);
    return arc;
  }

  /**
   * Adds two arcs in adjacent records, like {@code gb_new_edge}.
   *
   * @return the first of them, which leaves the lower-numbered vertex
   * @throws IndexOutOfBoundsException if an end is not one of the first n vertices
   */
  public int addEdge(int u, int v, long length) {
    int arc = allocateArcs(u, v, 2);
    linkEdge(arc, u, v, length);
    return arc;
  }

  /**
   * Does what {@link #addEdge} would for each of the first {@code count} entries, in a graph
   * without arcs.
   */
  @Internal
  public void addFirstEdges(int[] us, int[] vs, long[] lengths, int count) {
    if (arcRecords() > 0) {
      throw new IllegalStateException("The graph has arcs already.");
    }
    columns.grow(
        RecordKind.ARC, (2L * count + ARCS_PER_BLOCK - 1) / ARCS_PER_BLOCK * ARCS_PER_BLOCK);
    int n = vertexCount();
    for (int edge = 0; edge < count; edge++) {
      linkEdge(
          2 * edge,
          Objects.checkIndex(us[edge], n),
          Objects.checkIndex(vs[edge], n),
          lengths[edge]);
    }
    usedArcs = 2 * count;
    setInteger(Field.M, 0, m() + usedArcs);
  }

  /** Takes an arc record that is in no list and has no tip, like {@code gb_virgin_arc}. */
  @Internal
  public int addLooseArc(long length) {
    int arc = takeArcRecords(1);
    columns.lengths[arc] = length;
    return arc;
  }

  /** Sets an integer field. */
  public void setInteger(Field field, int record, long value) {
    columns.integers(field)[columns.checked(field, record)] = value;
  }

  /**
   * Sets a vertex or arc field. The record that it points to must exist by the time of {@link
   * #build}.
   */
  public void setPointer(Field field, int record, int target) {
    columns.pointers(field)[columns.checked(field, record)] = target + 1;
    hasUncheckedPointers = true;
  }

  /**
   * Sets a string field to the UTF-8 of a text.
   *
   * @throws GraphBaseException if it has a quote, a line break or a NUL, which no file can hold
   */
  public void setString(Field field, int record, String text) {
    byte[] bytes = Utf8.encode(text);
    setBytes(field, record, bytes, 0, bytes.length);
  }

  /** Sets a string field to a range of bytes, with the restriction of {@link #setString}. */
  public void setBytes(Field field, int record, byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (!fitsInString(bytes[at])) {
        throw new GraphBaseException(
            "A GraphBase string cannot hold a quote, a line break or a NUL: "
                + Words.shown(Utf8.readable(bytes, from, to)));
      }
    }
    columns.strings(field)[columns.checked(field, record)] = columns.pool.add(bytes, from, to);
  }

  /** Whether a file can hold a character inside a string. */
  @Internal
  public static boolean fitsInString(int character) {
    return character != '"' && character != '\n' && character != '\r' && character != 0;
  }

  /**
   * Hands the records over to a graph, without copying them, and leaves this builder without any. A
   * second call returns the same graph, unless {@link #addVertex} has begun a new one. To go on
   * from a graph, use {@link Graph#toBuilder}.
   *
   * @throws IllegalStateException if a field points to a record that does not exist, or if the id
   *     or the types were set after the records had been handed over
   */
  public Graph build() {
    if (built != null && vertexRecords() == 0) {
      if (!new Graph(columns, freeText).equals(withoutRecords().build())) {
        throw new IllegalStateException(HANDED_OVER);
      }
      return built;
    }
    if (hasUncheckedPointers) {
      checkPointers();
    }
    Graph graph = new Graph(columns, freeText);
    built = graph;
    columns = new Columns();
    freeText = FreeText.NONE;
    usedArcs = 0;
    return graph;
  }

  private void checkPointers() {
    for (Field field : Field.values()) {
      FieldType type = utilTypes().typeOf(field);
      if (type == FieldType.VERTEX) {
        checkPointers(field, ONE, vertexRecords());
      } else if (type == FieldType.ARC) {
        checkPointers(field, NONE, arcRecords());
      }
    }
  }

  private void checkPointers(Field field, int lowest, int limit) {
    int[] column = columns.pointers(field);
    for (int record = 0; record < column.length; record++) {
      int target = column[record] - 1;
      if (target < lowest || target >= limit) {
        throw new IllegalStateException(
            "The field " + field.label() + " of record " + record + " points to no record");
      }
    }
  }

  private int allocateArcs(int u, int v, int count) {
    long n = Math.min(columns.integers(Field.N)[0], vertexRecords());
    if (u < 0 || u >= n || v < 0 || v >= n) {
      throw noSuchVertex(u < 0 || u >= n ? u : v);
    }
    columns.integers(Field.M)[0] += count;
    return takeArcRecords(count);
  }

  private int takeArcRecords(int count) {
    if (usedArcs + count > arcRecords()) {
      columns.grow(RecordKind.ARC, (long) arcRecords() + ARCS_PER_BLOCK);
    }
    usedArcs += count;
    return usedArcs - count;
  }

  private IndexOutOfBoundsException noSuchVertex(int vertex) {
    return new IndexOutOfBoundsException(
        built != null && vertexRecords() == 0
            ? HANDED_OVER
            : "There is no vertex " + vertex + ": n is " + n() + ", and the first vertex is 0.");
  }

  private void linkEdge(int arc, int u, int v, long length) {
    // In this order, the first arc of a self-loop is the head of the list and the second its next.
    link(arc + 1, Math.max(u, v), Math.min(u, v), length);
    link(arc, Math.min(u, v), Math.max(u, v), length);
  }

  private void link(int arc, int from, int to, long length) {
    columns.tips[arc] = to + 1;
    columns.nexts[arc] = columns.firstArcs[from];
    columns.lengths[arc] = length;
    columns.firstArcs[from] = arc + 1;
  }
}
