package org.graphbase.exchange.builder;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.io.Gzip;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Collects the vertices and edges that a reader finds, and then lays them out as the C library
 * would.
 */
public final class ImportBuilder {
  /** An edge that came before one of its nodes. */
  private record Early(int edge, String source, String target) {}

  public final ImportSettings settings;
  public final Notes notes;
  public final ImportedVertices vertices;
  public final ImportedAttributes edgeAttributes = new ImportedAttributes("edge attribute");
  public final ImportedAttributes graphAttributes = new ImportedAttributes("graph attribute");
  public final ImportedLengths lengths;
  final Respeller respeller;

  private final Progress progress;
  private final ImportedEdges edges = new ImportedEdges();
  private final List<Early> early = new ArrayList<>();
  private List<String> naming = List.of("name", "label");
  private FieldNames fieldNames = FieldNames.NONE;
  private @Nullable String id;
  private boolean heedsDirected;
  private boolean assumesEdges;
  private boolean listsOnce;
  private boolean loopsAreEdges;

  public ImportBuilder(ImportSettings settings, int fileSize, Notes notes, Progress progress) {
    this.settings = settings;
    this.notes = notes;
    this.progress = progress;
    vertices = new ImportedVertices(fileSize);
    lengths = new ImportedLengths(edgeAttributes, settings, notes);
    respeller = new Respeller(settings.unicode, notes);
  }

  public void setId(String id) {
    this.id = id;
  }

  /** Sets the attributes that name a vertex, the best first. */
  public void nameBy(String... attributes) {
    naming = List.of(attributes);
  }

  /**
   * Whether the edges are arcs, in a format whose files need not say.
   *
   * @param stated what this file says, or null
   */
  public boolean isDirected(@Nullable Boolean stated) {
    heedsDirected = true;
    assumesEdges = stated == null && !settings.directed && !settings.undirected;
    return settings.directed || (stated != null && stated);
  }

  /**
   * Declares that the file lists each edge once, so that one listed both ways is two parallel
   * edges.
   */
  public void listsEachEdgeOnce() {
    listsOnce = true;
  }

  /**
   * Declares that the file lists an undirected graph as arcs both ways, but each self-loop only
   * once.
   */
  public void listsEachLoopOnce() {
    loopsAreEdges = true;
  }

  /** Whether an edge attribute can matter. A reader need not keep the values of any other. */
  public boolean wants(String attribute) {
    return ImportedLengths.rank(attribute) >= 0
        || isAskedFor(attribute)
        || graphAttributes.find(FieldNames.TYPES) != null;
  }

  /** Whether the user has named an attribute, for the lengths or for a field. */
  public boolean isAskedFor(String attribute) {
    return attribute.equalsIgnoreCase(settings.lengthFrom) || settings.fields.mentions(attribute);
  }

  /** Makes room for {@code more} edges, or refuses them if they pass the limit or the heap. */
  public void expectEdges(long more, int line) {
    edges.expect(more, line);
  }

  /** Reserves room for an estimated number of further edges, if the heap has plenty. */
  public void guessEdges(long more) {
    edges.guess(more);
  }

  public int edgeCount() {
    return edges.count;
  }

  /** Adds an edge or an arc, and returns its number. */
  public int edge(int source, int target, boolean isArc, int line) {
    if (edges.count % (1 << 14) == 0) {
      progress.report("Reading edges", edges.count, 0);
    }
    return edges.add(source, target, isArc, line);
  }

  /** Adds an edge between nodes that the file declares, before it or after. */
  public int edge(String source, String target, boolean isArc, int line) {
    int from = vertices.find(source);
    int to = vertices.find(target);
    int edge = edge(from, to, isArc, line);
    if (from == ImportedVertices.UNKNOWN || to == ImportedVertices.UNKNOWN) {
      early.add(new Early(edge, source, target));
    }
    return edge;
  }

  /** Makes every edge an arc, for a file that may state its direction last. */
  public void directAll() {
    edges.directed.set(0, edges.count);
  }

  /** Takes 1 from both ends of every edge, for a file that turns out to number from 1. */
  public void lowerAllEnds() {
    for (int edge = 0; edge < edges.count; edge++) {
      edges.sources[edge]--;
      edges.targets[edge]--;
    }
  }

