package org.graphbase.graph;

import java.util.Objects;
import org.graphbase.graph.links.GraphLinks;
import org.graphbase.graph.links.Links;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.graphbase.text.FreeText;
import org.graphbase.text.Utf8;

/**
 * The records of a graph, as both {@link Graph} and {@link GraphBuilder} show them.
 *
 * <p>Vertices and arcs are known by their record numbers. Asking a field for a type that it does
 * not have throws {@link IllegalArgumentException}.
 */
public abstract sealed class GraphData implements GraphLinks permits Graph, GraphBuilder {
  /** The null pointer, which a file writes as {@code 0}. */
  public static final int NONE = Links.NONE;

  /** The constant that a vertex pointer may hold instead of a vertex, written as {@code 1}. */
  public static final int ONE = -2;

  /** The most vertex records, and the most arc records, that a graph can have. */
  public static final int MAX_RECORDS = 500_000_000;

  Columns columns;
  FreeText freeText;

  GraphData(Columns columns, FreeText freeText) {
    this.columns = columns;
    this.freeText = freeText;
  }

  /** The graph's name; for a generated graph, the call that made it. */
  public final String id() {
    return string(Field.ID, 0);
  }

  /**
   * How many of the vertex records, from the first, are the graph's vertices, as the graph record
   * states it. A file may state any number; {@link #vertexCount} is the checked form.
   */
  public final long n() {
    return integer(Field.N, 0);
  }

  /**
   * {@link #n} as an {@code int}, for array sizes and loops.
   *
   * @throws GraphBaseException if n is negative, or more than there are vertex records
   */
  @Override
  public final int vertexCount() {
    long n = n();
    if (n < 0 || n > vertexRecords()) {
      throw new GraphBaseException(
          "n is "
              + n
              + ", but the graph has "
              + Words.count(vertexRecords(), "vertex record")
              + ".");
    }
    return (int) n;
  }

  /** The number of arcs, as the graph record states it. An undirected edge is two arcs. */
  public final long m() {
    return integer(Field.M, 0);
  }

  /** The lines before the header in the file that the graph was restored from. */
  public final String comments() {
    return Utf8.readable(freeText.comments(), 0, freeText.comments().length);
  }

  /** The text after the checksum line in the file that the graph was restored from. */
  public final String trailer() {
    return Utf8.readable(freeText.trailer(), 0, freeText.trailer().length);
  }

  /** The types of the utility fields. */
  public final UtilTypes utilTypes() {
    return columns.types;
  }

  /** How many records of a kind there are, the unused ones included. */
  public final int records(RecordKind kind) {
    return columns.size(kind);
  }

  /** How many vertex records there are, the unused ones included. */
  @Override
  public final int vertexRecords() {
    return columns.vertexRecords;
  }

  /** How many arc records there are, the unused ones included. */
  @Override
  public final int arcRecords() {
    return columns.arcRecords;
  }

  /** A vertex's name. Names need not be distinct. */
  @Override
  public final String name(int vertex) {
    return string(Field.NAME, vertex);
  }

  /** The first arc in a vertex's list, or {@link #NONE}. */
  @Override
  public final int firstArc(int vertex) {
    return columns.firstArcs[Objects.checkIndex(vertex, columns.vertexRecords)] - 1;
  }

  /** The vertex that an arc leads to; a negative number if it leads to none. */
  @Override
  public final int tip(int arc) {
    return columns.tips[Objects.checkIndex(arc, columns.arcRecords)] - 1;
  }

  /** The arc after this one in its list, or {@link #NONE}. */
  @Override
  public final int next(int arc) {
    return columns.nexts[Objects.checkIndex(arc, columns.arcRecords)] - 1;
  }

  /** An arc's length. */
  public final long length(int arc) {
    return columns.lengths[Objects.checkIndex(arc, columns.arcRecords)];
  }

  /** The value of an integer field. */
  public final long integer(Field field, int record) {
    return columns.integers(field)[columns.checked(field, record)];
  }

  /** The value of a vertex or arc field: a record's number, {@link #NONE} or {@link #ONE}. */
  public final int pointer(Field field, int record) {
    return columns.pointers(field)[columns.checked(field, record)] - 1;
  }

  /** The value of a string field, read as UTF-8, or as Windows-1252 where it is not that. */
  public final String string(Field field, int record) {
    byte[] bytes = bytes(field, record);
    return Utf8.readable(bytes, 0, bytes.length);
  }

  /** An upper bound on the length in bytes of every string field. */
  @Internal
  public final int stringBound() {
    return columns.pool.longest;
  }

  /** The exact bytes of a string field. */
  public final byte[] bytes(Field field, int record) {
    return columns.pool.get(columns.strings(field)[columns.checked(field, record)]);
  }
}
