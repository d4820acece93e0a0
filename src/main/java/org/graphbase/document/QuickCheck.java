package org.graphbase.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.BadReference;
import org.graphbase.document.diagnostics.MateMismatch;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.index.Entry;
import org.graphbase.format.Format;
import org.graphbase.format.GraphReader;
import org.graphbase.format.StrayReference;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/**
 * Tells the problems of a file from what the strict reader found: that there are none; or, in a
 * large file, those that an ordinary edit leaves, which are a stale checksum, references past the
 * last record, and mates of unequal lengths. In a small file the document is quick too, and also
 * looks for the changed line. The problems all lie in ASCII text, so that their columns count
 * characters.
 */
final class QuickCheck {
  private QuickCheck() {}

  /** The problems that the document would report, or empty if they cannot be found without it. */
  static Optional<List<Problem>> of(GraphReader.Result file, boolean large) {
    if (!file.regular() || file.stated() < 0 || (!large && !file.sealed())) {
      return Optional.empty();
    }
    Optional<List<Problem>> found =
        file.strays().isEmpty() ? ofGraph(file, large) : Optional.of(ofStrays(file));
    if (found.isPresent() && !file.sealed()) {
      found
          .get()
          .add(
              WrongChecksum.stale(
                  numberAfter(Format.CHECKSUM_START, file.stated(), file.checksumLine()),
                  file.actual()));
    }
    return found;
  }

  /**
   * The problems of references that are out of range. They are errors, so the lists are not
   * checked, just as in the document.
   */
  private static List<Problem> ofStrays(GraphReader.Result file) {
    List<Problem> problems = new ArrayList<>();
    for (StrayReference stray : file.strays()) {
      String shown = Entry.label(stray.target(), stray.number());
      Span span = Span.inLine(stray.line(), stray.column(), stray.column() + shown.length());
      problems.add(
          BadReference.of(
              span, shown, stray.target(), file.file().graph().records(stray.target())));
    }
    return problems;
  }

  private static Optional<List<Problem>> ofGraph(GraphReader.Result file, boolean large) {
    Graph graph = file.file().graph();
    Supplier<EdgeLayout> started = Cores.alongside(large, () -> edgeLayout(graph));
    if (!ListAudit.passes(graph, graph.n(), graph.m())) {
      return Optional.empty();
    }
    EdgeLayout edges = started.get();
    BitSet pairs = edges.exceptions();
    // If the line count is four more than the number of vertex and arc records, every record has
    // just one line.
    boolean unbroken = file.checksumLine() == 4L + graph.vertexRecords() + graph.arcRecords();
    if (!pairs.isEmpty()
        && !(large
            && unbroken
            && edges.reversed()
            && 2 * pairs.cardinality() <= Report.MAX_LISTED)) {
      return Optional.empty();
    }
    List<Problem> problems = new ArrayList<>();
    for (int first = pairs.nextSetBit(0); first >= 0; first = pairs.nextSetBit(first + 1)) {
      for (int arc = first; arc <= first + 1; arc++) {
        String links =
            Format.pointer(FieldType.VERTEX, graph.tip(arc))
                + ","
                + Format.pointer(FieldType.ARC, graph.next(arc))
                + ",";
        Span length =
            numberAfter(links, graph.length(arc), file.checksumLine() - graph.arcRecords() + arc);
        problems.add(MateMismatch.ofLengths(length, arc, graph.length(arc), graph.length(arc ^ 1)));
      }
    }

    return Optional.of(problems);
  }

  private static EdgeLayout edgeLayout(Graph graph) {
    return Direction.isMarked(graph.id())
        ? EdgeLayout.UNPAIRED
        : EdgeLayout.of(
            graph,
            graph.m(),
            arc -> graph.length(arc) == graph.length(arc + 1),
            () -> new ListAudit(graph, graph.n(), 0));
  }

  private static Span numberAfter(String start, long number, int line) {
    return Span.inLine(line, start.length(), start.length() + Long.toString(number).length());
  }
}
