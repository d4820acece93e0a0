package org.graphbase.graph;

/**
 * An edge of an undirected graph, or an arc of a directed one.
 *
 * @param arc the record of the arc that leads from {@code from} to {@code to}. It tells parallel
 *     edges apart, and holds the utility fields.
 * @param from the vertex that the arc leaves; in an undirected graph, the lower-numbered end
 * @param to the vertex that the arc leads to
 * @param length the arc's length
 */
public record Edge(int arc, int from, int to, long length) {}
