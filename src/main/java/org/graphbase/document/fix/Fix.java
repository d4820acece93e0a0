package org.graphbase.document.fix;

import java.util.List;
import java.util.function.Supplier;
import org.graphbase.text.Edit;

/**
 * A way to mend a problem. Its edits are worked out only when they are asked for.
 *
 * @param safe whether it guesses nothing and loses nothing, so that {@code graphbase fix} applies
 *     it
 * @param wholeFile whether it goes through every record, and so may mend many problems at once
 */
public record Fix(String title, boolean safe, boolean wholeFile, Supplier<List<Edit>> edits) {
  static Fix safe(String title, Supplier<List<Edit>> edits) {
    return new Fix(title, true, false, edits);
  }

  static Fix guess(String title, Supplier<List<Edit>> edits) {
    return new Fix(title, false, false, edits);
  }

  static Fix guess(String title, Edit edit) {
    return guess(title, () -> List.of(edit));
  }

  Fix overWholeFile() {
    return new Fix(title, safe, true, edits);
  }
}
