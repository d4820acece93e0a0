package org.graphbase.exchange.table;

import java.util.regex.Pattern;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedVertices;
import org.graphbase.exchange.common.Notes;

/** Names as the cells of a table. */
public final class Cells {
  /**
   * Matches a text that a spreadsheet would take for a formula, after any apostrophes. A negative
   * number is harmless.
   */
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+(?!-[\\d.]+$)[-=+@]");

  /**
   * Matches what a name cannot hold in a list with blanks between cells. NetworkX reads no quotes
   * there, and a final comma would look like part of a tuple.
   */
  private static final Pattern NOT_BARE =
      Pattern.compile("[\\s\\h\\p{Cntrl}#]|^%|^/(?=/)|(?<=^sep)=|,$");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t]|^[#%/{\\s\\h]|[\\s\\h]$");

  private Cells() {}

  /** A name for a list that has blanks between its cells. */
  public static String bare(String name) {
    return NOT_BARE.matcher(name).replaceAll("_");
  }

  /**
   * A text for a spreadsheet's cell, with an apostrophe in front if it would otherwise be run as a
   * formula.
   */
  public static String guarded(String name, Notes notes) {
    String text = name;
    if (FORMULA.matcher(name).lookingAt()) {
      text = "'" + name;
      notes.count(
          "Put an apostrophe before {} that a spreadsheet would take for a formula",
          "name",
          () -> Notes.quoted(name));
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text + '"' : text;
  }

  /** Undoes the apostrophe of {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** The vertex that a spreadsheet's cell names. */
  public static int vertex(String cell, ImportBuilder builder) {
    String name = unguarded(cell);
    if (name.length() < cell.length() && builder.vertices.find(name) == ImportedVertices.UNKNOWN) {
      builder.notes.count(
          "Removed from {} the apostrophe that guards against formulas",
          "name",
          () -> Notes.quoted(cell));
    }
    return builder.vertices.mention(name);
  }
}
