package org.graphbase.exchange.dimacs;

import java.util.List;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.common.WordLines;
import org.graphbase.support.internal.Words;

/**
 * Reads the DIMACS formats: a problem line, then an "e" line for an edge or an "a" for an arc.
 * PACE's files have just the two numbers of an edge.
 */
public final class DimacsReader {
  private static final String PROBLEM = "\"p edge VERTICES EDGES\"";

  /** The kinds of DIMACS problem whose lines are clauses or sets, and so no graph. */
  private static final List<String> NO_GRAPHS = List.of("cnf", "wcnf", "hs", "htd");

  private final ImportBuilder builder;
  private final WordLines lines;
  private final AttributeColumn lengths;
  private String problem = "";
  private int n;
  private long claimedEdges;
  private int lineOfZero;
  private int lineOfN;

  private DimacsReader(WordLines lines, ImportBuilder builder) {
    this.lines = lines;
    this.builder = builder;
    lengths = builder.lengths.from("weight", "the number after the ends");
  }

  public static void read(String text, ImportBuilder builder) {
    if (SteinerReader.recognizes(text)) {
      SteinerReader.read(text, builder);
      return;
    }
    DimacsReader reader = new DimacsReader(new WordLines(text, "c#%"), builder);
    while (reader.lines.advance()) {
      reader.statement(reader.lines.word(0));
    }
    reader.finish();
  }

  private void statement(String kind) {
    if (kind.equals("p")) {
      problem();
    } else if (problem.isEmpty()) {
      throw lines.fault("expected " + PROBLEM + ", but found " + Notes.quoted(kind) + ".");
    } else if (kind.equals("e") || kind.equals("a")) {
      edge(1, kind.equals("a"));
    } else if (Numbers.isInteger(kind) && lines.size() == 2) {
      edge(0, false);
    } else if (kind.length() == 1 && "nvdxf".contains(kind)) {
      builder.notes.count(
          "Dropped {} about nodes or parameters", "line", () -> "line " + lines.line());
    } else {
      throw lines.fault(
          "a line begins with c, p, e, a or n, or is two numbers; not " + Notes.quoted(kind) + ".");
    }
  }

  private void problem() {
    if (!problem.isEmpty()) {
      throw lines.fault("a second problem line: a file can hold only one graph.");
    }
    String expected = "the problem line must be like " + PROBLEM + ".";
    problem = lines.word(1);
    if (NO_GRAPHS.contains(problem)) {
      throw lines.fault("the problem " + Notes.quoted(problem) + " is not about a graph.");
    }
    // The problem "ocr" has the sizes of two layers.
    boolean layers = problem.equals("ocr");
    long count = lines.count(2, expected) + (layers ? lines.count(3, expected) : 0);
    claimedEdges = lines.size() == 3 ? -1 : lines.count(layers ? 4 : 3, expected);
    builder.vertices.requireRoom(count, lines.line());
    n = (int) count;
  }

  private void edge(int first, boolean isArc) {
    int edge = builder.edge(vertex(first), vertex(first + 1), isArc, lines.line());
    if (lines.size() > 3) {
      // An arc of a minimum-cost flow problem has its two bounds before its cost.
      lengths.put(edge, lines.word(problem.equals("min") ? lines.size() - 1 : 3));
    }
    if (lines.size() > 4) {
      builder.notes.count(
          "Kept just one number, as the length, of {}", "edge", () -> "line " + lines.line());
    }
  }

  private int vertex(int index) {
    int number = lines.vertex(index, 0, n);
    lineOfZero = number == 0 && lineOfZero == 0 ? lines.line() : lineOfZero;
    lineOfN = number == n && lineOfN == 0 ? lines.line() : lineOfN;
    if (lineOfZero > 0 && lineOfN > 0) {
      throw lines.fault(
          "line "
              + lineOfZero
              + " has the vertex 0 and line "
              + lineOfN
              + " the vertex "
              + n
              + ", which makes more than the problem line claims.");
    }
    return number;
  }

  private void finish() {
    if (problem.isEmpty()) {
      throw lines.fault("the file ends without a problem line, " + PROBLEM + ".");
    }
    builder.vertices.claim(n, lineOfZero > 0 ? 0 : 1, lines.line());
    if (lineOfZero > 0) {
      builder.notes.add("Numbered the vertices from 0, as line " + lineOfZero + " does.");
    } else {
      builder.lowerAllEnds();
    }
    if (claimedEdges >= 0 && builder.edgeCount() != claimedEdges) {
      builder.notes.add(
          "The problem line claims "
              + Words.count(claimedEdges, "edge")
              + ", but the file has "
              + Words.grouped(builder.edgeCount())
              + ".");
    }
  }
}
