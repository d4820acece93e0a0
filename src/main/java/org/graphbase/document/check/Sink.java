package org.graphbase.document.check;

import java.util.function.Supplier;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;

/**
 * Receives problems. Each comes as a supplier, because making a message costs more than finding the
 * problem.
 */
interface Sink {
  void add(ProblemKind kind, Supplier<Problem> problem);
}
