package org.graphbase.generate.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generators that a call may name. */
public interface KnownGenerators {
  @Nullable Generator find(String name);

  /** In the order in which they are listed. */
  List<Generator> all();
}
