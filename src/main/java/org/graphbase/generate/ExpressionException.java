package org.graphbase.generate;

import java.io.IOException;
import org.graphbase.generate.data.DataFault;
import org.graphbase.generate.expression.BadExpression;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.AdvisedException;
import org.jspecify.annotations.Nullable;

/**
 * A generator expression is wrong, impossible or too large, or a file that it needs is at fault. If
 * a file could not be read, the cause is the {@link IOException}.
 */
public final class ExpressionException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final int start;
  private final int end;
  private final boolean lacksData;

  ExpressionException(BadExpression fault) {
    super(String.valueOf(fault.getMessage()));
    initCause(rootCause(fault));
    this.lacksData = fault.getCause() instanceof DataFault data && data.isMissing();
    this.start = fault.range().start();
    this.end = fault.range().end();
  }

  /** The index in the expression of the first character at fault. */
  public int start() {
    return start;
  }

  /** The index after the last character at fault; {@link #start} if something is missing there. */
  public int end() {
    return end;
  }

  /** Whether the call needs one of Knuth's data files, and that was not found. */
  public boolean lacksData() {
    return lacksData;
  }

  private static @Nullable Throwable rootCause(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause == null || cause instanceof IOException || cause instanceof AdvisedException
        ? cause
        : rootCause(cause);
  }
}
