package org.graphbase.exchange;

import java.util.List;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Graph;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Note;

/**
 * An {@link Imported} whose notes keep their advice as data.
 *
 * @param summary what was read; empty for a .gb file, of which nothing is guessed
 */
@Internal
public record GraphReading(Graph graph, List<Note> notes, Note summary, String fields) {
  /** The reading of a .gb file. With more graphs than one, it notes that the others are left. */
  public static GraphReading restored(Graph graph, int graphs) {
    return new GraphReading(
        graph, graphs > 1 ? List.of(Notes.onlyFirstOf(graphs)) : List.of(), new Note(""), "");
  }

  public boolean isImport() {
    return !summary.lead().isEmpty();
  }

  public Imported imported() {
    return new Imported(graph, notes.stream().map(Note::text).toList(), summary.text(), fields);
  }
}
