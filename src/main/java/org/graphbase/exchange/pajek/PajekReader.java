package org.graphbase.exchange.pajek;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.common.WordLines;
import org.graphbase.support.internal.Words;

/**
 * Reads Pajek's networks: numbered vertices, then sections of edges or arcs as rows, lists or a
 * matrix.
 */
public final class PajekReader {
  private final WordLines lines;
  private final ImportBuilder builder;
  private final AttributeColumn weights;

  /** The name of each relation that the section headings declare, by its number. */
  private final Map<String, String> relations = new LinkedHashMap<>();

  private String section = "";
  private int n = -1;

  /** In a network of two modes, the number of vertices of the first; otherwise 0. */
  private int firstMode;

  /** How many entries of a matrix have been read. */
  private long entries;

  private PajekReader(String text, ImportBuilder builder) {
    this.lines = new WordLines(text, "%#");
    this.builder = builder;
    weights = builder.lengths.from("weight", "the number after the ends");
  }

  public static void read(String text, ImportBuilder builder) {
    PajekReader reader = new PajekReader(text, builder);
    reader.file();
    if (reader.relations.size() > 1) {
      builder.notes.add(
          "Put the edges of "
              + Words.count(reader.relations.size(), "relation")
              + " into one graph, the first: "
              + Notes.quoted(reader.relations.values().iterator().next())
              + ". For one relation, delete the others' sections.");
    }
  }

  private void file() {
    while (lines.advance()) {
      if (!lines.word(0).startsWith("*")) {
        row();
      } else if (!begin(lines.word(0).toLowerCase(Locale.ROOT))) {
        builder.notes.add(
            "Dropped all from "
                + Notes.quoted(lines.word(0))
                + " on line "
                + lines.line()
                + " on.");
        return;
      }
    }
    endSection();
    if (n < 0) {
      throw lines.fault("the file ends without a line *Vertices.");
    }
  }

  /** Begins a section, and returns whether that is still part of the first network. */
  private boolean begin(String heading) {
    endSection();
    section = heading;
    if (n >= 0) {
      if (lines.word(1).startsWith(":")) {
        relations.putIfAbsent(lines.word(1), lines.from(1));
      }
      return List.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix").contains(heading);
    } else if (heading.equals("*network")) {
      builder.setId(lines.from(1));
    } else if (heading.equals("*vertices")) {
      builder.vertices.claim(lines.count(1, "expected the number of vertices."), 1, lines.line());
      n = builder.vertices.count();
      firstMode = Numbers.isInteger(lines.word(2)) ? lines.vertex(2, 0, n) : 0;
    } else {
      throw lines.fault("expected *Vertices, but found " + Notes.quoted(lines.word(0)) + ".");
    }
    return true;
  }

  private void endSection() {
    if (section.equals("*matrix") && entries != matrixSize()) {
      throw lines.fault(
          "the matrix needs "
              + Words.grouped(matrixSize())
              + " entries, but has "
              + Words.grouped(entries)
              + ".");
    }
    entries = 0;
  }

  private void row() {
    switch (section) {
      case "*vertices" -> vertex();
      case "*edges", "*arcs" -> {
        int edge = builder.edge(vertex(0), vertex(1), section.equals("*arcs"), lines.line());
        boolean weighted = Numbers.isNumber(lines.word(2));
        if (weighted) {
          weights.put(edge, lines.word(2));
        }
        dropStyle(weighted ? 3 : 2);
      }
      case "*edgeslist", "*arcslist" -> {
        for (int index = 1; index < lines.size(); index++) {
          builder.edge(vertex(0), vertex(index), section.equals("*arcslist"), lines.line());
        }
      }
      case "*matrix" -> matrixRow();
      default ->
          throw lines.fault("expected *Vertices, but found " + Notes.quoted(lines.word(0)) + ".");
    }
  }

  private void vertex() {
    int vertex = vertex(0);
    builder.vertices.attributes.column("label").put(vertex, lines.word(1));
    int index = 2;
    for (; index < 5 && Numbers.isNumber(lines.word(index)); index++) {
      builder
          .vertices
          .attributes
          .column("xyz".substring(index - 2, index - 1))
          .put(vertex, lines.word(index));
    }
    dropStyle(index);
  }

  /**
   * Reads one line of a matrix, whose rows may span lines. In a network of two modes, the rows
   * stand for the first mode.
   */
  private void matrixRow() {
    builder.listsEachLoopOnce();
    int columns = n - firstMode;
    for (int index = 0; index < lines.size(); index++, entries++) {
      if (entries >= matrixSize()) {
        throw lines.fault("the matrix has more than " + Words.grouped(matrixSize()) + " entries.");
      } else if (!Numbers.isZero(lines.word(index))) {
        int edge =
            builder.edge(
                (int) (entries / columns),
                firstMode + (int) (entries % columns),
                firstMode == 0,
                lines.line());
        weights.put(edge, lines.word(index));
      }
    }
  }

  private long matrixSize() {
    return (long) (firstMode == 0 ? n : firstMode) * (n - firstMode);
  }

  private void dropStyle(int index) {
    if (index < lines.size()) {
      builder.notes.count(
          "Dropped the rest of {}, such as a colour",
          "line",
          () -> Notes.quoted(lines.from(index)) + " on line " + lines.line());
    }
  }

  private int vertex(int index) {
    return lines.vertex(index, 1, n) - 1;
  }
}
