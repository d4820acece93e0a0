package org.graphbase.document.edit;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;

/**
 * Gathers edits in the order of the text. The first ten thousand stay as small as they are; beyond
 * that, neighbours are merged, because neither memory nor an editor copes with millions.
 */
public final class EditList {
  private static final int MAX_SEPARATE = 10_000;
  private static final int BATCH = 2_000;

  private final Text text;
  private final List<Edit> done = new ArrayList<>();
  private final List<Edit> batch = new ArrayList<>();

  public EditList(Text text) {
    this.text = text;
  }

  public void add(Edit edit) {
    (done.size() < MAX_SEPARATE ? done : batch).add(edit);
    if (batch.size() == BATCH) {
      merge();
    }
  }

  public List<Edit> finish() {
    merge();
    return done;
  }

  private void merge() {
    if (!batch.isEmpty()) {
      Span span = new Span(batch.get(0).span().start(), batch.get(batch.size() - 1).span().end());
      done.add(new Edit(span, text.slice(span, batch)));
      batch.clear();
    }
  }
}
