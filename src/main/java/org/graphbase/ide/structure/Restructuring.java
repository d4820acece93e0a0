package org.graphbase.ide.structure;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.UncheckedChecksum;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Reference;
import org.graphbase.text.Utf8;

/**
 * One change to a document's graph. In a directed graph an edge is one arc, and otherwise it is
 * two. A deleted arc leaves an unused record, which the next new edge takes, so that no arc is
 * renumbered.
 */
public final class Restructuring {
  private final Document document;
  private final Graph before;
  private final GraphBuilder graph;
  private final Topology topology;
  private final int n;

  /** Throws a {@link GraphBaseException} if the file has errors or its lists are unsound. */
  public Restructuring(Document document) {
    this.document = document;
    before = document.restore().graph();
    topology = Topology.of(before);
    graph = before.toBuilder();
    n = topology.n();
    if (document.audit().isTangled()) {
      throw new GraphBaseException(
          "The arc list of a spare vertex loops or joins another. Mend that first.");
    }
  }

  /** The graph before the change. */
  public Graph graph() {
    return before;
  }

  public boolean isDirected() {
    return Direction.isDirected(before.id(), topology);
  }

  /** Adds vertex number n, in front of the spare records. */
  public List<Edit> addVertex(String name) {
    String quoted = Renaming.quoted(name);
    graph.setInteger(Field.N, 0, n + 1L);
    return finish(Renumbering.inserting(n, quoted));
  }

  public List<Edit> addEdge(int from, int to, long length) {
    if (isDirected()) {
      link(unusedArcs(1), from, to, length);
    } else {
      int arc = unusedArcs(2);
      link(arc + 1, Math.max(from, to), Math.min(from, to), length);
      link(arc, Math.min(from, to), Math.max(from, to), length);
    }
    return finish(Renumbering.NONE);
  }

  /** Deletes the newest edge from one vertex to another. */
  public List<Edit> deleteEdge(int from, int to) {
    return deleteArc(newestArc(from, to));
  }

  public int newestArc(int from, int to) {
    for (int arc : Links.arcsOf(before, from)) {
      if (before.tip(arc) == to) {
        return arc;
      }
    }
    throw new GraphBaseException(
        "There is no "
            + (isDirected() ? "arc from " : "edge between ")
            + label(from)
            + (isDirected() ? " to " : " and ")
            + label(to)
            + ".");
  }

  /** Deletes the edge that an arc record belongs to. */
  public List<Edit> deleteArc(long arc) {
    delete(arcsOfEdge(arc));
    return finish(Renumbering.NONE);
  }

  /** Sets the length of the edge that an arc record belongs to, on both of its arcs. */
  public List<Edit> setLength(long arc, long length) {
    arcsOfEdge(arc).stream().forEach(one -> graph.setInteger(Field.LEN, one, length));
    return finish(Renumbering.NONE);
  }

  /** Gives each vertex its x and y, and adds those fields if they are unused. */
  public List<Edit> setPositions(long[] xs, long[] ys) {
    if (xs.length != n || ys.length != n) {
      throw new GraphBaseException(
          "Give a position for each of the " + Words.count(n, "vertex", "vertices") + ".");
    }
    setAll(Field.X, xs);
    setAll(Field.Y, ys);
    return finish(Renumbering.NONE);
  }

  private void setAll(Field field, long[] values) {
    FieldType type = before.utilTypes().typeOf(field);
    if (type != FieldType.UNUSED && type != FieldType.INTEGER) {
      throw new GraphBaseException(
          "Positions go into the vertex fields x and y, but "
              + field.label()
              + " is in use, with the type "
              + type.letter()
              + ".");
    }
    graph.setUtilTypes(graph.utilTypes().with(field, FieldType.INTEGER));
    for (int vertex = 0; vertex < n; vertex++) {
      graph.setInteger(field, vertex, values[vertex]);
    }
  }

  /** An arc record and, in an undirected graph, its mate. */
  private BitSet arcsOfEdge(long arc) {
    int owner = arc < before.arcRecords() ? document.audit().owner((int) arc) : Graph.NONE;
    if (owner == Graph.NONE) {
      throw new GraphBaseException(Reference.arc(arc) + " is in no vertex's list.");
    }
    BitSet arcs = new BitSet();
    arcs.set((int) arc);
    int mate = isDirected() ? Graph.NONE : Mates.ofArc(before, before::length, owner, (int) arc);
    if (mate != Graph.NONE) {
      arcs.set(mate);
    }
    return arcs;
  }

