package org.graphbase.exchange.graph6;

import java.io.IOException;
import java.io.Writer;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;

/** Writes graph6, a bit for each pair of vertices, or sparse6, a list of edges. */
public final class Graph6Writer {
  /** The most vertices in graph6, which take 133 MB whatever the edges are. */
  private static final int MAX_DENSE = 40_000;

  private static final int MAX_SHORT_SIZE = 62;
  private static final int MAX_MEDIUM_SIZE = 258_047;

  private final ExportView view;
  private final Writer out;
  private int pending;
  private int pendingBits;

  private Graph6Writer(ExportView view, Writer out) {
    this.view = view;
    this.out = out;
  }

  public static void write(ExportView view, boolean sparse, Writer out) throws IOException {
    String lacks = ", which " + view.formatTitle + " cannot hold.";
    if (view.directed) {
      view.notes.add("Dropped the direction of the arcs" + lacks);
    }
    view.dropLengths();
    view.dropId();
    view.dropNames(0);
    view.dropUtilityFields();
    Graph6Writer writer = new Graph6Writer(view, out);
    if (sparse) {
      writer.sparse(view.sortedPairs(false));
    } else {
      writer.dense(view.sortedPairs(false));
    }
    out.write('\n');
  }

  /** Writes digraph6, a bit for each ordered pair. An edge is two arcs. */
  public static void writeDirected(ExportView view, Writer out) throws IOException {
    view.dropLengths();
    view.dropId();
    view.dropNames(0);
    view.dropUtilityFields();
    new Graph6Writer(view, out).directed();
    out.write('\n');
  }

  private void directed() throws IOException {
    requireDense();
    out.write('&');
    size();
    long written = 0;
    for (long pair : view.sortedArcs()) {
      long bit = (pair >> 32) * view.n + (int) pair;
      if (bit < written) {
        view.notes.count(
            "Dropped {}, which digraph6 cannot hold",
            "parallel arc",
            () ->
                "from " + Reference.vertex(bit / view.n) + " to " + Reference.vertex(bit % view.n));
      } else {
        zeros(bit - written);
        bits(1, 1);
        written = bit + 1;
      }
    }
    zeros((long) view.n * view.n - written);
    zeros((6 - pendingBits) % 6);
  }

  private void requireDense() {
    long n = view.n;
    if (n > MAX_DENSE) {
      throw new GraphBaseException(
          view.formatTitle
              + " takes a bit for each pair of vertices, so it is limited to "
              + Words.grouped(MAX_DENSE)
              + " of them, and this graph has "
              + Words.grouped(n)
              + ". Use sparse6 (.s6).");
    }
  }

  private void dense(long[] pairs) throws IOException {
    long n = view.n;
    requireDense();
    size();
    long written = 0;
    for (long pair : pairs) {
      long high = pair >> 32;
      int low = (int) pair;
      long bit = high * (high - 1) / 2 + low;
      if (high == low || bit < written) {
        view.notes.count(
            "Dropped {}, which sparse6 would keep",
            high == low ? "self-loop" : "parallel edge",
            () -> "from " + Reference.vertex(low) + " to " + Reference.vertex(high));
      } else {
        zeros(bit - written);
        bits(1, 1);
        written = bit + 1;
      }
    }
    zeros(n * (n - 1) / 2 - written);
    zeros((6 - pendingBits) % 6);
  }

  private void sparse(long[] pairs) throws IOException {
    int n = view.n;
    int width = Graph6Reader.vertexBits(n);
    out.write(':');
    size();
    int current = 0;
    for (long pair : pairs) {
      int high = (int) (pair >> 32);
      bits(high == current ? 0 : 1, 1);
      if (high > current + 1) {
        bits(high, width);
        bits(0, 1);
      }
      bits(pair, width);
      current = high;
    }
    int padding = (6 - pendingBits) % 6;
    // Padding with ones alone would here be read as a self-loop at the last vertex.
    if (padding > width && n == 1 << width && current == n - 2) {
      bits(0, 1);
      padding--;
    }
    bits(-1, padding);
  }

  private void size() throws IOException {
    int marks = view.n <= MAX_SHORT_SIZE ? 0 : view.n <= MAX_MEDIUM_SIZE ? 1 : 2;
    bits(-1, 6 * marks);
    bits(view.n, Math.max(6, 18 * marks));
  }

  private void zeros(long count) throws IOException {
    long left = count;
    for (; left > 0 && pendingBits > 0; left--) {
      bits(0, 1);
    }
    for (; left >= 6; left -= 6) {
      out.write(Graph6Reader.BIAS);
    }
    bits(0, (int) left);
  }

  /** Writes the lowest bits of a value. */
  private void bits(long value, int count) throws IOException {
    for (int bit = count - 1; bit >= 0; bit--) {
      pending = pending << 1 | (int) (value >> bit & 1);
      if (++pendingBits == 6) {
        out.write(Graph6Reader.BIAS + pending);
        pending = 0;
        pendingBits = 0;
      }
    }
  }
}
