package org.graphbase.exchange.dimacs;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.internal.Words;

/** Reads the DIMACS formats: a problem line, then an "e" line for an edge or an "a" for an arc. */
public final class DimacsReader {
  private static final String PROBLEM = "\"p edge VERTICES EDGES\"";

  private final ImportBuilder builder;
  private final int fileSize;
  private String problem = "";
  private long claimedEdges;
  private long edges;
  private int line;

  private DimacsReader(ImportBuilder builder, int fileSize) {
    this.builder = builder;
    this.fileSize = fileSize;
  }

  public static void read(String text, ImportBuilder builder) {
    DimacsReader reader = new DimacsReader(builder, text.length());
    for (TextCursor cursor = new TextCursor(text); cursor.peek() != TextCursor.END; ) {
      reader.line = cursor.line();
      List<String> words = new ArrayList<>();
      StringTokenizer tokens = new StringTokenizer(cursor.takeLine(), " \t\f\u00A0");
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
      if (!words.isEmpty() && "c#%".indexOf(words.get(0).charAt(0)) < 0) {
        reader.statement(words);
      }
    }
    reader.finish();
  }

  private void statement(List<String> words) {
    String kind = words.get(0);
    if (kind.equals("p")) {
      problem(words);
    } else if (problem.isEmpty()) {
      throw Faults.at(line, "expected " + PROBLEM + ", but found " + Notes.quoted(kind) + ".");
    } else if (kind.equals("e") || kind.equals("a")) {
      edge(words);
    } else if (kind.length() == 1 && "nvdx".contains(kind)) {
      builder.notes.count("Dropped {} about nodes or parameters", "line", () -> "line " + line);
    } else {
      throw Faults.at(line, "a line begins with c, p, e, a or n, not " + Notes.quoted(kind) + ".");
    }
  }

  private void problem(List<String> words) {
    if (!problem.isEmpty()) {
      throw Faults.at(line, "a second problem line: a file can hold only one graph.");
    } else if (words.size() < 4 || !words.get(2).matches("\\d+") || !words.get(3).matches("\\d+")) {
      throw Faults.at(line, "the problem line must be like " + PROBLEM + ".");
    } else if (!Numbers.isInteger(words.get(2)) || !Numbers.isInteger(words.get(3))) {
      throw Faults.at(line, "the problem line claims a size far past the limit.");
    }
    problem = words.get(1);
    builder.vertices.claim(Long.parseLong(words.get(2)), 1, fileSize, line);
    claimedEdges = Long.parseLong(words.get(3));
  }

  private void edge(List<String> words) {
    if (words.size() < 3) {
      throw Faults.at(line, "an edge needs the numbers of two vertices.");
    }
    int edge =
        builder.edge(vertex(words.get(1)), vertex(words.get(2)), words.get(0).equals("a"), line);
    edges++;
    if (words.size() > 3) {
      // An arc of a minimum-cost flow problem has its two bounds before its cost.
      builder.lengths.offer(
          edge, "weight", words.get(problem.equals("min") ? words.size() - 1 : 3));
    }
    if (words.size() > 4) {
      builder.notes.count(
          "Kept just one number, as the length, of {}", "edge", () -> "line " + line);
    }
  }

  private int vertex(String word) {
    long number = Numbers.isInteger(word) ? Long.parseLong(word) : 0;
    if (number < 1 || number > builder.vertices.count()) {
      throw Faults.at(
          line,
          Notes.quoted(word)
              + " is no vertex: their numbers are 1 to "
              + builder.vertices.count()
              + ".");
    }
    return (int) number - 1;
  }

  private void finish() {
    if (problem.isEmpty()) {
      throw Faults.at(line, "the file ends without a problem line, " + PROBLEM + ".");
    } else if (edges != claimedEdges) {
      builder.notes.add(
          "The problem line claims "
              + Words.count(claimedEdges, "edge")
              + ", but the file has "
              + Words.grouped(edges)
              + ".");
    }
    builder.noteDoubling("");
  }
}
