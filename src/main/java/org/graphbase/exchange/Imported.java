package org.graphbase.exchange;

import java.util.List;
import org.graphbase.graph.Graph;

/**
 * A graph from another format.
 *
 * @param graph laid out as the C library would build it
 * @param notes a sentence for each kind of thing that was dropped, changed or guessed
 * @param reading what was read, such as "Read an edge list: 5 vertices, 6 undirected edges"
 * @param fields the attribute that each utility field came from, as {@link
 *     ExportOptions#withFields} takes it
 */
public record Imported(Graph graph, List<String> notes, String reading, String fields) {
  /** A graph with no account of its reading. */
  public Imported(Graph graph, List<String> notes) {
    this(graph, notes, "", "");
  }
}
