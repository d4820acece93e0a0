package org.graphbase.ambit;

import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.internal.Words;

/** One step of a run: a rule was tried, and succeeded or failed. */
public record Attempt(String rule, boolean succeeded) {
  /** A line of a trace, such as "E1 S" or "E2 F". */
  @Override
  public String toString() {
    return Words.printable(Names.written(rule)) + (succeeded ? " S" : " F");
  }
}
