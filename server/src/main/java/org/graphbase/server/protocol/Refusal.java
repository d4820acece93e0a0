package org.graphbase.server.protocol;

import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** A failure that a client can act on. Its code and its data go into the error response. */
public final class Refusal extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final ResponseErrorCode code;
  private final transient @Nullable Map<String, Object> data;

  public Refusal(String message, Map<String, Object> data) {
    super(message);
    this.code = ResponseErrorCode.RequestFailed;
    this.data = data;
  }

  public Refusal(ResponseErrorCode code, String message) {
    super(message);
    this.code = code;
    this.data = null;
  }

  /** The refusal of a request whose parameters or arguments are missing or of the wrong type. */
  public static Refusal invalidParams(String message) {
    return new Refusal(ResponseErrorCode.InvalidParams, message);
  }

  ResponseError toError(String message) {
    return new ResponseError(code, message, data);
  }
}
