package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.function.Executable;

/** Assertions on an expression whose faulty part is marked «like this». */
final class Refusals {
  private Refusals() {}

  /** The fault is found without building anything. */
  static void assertRefused(String marked, String message) {
    assertFault(marked, message, () -> Generators.check(unmarked(marked)));
  }

  static void assertRefusedWhileBuilding(String marked, String message) {
    assertFault(marked, message, () -> Generators.generate(unmarked(marked)));
  }

  private static void assertFault(String marked, String message, Executable action) {
    ExpressionException refusal = assertThrows(ExpressionException.class, action);
    assertThat(refusal.getMessage()).contains(message);
    StringBuilder found = new StringBuilder(unmarked(marked));
    assertThat(found.insert(refusal.end(), '»').insert(refusal.start(), '«')).hasToString(marked);
  }

  private static String unmarked(String marked) {
    return marked.replace("«", "").replace("»", "");
  }
}
