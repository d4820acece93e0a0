package org.graphbase.format;

import org.graphbase.graph.Graph;

/**
 * A graph with the free text around it in its file, which a re-save keeps.
 *
 * @param comments the lines before the header, each with its line end
 * @param trailer the text after the checksum line
 */
public record GraphFile(byte[] comments, Graph graph, byte[] trailer) {
  public static GraphFile of(Graph graph) {
    return new GraphFile(new byte[0], graph, new byte[0]);
  }
}
