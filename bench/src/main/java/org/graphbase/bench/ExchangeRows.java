package org.graphbase.bench;

import static org.graphbase.bench.Lab.graphbase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;

/** The rows that import other formats, and that draw. */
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
            Workload.HALF_MILLION,
            GraphFormat.GRAPHML,
            Peer.GRAPHML),
        imports(
            "import-edges",
            "The same from an edge list with lengths",
            Workload.HALF_MILLION,
            GraphFormat.EDGES,
            Peer.EDGES),
        new Row(
            "import-names",
            "The same with words for names, and fractional weights",
            "igraph reads it",
            1.5,
            this::importNames),
        imports(
            "import-pairs",
            "The same from bare pairs of numbers",
            Workload.BARE_PAIRS,
            GraphFormat.EDGES,
            Peer.PAIRS),
        new Row("draw-words", "Draw `words()` as SVG", "sfdp", 1, this::drawWords));
  }

  private Row imports(String name, String work, Workload input, GraphFormat format, Peer peer) {
    return new Row(
        name,
        work,
        "igraph reads it",
        1.5,
        () -> {
          Path file = exported(input, format);
          return lab.race(graphbase("convert", file, lab.output()), lab.peer(peer, file));
        });
  }

  private Row.Figures importNames() throws Exception {
    Path numbered = exported(Workload.HALF_MILLION, GraphFormat.EDGES);
    Path file = numbered.resolveSibling("names.edges");
    Files.writeString(
        file,
        Files.readString(numbered).replaceAll("(\\d+) (\\d+) (\\d+)", "Town_$1 Town_$2 $3.25"));
    return lab.race(graphbase("convert", file, lab.output()), lab.peer(Peer.EDGES, file));
  }

  /**
   * This needs Knuth's data files. The peer's time is that of the layout and the SVG, without our
   * positions.
   */
  private Row.Figures drawWords() throws Exception {
    Job ours =
        graphbase("draw", lab.file(Workload.WORDS), "-o", lab.output().resolveSibling("words.svg"));
    Path dot = exported(Workload.WORDS, GraphFormat.DOT);
    Files.writeString(
        dot, Files.readString(dot).replaceAll(" \\[.*\\]", "").replace("  graph;\n", ""));
    return lab.race(ours, lab.peer(Peer.SFDP, dot));
  }

  private Path exported(Workload input, GraphFormat format) throws IOException {
    Path file = lab.output().resolveSibling(input.name() + "." + format.id());
    if (!Files.exists(file)) {
      Exchange.write(input.graph().get(), format, file);
    }
    return file;
  }
}
