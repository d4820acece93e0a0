package org.graphbase.format;

import org.graphbase.graph.Graph;
import org.graphbase.text.FreeText;

/**
 * A graph with the free text around it in its file, which a re-save keeps.
 *
 * @param comments the lines before the header, each with its line end
 * @param trailer the text after the checksum line
 */
public record GraphFile(byte[] comments, Graph graph, byte[] trailer) {
  /**
   * A graph with the free text that it carries, which is none unless it came from {@link #whole}.
   */
  public static GraphFile of(Graph graph) {
    return new GraphFile(graph.freeText().comments(), graph, graph.freeText().trailer());
  }

  /** The graph, carrying the free text with it. */
  public Graph whole() {
    return graph.withFreeText(new FreeText(comments, trailer));
  }
}
