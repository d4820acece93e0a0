package org.graphbase.cli.console;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.graphbase.support.Progress;

/**
 * While this is open, the first Ctrl-C or kill cancels the work instead of ending the process, so
 * that the work can save its state. A second one ends the process as usual. Handlers are slow to
 * install, so that waits for the first report of work done; short work never pays for it.
 *
 * <p>A shutdown hook will not do, since the work must stop between steps and choose its own exit
 * status. sun.misc.Signal is in every JDK, but only reflection reaches it without a compiler
 * warning.
 */
public final class Interrupt implements AutoCloseable {
  /** Each signal, with the exit status that a shell gives a process which it ended. */
  private static final Map<String, Integer> STATUSES = Map.of("INT", 130, "TERM", 143);

  private final Map<String, Object> replaced = new ConcurrentHashMap<>();
  private volatile int status = Exit.OK;
  private boolean listening;

  private void listen() {
    listening = true;
    for (Map.Entry<String, Integer> signal : STATUSES.entrySet()) {
      try {
        Object handler = handler(() -> receive(signal.getValue()));
        replaced.put(signal.getKey(), handle(signal.getKey(), handler));
      } catch (ReflectiveOperationException unavailable) {
        // Without a handler, the signal ends the process at once, as it does any other command.
      }
    }
  }

  /** The exit status that the signal calls for, or {@link Exit#OK} if none came. */
  public int status() {
    return status;
  }

  /** Passes reports on, and cancels the work after a signal. */
  public Progress watching(Progress shown) {
    return (stage, done, total) -> {
      if (status != Exit.OK) {
        throw new CancellationException();
      } else if (done > 0 && !listening) {
        listen();
      }
      shown.report(stage, done, total);
    };
  }

  @Override
  public void close() {
    try {
      for (Map.Entry<String, Object> signal : replaced.entrySet()) {
        handle(signal.getKey(), signal.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A signal's handler cannot be put back", e);
    }
  }

  private void receive(int exitStatus) {
    status = exitStatus;
    close();
  }

  /** Installs a handler, and returns the one before it. */
  private static Object handle(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Method handle = signal.getMethod("handle", signal, handlerType());
    return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }

  private static Object handler(Runnable action) throws ReflectiveOperationException {
    MethodHandle run =
        MethodHandles.publicLookup()
            .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
            .bindTo(action);
    return MethodHandleProxies.asInterfaceInstance(
        handlerType(), MethodHandles.dropArguments(run, 0, Object.class));
  }

  private static Class<?> handlerType() throws ClassNotFoundException {
    return Class.forName("sun.misc.SignalHandler");
  }
}
