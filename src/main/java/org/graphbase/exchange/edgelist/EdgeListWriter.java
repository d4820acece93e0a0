package org.graphbase.exchange.edgelist;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.ImportAdvice;
import org.graphbase.exchange.common.Notes;

/** Writes a header, a row for each edge, and a row with one name for each isolated vertex. */
public final class EdgeListWriter {
  /** A plain edge list names its columns in a comment, which other readers pass over. */
  static final String PLAIN_HEADER = "# source target";

  /** What a spreadsheet would compute, with any apostrophes before it. A number is harmless. */
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+(?!-[\\d.]+$)[-=+@]");

  /**
   * What a name in a plain edge list cannot hold. NetworkX reads no quotes there, and a final comma
   * would look like part of a tuple.
   */
  private static final Pattern NOT_PLAIN = Pattern.compile("[\\s\\h\\p{Cntrl}#]|^%|^/(?=/)|,$");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t]|^[#%/\\s\\h]|[\\s\\h]$");

  private final ExportView view;
  private final Dialect dialect;
  private final BitSet written = new BitSet();
  private final String[] cells;
  private int writtenCount;

  private EdgeListWriter(ExportView view, Dialect dialect) {
    this.dialect = dialect;
    this.view = view;
    boolean plain = dialect == Dialect.PLAIN;
    cells =
        view.distinctKeys(
            plain ? name -> NOT_PLAIN.matcher(name).replaceAll("_") : UnaryOperator.identity());
    for (int vertex = 0; vertex < cells.length; vertex++) {
      String name = view.graph.name(vertex);
      String distinct = cells[vertex];
      if (!distinct.equals(name)) {
        view.notes.count(
            "Changed {} that the list could not hold or tell apart",
            "name",
            () -> Notes.quoted(name) + " became " + Notes.quoted(distinct));
      }
      cells[vertex] = plain ? distinct : cell(distinct);
    }
  }

  public static void write(ExportView view, Dialect dialect, Writer out) throws IOException {
    if (view.directed) {
      view.notes.add(
          "An edge list does not say that it is directed. To read it back, "
              + ImportAdvice.DIRECTED.words());
    }
    view.dropId();
    view.dropUtilityFields();
    new EdgeListWriter(view, dialect).rows(out);
  }

  static boolean isFormula(String name) {
    return FORMULA.matcher(name).lookingAt();
  }

  private void rows(Writer out) throws IOException {
    char separator = dialect.separator;
    boolean lengths = view.hasLengths();
    out.write(dialect == Dialect.PLAIN ? PLAIN_HEADER : "source" + separator + "target");
    out.write(lengths ? separator + "weight\n" : "\n");
    view.forEachEdge(
        (arc, source, target) -> {
          out.write(mention(source) + separator + mention(target));
          out.write(lengths ? "" + separator + view.graph.length(arc) + "\n" : "\n");
        });
    for (int vertex = written.nextClearBit(0);
        vertex < view.n;
        vertex = written.nextClearBit(vertex)) {
      String cell = mention(vertex);
      out.write(cell + "\n");
      view.notes.count(
          "Wrote {} with just the name of an isolated vertex, which other programs may skip",
          "row",
          () -> Notes.quoted(cell));
    }
  }

  private String mention(int vertex) {
    if (!written.get(vertex)) {
      written.set(vertex);
      if (vertex != writtenCount++) {
        view.notes.add("Dropped the order of the vertices, which an edge list cannot hold.");
      }
    }
    return cells[vertex];
  }

  private String cell(String name) {
    String text = name;
    if (isFormula(name)) {
      text = "'" + name;
      view.notes.count(
          "Put an apostrophe before {} that a spreadsheet would take for a formula",
          "name",
          () -> Notes.quoted(name));
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text + '"' : text;
  }
}
