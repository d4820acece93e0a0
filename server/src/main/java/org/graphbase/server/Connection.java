package org.graphbase.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graphbase.server.protocol.Threads;

/** The JSON-RPC connection to the client. */
final class Connection {
  private final Launcher<LanguageClient> launcher;

  Connection(Server server, InputStream in, OutputStream out) {
    launcher =
        new Launcher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(Executors.newCachedThreadPool(Threads.named("messages")))
            .create();
  }

  LanguageClient client() {
    return launcher.getRemoteProxy();
  }

  /** Handles messages until the input ends. */
  void listen() {
    try {
      launcher.startListening().get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
