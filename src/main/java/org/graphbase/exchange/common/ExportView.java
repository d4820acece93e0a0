package org.graphbase.exchange.common;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.XmlText;
import org.graphbase.text.Reference;

/**
 * A graph as other formats see it: n vertices, and a list of edges or of arcs. It is undirected if
 * its arcs pair off into opposites of equal length. An edge goes by the record of its arc from the
 * lower vertex, so that no two parallel edges look like one that is listed both ways; the list has
 * the order of the records, so that an import lays them out again.
 */
public final class ExportView {
  /** Takes an edge, or an arc of a directed graph. */
  public interface EdgeAction {
    void take(int arc, int source, int target) throws IOException;
  }

  public final Graph graph;
  public final String formatTitle;
  public final Notes notes;
  public final FieldNames fieldNames;
  public final int n;
  public final boolean directed;

  private final Progress progress;
  private final int[] sources;
  private final int[] mates;
  private final int[] edges;

  /**
   * Prepares a graph for export. For a format without lengths, {@code byLength} is false, and arcs
   * pair off whatever their lengths.
   */
  public ExportView(
      Graph graph, String formatTitle, boolean byLength, Notes notes, Progress progress) {
    this(graph, formatTitle, byLength, FieldNames.NONE, notes, progress);
  }

  /** The same, with the names that the user gives to utility fields. */
  public ExportView(
      Graph graph,
      String formatTitle,
      boolean byLength,
      FieldNames fieldNames,
      Notes notes,
      Progress progress) {
    this.fieldNames = fieldNames;
    this.graph = graph;
    this.formatTitle = formatTitle;
    this.notes = notes;
    this.progress = progress;
    Topology topology = Topology.of(graph);
    n = topology.n();
    sources = topology.sources();
    boolean symmetric = !Direction.byArcsOrId(graph.id(), topology);
    mates = symmetric ? Mates.ofAll(graph, graph::length) : new int[sources.length];
    // Without lengths, only a self-loop of one arc can be left over, and it is an edge by itself.
    directed = !symmetric || (byLength && !Mates.haveEqualLengths(topology, mates, graph::length));
    if (directed) {
      Arrays.fill(mates, Graph.NONE);
    }
    if (directed && symmetric) {
      notes.add(
          "Wrote each arc by itself, since the arcs do not pair off into edges of one length.");
    }
    edges =
        IntStream.range(0, sources.length)
            .filter(arc -> isListed(arc) && edgeOf(arc) == arc)
            .toArray();
    noteRecordsOutside();
  }

  public int edgeCount() {
    return edges.length;
  }

  public void forEachEdge(EdgeAction action) throws IOException {
    for (int index = 0; index < edges.length; index++) {
      if (index % (1 << 14) == 0) {
        progress.report("Writing edges", index, edges.length);
      }
      action.take(edges[index], sources[edges[index]], graph.tip(edges[index]));
    }
  }

  /**
   * The edges, sorted, each as a long with an end in each half: the source in the upper half if
   * {@code ordered}, and otherwise the greater end.
   */
  public long[] sortedPairs(boolean ordered) {
    long[] pairs = new long[edges.length];
    for (int index = 0; index < edges.length; index++) {
      long source = sources[edges[index]];
      long target = graph.tip(edges[index]);
      pairs[index] = ordered || source > target ? source << 32 | target : target << 32 | source;
    }
    Arrays.sort(pairs);
    return pairs;
  }

  /**
   * Like the ordered {@link #sortedPairs}, but with both arcs of each edge that is no self-loop.
   */
  public long[] sortedArcs() {
    long[] pairs = sortedPairs(true);
    return directed
        ? pairs
        : LongStream.concat(
                Arrays.stream(pairs),
                Arrays.stream(pairs)
                    .filter(pair -> pair >> 32 != (int) pair)
                    .map(pair -> Long.rotateLeft(pair, 32)))
            .sorted()
            .toArray();
  }

  public int source(int arc) {
    return sources[arc];
  }

  /** Whether an arc record is in the list of one of the n vertices. */
  public boolean isListed(int arc) {
    return sources[arc] != Graph.NONE;
  }

  /** The opposite arc of an edge, or {@link Graph#NONE} in a directed graph. */
  public int mate(int arc) {
    return mates[arc];
  }

  public int edgeOf(int arc) {
    int mate = mates[arc];
    if (mate == Graph.NONE || sources[arc] < sources[mate]) {
      return arc;
    }
    return sources[arc] == sources[mate] ? Math.min(arc, mate) : mate;
  }

  public boolean hasParallels() {
    long[] pairs = sortedPairs(directed);
    return IntStream.range(1, pairs.length).anyMatch(at -> pairs[at] == pairs[at - 1]);
  }

  /**
   * Whether every arc list has its latest edge first. An import builds that order, so it then need
   * not be exported.
   */
  public boolean listsFollowEdges() {
    for (int arc = 0; arc < sources.length; arc++) {
      int next = isListed(arc) ? graph.next(arc) : Graph.NONE;
      if (next != Graph.NONE && edgeOf(next) >= edgeOf(arc) && edgeOf(next) != arc) {
        return false;
      }
    }
    return true;
  }

