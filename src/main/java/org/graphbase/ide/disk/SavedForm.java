package org.graphbase.ide.disk;

import org.graphbase.io.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * What an editor does to a text when it saves it, which LSP does not tell.
 *
 * @param encoding the byte-order mark or the wide encoding that the editor hides, if any
 * @param firstReturn the first line that ends with a CR that no edit can remove, or -1
 * @param codePage null for Unicode
 * @param undecoded whether the editor shows some bytes as a stand-in, so that there is no telling
 *     what it will save for them
 */
public record SavedForm(
    Encoding encoding, int firstReturn, @Nullable CodePage codePage, boolean undecoded) {
  /** The text is saved as it is, in UTF-8. */
  public static final SavedForm AS_SHOWN = new SavedForm(Encoding.PLAIN, -1, null, false);

  public boolean hidesReturns() {
    return firstReturn >= 0;
  }
}
