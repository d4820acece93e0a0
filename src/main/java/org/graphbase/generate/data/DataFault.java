package org.graphbase.generate.data;

import java.io.IOException;
import java.nio.file.Path;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** A data file is missing, unreadable or damaged. The message names it. */
public final class DataFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean missing;

  private DataFault(String message, boolean missing, @Nullable IOException cause) {
    super(message, cause);
    this.missing = missing;
  }

  static DataFault missing(String message) {
    return new DataFault(message, true, null);
  }

  static DataFault damaged(String message) {
    return new DataFault(message, false, null);
  }

  static DataFault unreadable(Path path, IOException cause) {
    String name = Words.printable(path.toString());
    return new DataFault("cannot read " + name + ": " + Words.reason(cause) + ".", false, cause);
  }

  public boolean isMissing() {
    return missing;
  }
}
