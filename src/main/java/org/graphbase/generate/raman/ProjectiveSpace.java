package org.graphbase.generate.raman;

import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.raman.GroupGenerators.Move;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;

/** The vertices of a Ramanujan graph: things that invertible matrices modulo q permute. */
abstract sealed class ProjectiveSpace {
  final Residues field;
  final int q;

  private ProjectiveSpace(Residues field) {
    this.field = field;
    q = field.q;
  }

  /** The vertices for a type from 1 to 4. */
  static ProjectiveSpace of(long type, Residues field) {
    if (type == 1) {
      return new LinePoints(field);
    }
    return type == 2 ? new PointPairs(field) : new MatrixClasses(field, type == 3);
  }

  abstract long size();

  abstract Legend legend();

  /** Gives the vertices their names and utility fields. */
  abstract void label(GraphBuilder graph, BuildContext context);

  /** Where a matrix takes a labelled vertex. */
  abstract int image(GraphData graph, int vertex, Move move);

  /** The point (az + b) / (cz + d). */
  final int transformed(long z, Move move) {
    return z == q
        ? field.divide(move.a(), move.c())
        : field.divide(move.a() * z + move.b(), move.c() * z + move.d());
  }

  final String name(int point) {
    return point == q ? "INF" : Integer.toString(point);
  }

  /** Type 1: the residues and infinity. */
  private static final class LinePoints extends ProjectiveSpace {
    LinePoints(Residues field) {
      super(field);
    }

    @Override
    long size() {
      return q + 1L;
    }

    @Override
    Legend legend() {
      return Legends.RAMAN_POINTS;
    }

    @Override
    void label(GraphBuilder graph, BuildContext context) {
      for (int point = 0; point <= q; point++) {
        graph.setName(point, name(point));
        graph.setInteger(Field.X, point, point);
      }
    }

    @Override
    int image(GraphData graph, int vertex, Move move) {
      return transformed(vertex, move);
    }
  }

  /** Type 2: the pairs of points, in lexicographic order. */
  private static final class PointPairs extends ProjectiveSpace {
    PointPairs(Residues field) {
      super(field);
    }

    @Override
    long size() {
      return q * (q + 1L) / 2;
    }

    @Override
    Legend legend() {
      return Legends.RAMAN_PAIRS;
    }

    @Override
    void label(GraphBuilder graph, BuildContext context) {
      for (int low = 0; low < q; low++) {
        for (int high = low + 1; high <= q; high++) {
          int vertex = vertex(low, high);
          graph.setName(vertex, "{" + low + "," + name(high) + "}");
          graph.setInteger(Field.X, vertex, low);
          graph.setInteger(Field.Y, vertex, high);
          context.advance();
        }
      }
    }

    @Override
    int image(GraphData graph, int vertex, Move move) {
      int one = transformed(graph.integer(Field.X, vertex), move);
      int other = transformed(graph.integer(Field.Y, vertex), move);
      return vertex(Math.min(one, other), Math.max(one, other));
    }

    private int vertex(long low, long high) {
      return (int) (low * (2L * q - 1 - low) / 2 + high - 1);
    }
  }

  /**
   * Types 3 and 4: the matrices up to a factor, scaled to a bottom row of (1, z) or (0, 1). They
   * are ordered by z, by the top entry that is free, and by the determinant. In type 3 the
   * determinant is a square, and its root gives the order.
   */
  private static final class MatrixClasses extends ProjectiveSpace {
    private final boolean special;
    private final int determinants;

    MatrixClasses(Residues field, boolean special) {
      super(field);
      this.special = special;
      determinants = special ? (q - 1) / 2 : q - 1;
    }

    @Override
    long size() {
      return (q + 1L) * q * determinants;
    }

    @Override
    Legend legend() {
      return Legends.RAMAN_MATRICES;
    }

    @Override
    void label(GraphBuilder graph, BuildContext context) {
      for (int vertex = 0; vertex < size(); vertex++) {
        int ratio = vertex / determinants / q;
        int free = vertex / determinants % q;
        long place = vertex % determinants + 1L;
        int determinant = field.reduce(special ? place * place : place);
        int left = ratio == q ? determinant : free;
        int right = ratio == q ? free : field.reduce((long) free * ratio - determinant);
        graph.setName(
            vertex, "(" + left + "," + right + (ratio == q ? ";0,1)" : ";1," + ratio + ")"));
        graph.setInteger(Field.X, vertex, left);
        graph.setInteger(Field.Y, vertex, right);
        graph.setInteger(Field.Z, vertex, ratio);
        context.advance();
      }
    }

    @Override
    int image(GraphData graph, int vertex, Move move) {
      long a = graph.integer(Field.X, vertex);
      long b = graph.integer(Field.Y, vertex);
      long ratio = graph.integer(Field.Z, vertex);
      long c = ratio == q ? 0 : 1;
      long d = ratio == q ? 1 : ratio;
      return vertex(
          a * move.a() + b * move.c(),
          a * move.b() + b * move.d(),
          c * move.a() + d * move.c(),
          c * move.b() + d * move.d());
    }

    private int vertex(long a, long b, long c, long d) {
      int ratio = field.divide(d, c);
      long scale = ratio == q ? d : c;
      int free = field.divide(ratio == q ? b : a, scale);
      int determinant = field.divide(a * d - b * c, scale * scale);
      int place = special ? field.root(determinant) : determinant;
      return (ratio * q + free) * determinants + place - 1;
    }
  }
}
