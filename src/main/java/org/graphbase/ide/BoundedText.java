package org.graphbase.ide;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.format.WatchedGraphWriter;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Collects a graph's text, and gives up as soon as it is too long to send. */
public final class BoundedText extends OutputStream {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final int limit;

  private BoundedText(int limit) {
    this.limit = limit;
  }

  /** The text of the graph's file, or null if it has more bytes than the limit. */
  public static @Nullable String of(Graph graph, int limit, Progress progress) {
    BoundedText text = new BoundedText(limit);
    try {
      WatchedGraphWriter.write(graph, text, progress);
      return Utf8.decode(text.bytes.toByteArray(), 0, text.bytes.size());
    } catch (IOException full) {
      return null;
    }
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] more, int from, int length) throws IOException {
    if (length > limit - bytes.size()) {
      throw new IOException("The text is longer than " + limit + " bytes");
    }
    bytes.write(more, from, length);
  }

  /** The text of a graph that is known to be small enough. */
  public static String of(Graph graph) {
    return GraphWriter.text(GraphFile.of(graph));
  }
}
