package org.graphbase.document.check;

import java.util.function.Supplier;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;

/** Takes problems. Wording one costs more than finding it, so that waits until it is wanted. */
interface Sink {
  void add(ProblemKind kind, Supplier<Problem> problem);
}
