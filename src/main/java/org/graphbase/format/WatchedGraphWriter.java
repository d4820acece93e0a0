package org.graphbase.format;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;

/** Saves a graph and reports progress, because saving can take longer than making the graph. */
public final class WatchedGraphWriter {
  private WatchedGraphWriter() {}

  public static void write(Graph graph, OutputStream out, Progress progress) throws IOException {
    long records = (long) graph.vertexRecords() + graph.arcRecords();
    OutputStream watched =
        new FilterOutputStream(out) {
          private long lines;

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            for (int at = from; at < from + length; at++) {
              lines += bytes[at] == '\n' ? 1 : 0;
            }
            progress.report("Saving the graph", Math.min(lines, records), records);
            out.write(bytes, from, length);
          }
        };
    GraphWriter.write(GraphFile.of(graph), progress == Progress.NONE ? out : watched);
  }
}
