package org.graphbase.document;

import java.util.function.Supplier;

/** Takes problems. Wording one costs more than finding it, so that waits until it is wanted. */
interface Sink {
  void add(Code code, Supplier<Problem> problem);
}
