package org.graphbase.exchange;

import java.util.List;
import org.graphbase.graph.Graph;

/**
 * A graph from another format.
 *
 * @param graph laid out as the C library would build it
 * @param notes a sentence for each kind of thing that was dropped, changed or guessed
 */
public record Imported(Graph graph, List<String> notes) {}
