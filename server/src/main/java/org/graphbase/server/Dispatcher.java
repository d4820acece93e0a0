package org.graphbase.server;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Hands each message to the handler of its method, if the session is at the right stage for it. It
 * runs on the thread that reads messages, so a handler must not wait.
 */
final class Dispatcher implements Endpoint {
  /** The stages of a session, each with LSP's answer to a request that comes out of turn. */
  enum Stage {
    NEW(ResponseErrorCode.ServerNotInitialized, "The server is not initialized yet."),
    RUNNING(ResponseErrorCode.InvalidRequest, "The server is initialized already."),
    SHUT_DOWN(ResponseErrorCode.InvalidRequest, "The server is shut down.");

    private final ResponseErrorCode code;
    private final String refusal;

    Stage(ResponseErrorCode code, String refusal) {
      this.code = code;
      this.refusal = refusal;
    }
  }

  private final Map<String, JsonRpcMethod> methods = new HashMap<>();
  private final Map<String, Function<@Nullable Object, CompletableFuture<?>>> requests =
      new HashMap<>();
  private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
  private volatile Stage stage = Stage.NEW;

  <P> void onRequest(String method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
    methods.put(method, JsonRpcMethod.request(method, Object.class, type));
    requests.put(method, params -> handler.apply(checked(params, type)));
  }

  /** A request that has no parameters. */
  void onRequest(String method, Supplier<CompletableFuture<?>> handler) {
    requests.put(method, params -> handler.get());
  }

  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    methods.put(method, JsonRpcMethod.notification(method, type));
    notifications.put(method, params -> handler.accept(checked(params, type)));
  }

  /** A notification that has no parameters. */
  void onNotification(String method, Runnable handler) {
    notifications.put(method, params -> handler.run());
  }

  /** The types of the parameters, for the JSON parser. */
  Map<String, JsonRpcMethod> methods() {
    return methods;
  }

  Stage stage() {
    return stage;
  }

  void enter(Stage next) {
    stage = next;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    try {
      if (stage != (method.equals("initialize") ? Stage.NEW : Stage.RUNNING)) {
        throw new Refusal(stage.code, stage.refusal);
      }
      Function<@Nullable Object, CompletableFuture<?>> handler = requests.get(method);
      if (handler == null) {
        throw new Refusal(
            ResponseErrorCode.MethodNotFound,
            "The server does not offer " + Words.shown(method) + ".");
      }
      return handler.apply(params);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(new ResponseErrorException(Failures.error(e)));
    }
  }

  /**
   * Handles a notification. One that is unknown or comes out of turn is dropped, as LSP requires.
   */
  @Override
  public void notify(String method, @Nullable Object params) {
    Consumer<@Nullable Object> handler = notifications.get(method);
    if (handler != null && (stage == Stage.RUNNING || method.equals("exit"))) {
      handler.accept(params);
    }
  }

  private static <P> P checked(@Nullable Object params, Class<P> type) {
    return Protocol.required(type.isInstance(params) ? type.cast(params) : null, "parameters");
  }
}
