package org.graphbase.bench;

import static org.graphbase.bench.Lab.graphbase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;

/** The rows that import other formats. */
final class ExchangeRows {
  private final Lab lab;

  ExchangeRows(Lab lab) {
    this.lab = lab;
  }

  List<Row> rows() {
    return List.of(
        imports(
            "import-graphml",
            "Convert half a million edges from GraphML",
            GraphFormat.GRAPHML,
            Peer.GRAPHML),
        imports(
            "import-edges",
            "The same from an edge list with lengths",
            GraphFormat.EDGES,
            Peer.EDGES));
  }

  private Row imports(String name, String work, GraphFormat format, Peer peer) {
    return new Row(
        name,
        work,
        "igraph reads it",
        1,
        () -> {
          Path file = exported(Workload.HALF_MILLION, format);
          return lab.race(graphbase("convert", file, lab.output()), lab.peer(peer, file));
        });
  }

  private Path exported(Workload input, GraphFormat format) throws IOException {
    Path file = lab.output().resolveSibling(input.name() + "." + format.id());
    if (!Files.exists(file)) {
      Exchange.write(input.graph().get(), format, file);
    }
    return file;
  }
}
