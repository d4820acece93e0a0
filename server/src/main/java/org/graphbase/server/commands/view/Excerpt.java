package org.graphbase.server.commands.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.graphbase.graph.Graph;

/** The part of a graph that is drawn: all of a small one, and a neighbourhood of a large one. */
record Excerpt(NavigableSet<Integer> vertices, NavigableSet<Integer> lines) {
  /** Past these a drawing is slow to lay out, and too crowded to read. */
  static final int MAX_VERTICES = 400;

  static final int MAX_LINES = 2000;
  static final int NEAR_VERTICES = 85;
  static final int NEAR_LINES = 400;

  static boolean holdsAll(Sketch sketch) {
    return sketch.n() <= MAX_VERTICES && sketch.lineCount() <= MAX_LINES;
  }

  static Excerpt all(Sketch sketch) {
    Excerpt all = new Excerpt(new TreeSet<>(), new TreeSet<>());
    for (int vertex = 0; vertex < sketch.n(); vertex++) {
      all.vertices.add(vertex);
      Arrays.stream(sketch.linesAt(vertex)).forEach(all.lines::add);
    }
    return all;
  }

  /**
   * The vertices nearest to one, breadth first. The lines that reach them come before the rest, so
   * that the limit on lines never cuts the picture apart.
   *
   * @param wanted a line at that vertex which must be shown, or NONE
   */
  static Excerpt around(Sketch sketch, int centre, int wanted) {
    Excerpt near = new Excerpt(new TreeSet<>(Set.of(centre)), new TreeSet<>());
    List<Integer> queue = new ArrayList<>(List.of(centre));
    if (wanted != Graph.NONE) {
      near.lines.add(wanted);
      near.reach(sketch.otherEnd(wanted, centre), wanted, queue);
    }
    for (int head = 0; head < queue.size(); head++) {
      int vertex = queue.get(head);
      for (int line : sketch.linesAt(vertex)) {
        near.reach(sketch.otherEnd(line, vertex), line, queue);
      }
    }
    for (int vertex : queue) {
      for (int line : sketch.linesAt(vertex)) {
        if (near.lines.size() < NEAR_LINES
            && near.vertices.contains(sketch.otherEnd(line, vertex))) {
          near.lines.add(line);
        }
      }
    }
    return near;
  }

  /** Whether a vertex has lines that are left out. */
  boolean isCutAt(Sketch sketch, int vertex) {
    return !Arrays.stream(sketch.linesAt(vertex)).allMatch(lines::contains);
  }

  private void reach(int vertex, int line, List<Integer> queue) {
    if (vertices.size() < NEAR_VERTICES && vertices.add(vertex)) {
      lines.add(line);
      queue.add(vertex);
    }
  }
}
