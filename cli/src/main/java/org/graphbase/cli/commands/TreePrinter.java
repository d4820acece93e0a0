package org.graphbase.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.graphbase.cli.console.Console;
import org.graphbase.graph.Graph;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.graphbase.trees.TreeListing;

/**
 * Prints a listing of trees. Its lines end in a line feed on every system, as a saved file's do.
 */
final class TreePrinter implements TreeListing.Visitor {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int BLOCK = 1 << 16;

  /**
   * Extra room at the buffer's end: one line of changes, and the 8 bytes that writing a number
   * stores.
   */
  private static final int SLACK = 64;

  /** Numbers from this one on have too many digits for an entry of {@link #spellings}. */
  private static final int UNSPELT = 10_000_000;

  private final Console console;

  private final boolean full;
  private long wanted;

  /**
   * Whether the output may show on a terminal, where the progress line must be erased before each
   * write.
   */
  private final boolean mayReachScreen = !new File("/dev/stdout").isFile();

  /**
   * Each edge's number in ASCII, packed in a long: the digits from the lowest byte up, and their
   * count in the highest byte.
   */
  private final long[] spellings;

  private final byte[] buffer = new byte[BLOCK + SLACK];
  private int size;

  /** The present tree in increasing order, kept up only for a full listing. */
  private int[] tree = {};

  TreePrinter(Console console, int edges, boolean full, long limit) {
    this.console = console;

    this.full = full;
    wanted = limit;
    spellings = new long[Math.min(edges + 1, UNSPELT)];
    for (int number = 0; number < spellings.length; number++) {
      long before = number < 10 ? 0 : spellings[number / 10];
      spellings[number] =
          before + (1L << 56) + ((long) ('0' + number % 10) << (8 * (before >>> 56)));
    }
  }

  /** Prints the number and the ends of each edge, or of each arc. */
  void legend(
      Graph graph, int edges, IntUnaryOperator from, IntUnaryOperator to, boolean directed) {
    byte[][] labels = new byte[graph.vertexCount()][];
    for (int vertex = 0; vertex < labels.length; vertex++) {
      labels[vertex] =
          (Reference.vertex(vertex) + " \"" + Words.printable(graph.name(vertex)) + '"')
              .getBytes(UTF_8);
    }
    byte[] link = (directed ? " -> " : " -- ").getBytes(UTF_8);
    for (int edge = 1; edge <= edges; edge++) {
      buffer[size] = '#';
      buffer[size + 1] = ' ';
      int at = spell(edge, size + 2);
      buffer[at] = ':';
      buffer[at + 1] = ' ';
      advanceTo(at + 2);
      print(labels[from.applyAsInt(edge)]);
      print(link);
      print(labels[to.applyAsInt(edge)]);
      buffer[size] = '\n';
      advanceTo(size + 1);
    }
    flush();
  }

  /** Prints a line that begins with #. */
  void comment(String text) {
    print(("# " + text + "\n").getBytes(UTF_8));
  }

  private void print(byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int count = Math.min(bytes.length - done, BLOCK - size);
      System.arraycopy(bytes, done, buffer, size, count);
      done += count;
      advanceTo(size + count);
    }
  }

  @Override
  public boolean first(int[] edges) {
    tree = edges;
    printTree();
    return --wanted > 0;
  }

  @Override
  public boolean change(int out, int in) {
    if (full) {
      exchange(out, in);
      printTree();
    } else {
      int at = size;
      buffer[at] = '-';
      at = spell(out, at + 1);
      buffer[at] = ' ';
      buffer[at + 1] = '+';
      at = spell(in, at + 2);
      buffer[at] = '\n';
      advanceTo(at + 1);
    }
    return --wanted > 0;
  }

  /** Writes the buffered lines to standard output. */
  void flush() {
    if (mayReachScreen) {
      console.finish();
    }
    console.out.write(buffer, 0, size);
    size = 0;
  }

  private void exchange(int out, int in) {
    int gap = Arrays.binarySearch(tree, out);
    for (; gap > 0 && tree[gap - 1] > in; gap--) {
      tree[gap] = tree[gap - 1];
    }
    for (; gap + 1 < tree.length && tree[gap + 1] < in; gap++) {
      tree[gap] = tree[gap + 1];
    }
    tree[gap] = in;
  }

  private void printTree() {
    for (int index = 0; index < tree.length; index++) {
      int at = size;
      if (index > 0) {
        buffer[at++] = ' ';
      }
      advanceTo(spell(tree[index], at));
    }
    buffer[size] = '\n';
    advanceTo(size + 1);
  }

  /** Writes a number at a place in the buffer, and returns the place after it. */
  private int spell(int number, int at) {
    if (number >= UNSPELT) {
      int last = spell(number / 10, at);
      buffer[last] = (byte) ('0' + number % 10);
      return last + 1;
    }
    long spelling = spellings[number];
    EIGHT_BYTES.set(buffer, at, spelling);
    return at + (int) (spelling >>> 56);
  }

  private void advanceTo(int end) {
    size = end;
    if (end >= BLOCK) {
      flush();
    }
  }
}
