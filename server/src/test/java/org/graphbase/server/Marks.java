package org.graphbase.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Finds a place in a text by quoting it with marks: {@code V3,«A2»} is the range of that A2, and
 * {@code V3,A«»2} a cursor inside it. The quotation must occur exactly once.
 */
public final class Marks {
  private Marks() {}

  public static Range range(String text, String marked) {
    assertThat(marked).containsOnlyOnce("«").containsOnlyOnce("»");
    String quotation = marked.replace("«", "").replace("»", "");
    assertThat(text).containsOnlyOnce(quotation);
    int start = text.indexOf(quotation);
    return new Range(
        position(text, start + marked.indexOf('«')),
        position(text, start + marked.indexOf('»') - 1));
  }

  public static Range all(String text) {
    return new Range(position(text, 0), position(text, text.length()));
  }

  private static Position position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }
}