  public Graph build() {
    for (Early edge : early) {
      edges.sources[edge.edge] = declared(edge.source, edge.edge);
      edges.targets[edge.edge] = declared(edge.target, edge.edge);
    }
    GraphBuilder graph = GraphBuilder.withVertices(vertices.count());
    String name = takeGraphValue("name");
    name = name != null ? name : id;
    respeller.store(graph, Field.ID, 0, name != null ? name : respeller.respelt(fileStem()));
    ImportedNames.store(this, naming, graph);
    edges.lengths = lengths.read(edges.count, edges.lines);
    settleDirection();
    edges.layOut(graph);
    if (edges.laidArcs > 0 && edges.laidEdges > 0 && edges.twins.length == 0) {
      notes.add(
          "The file mixes edges and arcs, so each edge became two opposite arcs. To make edges of"
              + " all, ",
          Advice.UNDIRECTED);
    }
    storeAttributes(graph);
    return graph.build();
  }

  /** What was built, such as {@code 5 vertices, 6 undirected edges, lengths from "weight"}. */
  public Note summary() {
    List<String> parts = new ArrayList<>();
    parts.add(Words.count(vertices.count(), "vertex", "vertices"));
    if (edges.laidEdges > 0 || edges.laidArcs == 0) {
      parts.add(Words.count(edges.laidEdges, edges.laidEdges == 0 ? "edge" : "undirected edge"));
    }
    if (edges.laidArcs > 0) {
      parts.add(Words.count(edges.laidArcs, "directed arc"));
    }
    if (!lengths.origin().isEmpty()) {
      parts.add("lengths from " + lengths.origin());
    }
    boolean open = assumesEdges && edges.laidEdges > 0 && edges.twins.length == 0;
    return (open ? new Note(". If they are arcs, ", Advice.DIRECTED) : new Note(""))
        .after(String.join(", ", parts));
  }

  /** The attribute that each utility field came from. */
  public FieldNames fieldNames() {
    return fieldNames;
  }

  private void settleDirection() {
    boolean arcs = !edges.directed.isEmpty();
    if (settings.directed && !heedsDirected && !arcs) {
      notes.add("Kept the edges undirected, as the file says that they are.");
    }
    if (arcs) {
      new OppositePairs(edges, vertices.count(), notes).settleArcs(settings, loopsAreEdges);
    } else if (!listsOnce && !settings.parallel) {
      new OppositePairs(edges, vertices.count(), notes).settleEdges(assumesEdges);
    }
  }

  private void storeAttributes(GraphBuilder graph) {
    ListOrder.restore(graph, edges, edgeAttributes);
    FieldChoice choice = new FieldChoice(this);
    if (!choice.attributes.isEmpty()) {
      new UtilityAttributes(this, edges, graph).store(choice);
      fieldNames = new FieldNames(choice.attributes, List.of());
    }
    takeIfSerial(edgeAttributes.find("id"));
    takeIfSerial(edgeAttributes.find("key"));
    vertices.attributes.dropUntaken(notes);
    edgeAttributes.dropUntaken(notes);
    graphAttributes.dropUntaken(notes);
  }

  /**
   * Marks an attribute as used if it merely numbers the edges, so that dropping it is not reported
   * as a loss.
   */
  private static void takeIfSerial(@Nullable AttributeColumn ids) {
    if (ids != null && !ids.taken && ids.size() > 0) {
      ids.taken = true;
      for (int entry = 0; entry < ids.size() && ids.taken; entry++) {
        String text = ids.natural(entry) < 0 ? ids.text(entry) : "0";
        ids.taken = Numbers.isInteger(text.startsWith("e") ? text.substring(1) : text);
      }
    }
  }

  ImportedAttributes attributesOf(RecordKind kind) {
    return switch (kind) {
      case GRAPH -> graphAttributes;
      case VERTEX -> vertices.attributes;
      case ARC -> edgeAttributes;
    };
  }

  @Nullable String takeGraphValue(String attribute) {
    AttributeColumn column = graphAttributes.take(attribute);
    int entry = column == null ? AttributeColumn.ABSENT : column.entries(1)[0];
    return column == null || entry == AttributeColumn.ABSENT ? null : column.text(entry);
  }

  private String fileStem() {
    String name = settings.fileName == null ? "imported" : Gzip.plainName(settings.fileName);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private int declared(String node, int edge) {
    int vertex = vertices.find(node);
    if (vertex == ImportedVertices.UNKNOWN) {
      throw Faults.at(
          edges.lines[edge], "the edge ends at " + Notes.quoted(node) + ", which is no node's id.");
    }
    return vertex;
  }
}
