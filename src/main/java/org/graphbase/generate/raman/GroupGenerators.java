package org.graphbase.generate.raman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.generate.plan.BuildContext;

/**
 * The p + 1 matrices that move the vertices of a Ramanujan graph along its edges. Their order is
 * that of GB_RAMAN, since an arc records the number of its matrix.
 */
final class GroupGenerators {
  static final int BYTES_EACH = 48;

  /**
   * The matrix with the rows (a, b) and (c, d), modulo q.
   *
   * @param inverse the number of its inverse among the generators
   */
  record Move(int a, int b, int c, int d, int inverse) {}

  /** A quaternion's parts i, j and k. */
  private record Imaginary(long i, long j, long k) {}

  // The permutations and signs to try on three sorted numbers, up to negating all. 1 stands for the
  // least, and 3 for the greatest.
  private static final int[][] SORTED = {{1, 2, 3}, {-1, 2, 3}, {-1, -2, 3}, {1, -2, 3}};
  private static final int[][] MIDDLE_FIRST = {
    {2, 1, 3}, {-2, 1, 3}, {2, 3, 1}, {-2, 3, 1}, {2, -1, 3}, {-2, -1, 3}, {2, 3, -1}, {-2, 3, -1}
  };
  private static final int[][] GREATEST_BEFORE_MIDDLE = {
    {1, 3, 2}, {3, 1, 2}, {-1, 3, 2}, {-1, 3, -2}, {3, -1, 2}, {3, -1, -2}, {1, 3, -2}, {3, 1, -2}
  };
  private static final int[][] REVERSED = {{3, 2, 1}, {3, -2, 1}, {3, 2, -1}, {3, -2, -1}};

  private final Residues field;
  private final List<Move> moves = new ArrayList<>();

  /** Two numbers whose squares add up to -1, with which matrices can act as quaternions do. */
  private final long g;

  private final long h;

  private GroupGenerators(Residues field) {
    this.field = field;
    int square = field.q - 1;
    while (!field.isSquare(square)) {
      square--;
    }
    g = field.root(square);
    h = field.root(-1 - square);
  }

  static List<Move> of(long p, Residues field, BuildContext context) {
    GroupGenerators generators = new GroupGenerators(field);
    if (p == 2) {
      generators.addChius();
    } else {
      generators.addQuaternionsOfNorm(p, context);
    }
    return generators.moves;
  }

  /** Whether the matrices for p = 2 exist. */
  static boolean allowsTwo(Residues field) {
    return field.isSquare(-2) && field.isSquare(13);
  }

  /** Patrick Chiu's matrices for cubic graphs. */
  private void addChius() {
    long s = field.root(-2);
    long t = s * field.root(13);
    add(1, 0, 0, -1, 0);
    add(2 + s, t, t, 2 - s, 2);
    add(2 - s, -t, -t, 2 + s, 1);
  }

  /**
   * Of the 8(p + 1) ways to write p as a sum of four squares, takes those in which the real part is
   * the one whose parity differs from the others', and is not negative.
   */
  private void addQuaternionsOfNorm(long p, BuildContext context) {
    long parity = p % 4 == 1 ? 0 : 1;
    context.stage("finding the permutations", (long) Math.sqrt((double) p) / 2 + 1);
    for (long real = 1 - parity; real * real < p; real += 2) {
      long rest = p - real * real;
      for (long least = parity; 3 * least * least <= rest; least += 2) {
        for (long middle = least; least * least + 2 * middle * middle <= rest; middle += 2) {
          long square = rest - least * least - middle * middle;
          long greatest = (long) Math.sqrt((double) square);
          if (greatest * greatest == square) {
            for (Imaginary part : arrangements(least, middle, greatest)) {
              addWithConjugate(real, part);
            }
          }
          context.step(1);
        }
      }
      context.advance();
    }
  }

  private static Set<Imaginary> arrangements(long... sorted) {
    List<int[]> patterns = new ArrayList<>(List.of(SORTED));
    if (sorted[0] < sorted[1]) {
      patterns.addAll(List.of(MIDDLE_FIRST));
    }
    if (sorted[1] < sorted[2]) {
      patterns.addAll(List.of(GREATEST_BEFORE_MIDDLE));
    }
    if (sorted[0] < sorted[1] && sorted[1] < sorted[2]) {
      patterns.addAll(List.of(REVERSED));
    }
    Set<Imaginary> distinct = new LinkedHashSet<>();
    for (int[] pattern : patterns) {
      long[] parts = new long[3];
      Arrays.setAll(parts, at -> Integer.signum(pattern[at]) * sorted[Math.abs(pattern[at]) - 1]);
      distinct.add(new Imaginary(parts[0], parts[1], parts[2]));
    }
    return distinct;
  }

  /** The conjugate is the inverse. Without a real part it is the same map, and is not added. */
  private void addWithConjugate(long real, Imaginary part) {
    long diagonal = g * part.i + h * part.k;
    long across = g * part.k - h * part.i;
    int number = moves.size();
    int inverse = real == 0 ? number : number + 1;
    add(real + diagonal, across + part.j, across - part.j, real - diagonal, inverse);
    if (real != 0) {
      add(real - diagonal, -across - part.j, part.j - across, real + diagonal, number);
    }
  }

  private void add(long a, long b, long c, long d, int inverse) {
    moves.add(
        new Move(field.reduce(a), field.reduce(b), field.reduce(c), field.reduce(d), inverse));
  }
}
