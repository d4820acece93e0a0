package org.graphbase.server.protocol;

import org.jspecify.annotations.Nullable;

/** Runs one LSP command, on a thread of its own. */
@FunctionalInterface
public interface Handler {
  /**
   * Returns the result, which Gson turns into JSON; a record or a map will do. To refuse, throw a
   * {@link org.graphbase.support.GraphBaseException}.
   */
  @Nullable Object run(Call call);
}
