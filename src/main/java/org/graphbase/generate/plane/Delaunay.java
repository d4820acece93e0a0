package org.graphbase.generate.plane;

import org.graphbase.generate.plan.BuildContext;

/**
 * The Delaunay triangulation, made by inserting the points in order and flipping edges (Guibas,
 * Knuth and Sharir, 1992). A point is located by a walk from a landmark. An extra point at infinity
 * is joined to the convex hull, so every face is a triangle.
 *
 * <p>Edge k has the half-edges 2k and 2k + 1, each with a triangle on its left. The edges' numbers
 * are the order in which a graph gets them, so they are GB_PLANE's: an insertion makes three edges,
 * starting at the tip of its triangle's <i>leading</i> half-edge, and a flipped edge keeps its
 * number. In an infinite triangle the half-edge to infinity leads.
 */
final class Delaunay {
  static final int BYTES_PER_POINT = 6 * (2 * Integer.BYTES + 1) + 5 * Integer.BYTES;

  private final Sites sites;
  private final int infinity;
  private final int[] tips;
  private final int[] nexts;
  private final boolean[] leading;

  /** For each point, a half-edge that ends there. */
  private final int[] entering;

  private int edges;

  /** Triangulates two points or more. */
  Delaunay(Sites sites, BuildContext context) {
    this.sites = sites;
    infinity = sites.count();
    tips = new int[6 * (sites.count() - 1)];
    nexts = new int[tips.length];
    leading = new boolean[tips.length];
    entering = new int[sites.count() + 1];
    context.stage("triangulating", sites.count());
    int first = newEdge(0, 1);
    int out = newEdge(1, infinity);
    int back = newEdge(infinity, 0);
    triangle(out, back, first);
    triangle(mate(back), mate(out), mate(first));
    int[] landmarks = Landmarks.of(sites);
    for (int point = 2; point < sites.count(); point++) {
      insert(point, locate(point, landmarks[point], context));
      context.advance();
    }
  }

  int edges() {
    return edges;
  }

  /** The lower end of an edge. */
  int start(int edge) {
    return Math.min(tips[2 * edge], tips[2 * edge + 1]);
  }

  /** The higher end of an edge; the number of points if that is infinity. */
  int end(int edge) {
    return Math.max(tips[2 * edge], tips[2 * edge + 1]);
  }

  /**
   * The leading half-edge of the triangle that holds a point. Outside the hull, that is the
   * infinite triangle on the first of the hull's edges that face the point.
   */
  private int locate(int point, int landmark, BuildContext context) {
    int side = entering[landmark];
    while (tips[side] == infinity || tips[mate(side)] == infinity) {
      side = nexts[side];
    }
    side = faces(side, point) ? side : mate(side);
    while (tips[nexts[side]] != infinity) {
      int second = nexts[side];
      int third = nexts[second];
      if (!faces(second, point)) {
        side = mate(second);
      } else if (!faces(third, point)) {
        side = mate(third);
      } else {
        return leading[side] ? side : leading[second] ? second : third;
      }
      context.step(1);
    }
    while (faces(hullBefore(side), point)) {
      side = hullBefore(side);
    }
    return nexts[side];
  }

  /** Splits the triangle of a leading half-edge in three, and restores the empty circles. */
  private void insert(int point, int first) {
    int second = nexts[first];
    int third = nexts[second];
    int toFirst = newEdge(point, tips[first]);
    int toSecond = newEdge(point, tips[second]);
    int toThird = newEdge(point, tips[third]);
    triangle(first, mate(toFirst), toThird);
    triangle(toFirst, second, mate(toSecond));
    triangle(third, mate(toThird), toSecond);
    int last = tips[first] == infinity ? extendHull(point, first) : tips[second];
    for (int side = third; ; ) {
      int beyond = nexts[mate(side)];
      if (tips[beyond] != infinity
          && sites.encircles(tips[beyond], tips[side], tips[mate(side)], point)) {
        flip(side, point);
        side = beyond;
      } else if (tips[side] == last) {
        return;
      } else {
        side = nexts[mate(nexts[side])];
      }
    }
  }

  /** Joins a new point of the hull to the later points that it sees, and returns the last. */
  private int extendHull(int point, int toInfinity) {
    int ray = toInfinity;
    while (faces(nexts[mate(ray)], point)) {
      int nextRay = nexts[nexts[mate(ray)]];
      flip(ray, point);
      ray = nextRay;
    }
    return tips[mate(ray)];
  }

  /** Replaces the side opposite a point by the other diagonal of the two triangles beside it. */
  private void flip(int side, int point) {
    int toPoint = nexts[side];
    int fromPoint = nexts[toPoint];
    int toFar = nexts[mate(side)];
    int fromFar = nexts[toFar];
    tips[side] = point;
    tips[mate(side)] = tips[toFar];
    triangle(toFar, side, fromPoint);
    if (tips[fromFar] == infinity) {
      triangle(fromFar, toPoint, mate(side));
    } else {
      triangle(mate(side), fromFar, toPoint);
    }
  }

  private int hullBefore(int side) {
    return nexts[nexts[mate(nexts[nexts[side]])]];
  }

  /** Whether a point lies to the left of a finite half-edge. */
  private boolean faces(int side, int point) {
    return sites.turnsLeft(tips[mate(side)], tips[side], point);
  }

  private int newEdge(int from, int to) {
    int side = 2 * edges++;
    tips[side] = to;
    tips[mate(side)] = from;
    return side;
  }

  /** Makes a triangle of three half-edges, of which the first leads. */
  private void triangle(int first, int second, int third) {
    follow(first, second, true);
    follow(second, third, false);
    follow(third, first, false);
  }

  private void follow(int side, int next, boolean leads) {
    nexts[side] = next;
    leading[side] = leads;
    entering[tips[side]] = side;
  }

  private static int mate(int side) {
    return side ^ 1;
  }
}
