package org.graphbase.exchange.table;

import java.util.List;
import java.util.Locale;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.common.TextCursor;
import org.jspecify.annotations.Nullable;

/**
 * What the start of a list says about it: in the comments of SNAP and KONECT, or in a mark of our
 * own.
 */
public final class Preamble {
  /**
   * White space that our exports put at the end of the first line. It says that each row is an edge
   * and that there is no header. A comment would not do, since igraph reads none.
   */
  public static final String EDGES_MARK = "\t \t";

  /** The mark of our exports for a list in which each row is an arc. */
  public static final String ARCS_MARK = "\t  \t";

  /** The comment with which SNAP's files, and our adjacency lists, say that they are directed. */
  public static final String DIRECTED = "# Directed graph";

  /** The first line of a plain edge list from the first release. */
  private static final String OLD_HEADER = "# source target";

  private final boolean own;
  private @Nullable Boolean directed;
  private boolean bipartite;
  private long claimedVertices;
  private String lastComment = "";
  private int lines;

  public Preamble(String text) {
    TextCursor cursor = new TextCursor(text);
    String line = cursor.takeLine();
    if (line.endsWith(EDGES_MARK) || line.endsWith(ARCS_MARK)) {
      directed = line.endsWith(ARCS_MARK);
    }
    own = directed != null || line.equals(OLD_HEADER) || line.equals(OLD_HEADER + " weight");
    for (; line.isBlank() || RowReader.isComment(line); line = cursor.takeLine()) {
      int start = 0;
      while (start < line.length() && "#%/".indexOf(line.charAt(start)) >= 0) {
        start++;
      }
      if (!line.substring(start).isBlank()) {
        lastComment = line.substring(start).strip();
        lines = cursor.line() - 1;
        heed(lastComment.toLowerCase(Locale.ROOT).split("[\\s\\h:,(]+", -1));
      }
      if (cursor.peek() == TextCursor.END) {
        break;
      }
    }
  }

  private void heed(String[] words) {
    boolean ofGraph =
        words.length == 1
            || List.of("graph", "network", "multigraph", "weighted", "unweighted")
                .contains(words[1]);
    switch (words[0]) {
      case "asym" -> directed = true;
      case "sym" -> directed = false;
      case "bip" -> {
        bipartite = true;
        directed = false;
      }
      case "directed", "undirected" ->
          directed = ofGraph ? Boolean.valueOf(words[0].equals("directed")) : directed;
      case "nodes" -> claimedVertices = words.length > 1 ? Numbers.natural(words[1]) : 0;
      default -> {}
    }
  }

  /** Whether the list is one of our exports. It then has no header, and lists each edge once. */
  public boolean isOwn() {
    return own;
  }

  /** The direction that the file states, or null. */
  public @Nullable Boolean directed() {
    return directed;
  }

  /** Whether the two columns number two sets of vertices, each from its own start. */
  public boolean isBipartite() {
    return bipartite;
  }

  /** The number of vertices that a comment states; at most 0 if none does. */
  public long claimedVertices() {
    return claimedVertices;
  }

  boolean isUnderstood() {
    return directed != null;
  }

  String lastComment() {
    return lastComment;
  }

  /** The line of the last comment. */
  int lines() {
    return lines;
  }
}