  /** Deletes a vertex with its arcs, in and out. Fields that pointed to any of them become 0. */
  public List<Edit> deleteVertex(int vertex) {
    BitSet doomed = new BitSet();
    for (int arc = 0; arc < before.arcRecords(); arc++) {
      int owner = document.audit().owner(arc);
      doomed.set(arc, owner == vertex || (owner != Graph.NONE && before.tip(arc) == vertex));
    }
    delete(doomed);
    graph.setInteger(Field.N, 0, n - 1L);
    return finish(Renumbering.removing(vertex));
  }

  private void link(int arc, int from, int to, long length) {
    graph.setPointer(Field.TIP, arc, to);
    graph.setPointer(Field.NEXT, arc, graph.firstArc(from));
    graph.setInteger(Field.LEN, arc, length);
    graph.setPointer(Field.ARCS, from, arc);
  }

  private void delete(BitSet doomed) {
    for (Field field : Field.values()) {
      int records =
          graph.utilTypes().typeOf(field) == FieldType.ARC ? graph.records(field.owner()) : 0;
      for (int record = 0; record < records; record++) {
        if (field.owner() == RecordKind.ARC && doomed.get(record)) {
          continue;
        }
        int arc = graph.pointer(field, record);
        while (arc != Graph.NONE && doomed.get(arc)) {
          arc = field.isUtility() ? Graph.NONE : before.next(arc);
        }
        graph.setPointer(field, record, arc);
      }
    }
    for (Field field : graph.utilTypes().fieldsOf(RecordKind.ARC)) {
      doomed.stream().forEach(arc -> empty(field, arc));
    }
  }

  private void empty(Field field, int record) {
    switch (graph.utilTypes().typeOf(field)) {
      case INTEGER -> graph.setInteger(field, record, 0);
      case STRING -> graph.setString(field, record, "");
      default -> graph.setPointer(field, record, Graph.NONE);
    }
  }

  /**
   * Finds or appends unused records. A pair starts at an even number, as Knuth's programs expect.
   */
  private int unusedArcs(int count) {
    BitSet used = new BitSet();
    List<Field> fields = before.utilTypes().fieldsOf(RecordKind.ARC);
    for (Field field : Field.values()) {
      int records =
          before.utilTypes().typeOf(field) == FieldType.ARC ? before.records(field.owner()) : 0;
      for (int record = 0; record < records; record++) {
        if (before.pointer(field, record) != Graph.NONE) {
          used.set(before.pointer(field, record));
        }
      }
    }
    IntPredicate free =
        arc ->
            arc >= before.arcRecords()
                || (!used.get(arc) && fields.stream().allMatch(field -> isEmpty(field, arc)));
    int arc = 0;
    while (!free.test(arc) || !free.test(arc + count - 1)) {
      arc += count;
    }
    graph.growTo(RecordKind.ARC, (long) arc + count);
    return arc;
  }

  private boolean isEmpty(Field field, int record) {
    return switch (before.utilTypes().typeOf(field)) {
      case INTEGER -> before.integer(field, record) == 0;
      case STRING -> before.bytes(field, record).length == 0;
      default -> before.pointer(field, record) == Graph.NONE;
    };
  }

  private List<Edit> finish(Renumbering renumbering) {
    // In a damaged file, the old m and the old checksum are what can bring the lost arcs back.
    boolean sealing =
        document.maySeal() || document.localReport().first(UncheckedChecksum.KIND) != null;
    long missing = sealing ? 0 : before.m() - document.audit().listedArcs();
    graph.setInteger(Field.M, 0, new ListAudit(graph, n, 0).listedArcs() + missing);
    if (isDirected()) {
      keepDirected(graph, n);
    }
    List<Edit> edits = new TextUpdate(document, before, graph.build(), renumbering).edits();
    return sealing ? ChecksumEdits.after(document, edits) : edits;
  }

  /** Marks the id of a directed graph, if its arcs no longer tell that it is one. */
  public static void keepDirected(GraphBuilder graph, int n) {
    if (Direction.isDirected(graph.id(), Topology.of(graph, n))) {
      return;
    }
    byte[] id = graph.bytes(Field.ID, 0);
    String marked = Direction.marked(Utf8.decode(id, 0, id.length));
    if (Utf8.encode(marked).length >= Format.MAX_ID) {
      throw new GraphBaseException(
          "After this change only the id could show that the graph is directed, and it has no room for \""
              + Direction.marked("").strip()
              + "\". Shorten the id first.");
    }
    graph.setId(marked);
  }

  private String label(int vertex) {
    return Reference.vertex(vertex).withName(before.name(vertex));
  }
}