  /** Whether any length is other than 1, which is what an import gives an edge without one. */
  public boolean hasLengths() {
    return Arrays.stream(edges).anyMatch(arc -> graph.length(arc) != 1);
  }

  /**
   * A different text for each vertex: its name, if the format can take that as it is and no earlier
   * vertex has it, and otherwise something like it that ends in the vertex's reference.
   */
  public String[] distinctNames(UnaryOperator<String> allowed) {
    return distinct(allowed, false);
  }

  /**
   * Like {@link #distinctNames}, for a format that has no other place for a name: the reference is
   * added only where the changed name is taken, and each change is noted.
   */
  public String[] changedNames(UnaryOperator<String> allowed) {
    String[] names = distinct(allowed, true);
    for (int vertex = 0; vertex < n; vertex++) {
      String name = graph.name(vertex);
      String changed = names[vertex];
      if (!changed.equals(name)) {
        notes.count(
            "Changed {} that the file could not hold or tell apart",
            "name",
            () -> Notes.quoted(name) + " became " + Notes.quoted(changed));
      }
    }
    return names;
  }

  private String[] distinct(UnaryOperator<String> allowed, boolean tryBare) {
    String[] names = new String[n];
    Set<String> taken = new HashSet<>();
    for (int vertex = 0; vertex < n; vertex++) {
      String name = graph.name(vertex);
      if (!name.isBlank() && allowed.apply(name).equals(name) && taken.add(name)) {
        names[vertex] = name;
      }
    }
    for (int vertex = 0; vertex < n; vertex++) {
      if (names[vertex] == null) {
        String like = graph.name(vertex).isBlank() ? "" : allowed.apply(graph.name(vertex));
        String reference = Reference.vertex(vertex).toString();
        String name = like.isEmpty() ? reference : like + "_" + reference;
        if (tryBare && !like.isEmpty() && !taken.contains(like)) {
          name = like;
        }
        while (!taken.add(name)) {
          name += "_";
        }
        names[vertex] = name;
      }
    }
    return names;
  }

  /** Notes the loss of the names, in a format that numbers vertices from 0 or 1. */
  public void dropNames(int first) {
    for (int vertex = 0; vertex < n; vertex++) {
      String name = graph.name(vertex);
      int number = vertex + first;
      if (!name.isEmpty() && !name.equals(Integer.toString(number))) {
        notes.count(
            "Dropped {}, since " + formatTitle + " only numbers vertices",
            "name",
            () -> Notes.quoted(name) + " became " + number);
      }
    }
  }

  public void dropId() {
    if (!graph.id().isEmpty()) {
      notes.add("Dropped the graph's id, " + Notes.quoted(graph.id()) + ".");
    }
  }

  /** Notes the loss of the lengths, in a format without. */
  public void dropLengths() {
    if (hasLengths()) {
      notes.add("Dropped the lengths, which " + formatTitle + " cannot hold.");
    }
  }

  /** Notes the loss of the order within the lists, where an import would not restore it anyway. */
  public void dropListOrder() {
    if (!listsFollowEdges()) {
      notes.add("Dropped the order of the arcs in their lists, which GraphML would keep.");
    }
  }

  /** Notes the loss of all that an {@link ExportFields} would keep. */
  public void dropUtilityFields() {
    dropListOrder();
    for (Field field : Field.values()) {
      if (field.isUtility() && graph.utilTypes().fieldsOf(field.owner()).contains(field)) {
        notes.drop("utility field", field.label());
      }
    }
  }

  private void noteRecordsOutside() {
    for (int vertex = n; vertex < graph.vertexRecords(); vertex++) {
      noteIfUsed(RecordKind.VERTEX, vertex, "Dropped {} beyond the first n");
    }
    for (int arc = 0; arc < sources.length; arc++) {
      if (!isListed(arc)) {
        noteIfUsed(RecordKind.ARC, arc, "Dropped {} that no vertex lists");
      }
    }
  }

  private void noteIfUsed(RecordKind kind, int record, String sentence) {
    for (Field field : graph.utilTypes().fieldsOf(kind)) {
      boolean used =
          switch (graph.utilTypes().typeOf(field)) {
            case INTEGER -> graph.integer(field, record) != 0;
            case STRING -> graph.bytes(field, record).length > 0;
            case VERTEX, ARC -> graph.pointer(field, record) != Graph.NONE;
            case UNUSED -> false;
          };
      if (used) {
        notes.count(
            sentence,
            kind.label() + " record",
            () -> new Reference(kind == RecordKind.VERTEX, record).toString());
        return;
      }
    }
  }

  /** A text for XML, with a note if that changes it. */
  public String inXml(String text) {
    if (XmlText.loses(text)) {
      notes.count(
          "Put ? for the control characters in {}, since XML has none",
          "string",
          () -> Notes.quoted(text));
    }
    return XmlText.escaped(text);
  }

  /** An id for each vertex that is a valid XML name token, and differs from all the others. */
  public String[] tokens() {
    Pattern notToken = Pattern.compile("[^\\w.:-]");
    return distinctNames(name -> notToken.matcher(name).replaceAll("_"));
  }
}
