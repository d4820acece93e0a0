package org.graphbase.server;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.graphbase.ide.Cancellation;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Threads;

/**
 * Answers the requests about an open file, on other threads, from the version that they came for.
 */
final class QueryService {
  private final Languages languages;
  private final OpenFiles files;
  private final Executor workers = Executors.newFixedThreadPool(4, Threads.named("query"));

  QueryService(Languages languages, OpenFiles files) {
    this.languages = languages;
    this.files = files;
  }

  /** The features of all languages. */
  Set<Feature<?, ?>> features() {
    Set<Feature<?, ?>> features = new LinkedHashSet<>();
    languages.all().forEach(language -> features.addAll(language.features()));
    return features;
  }

  /** The answer about a file that is not open is null, which LSP allows for every such request. */
  <P> CompletableFuture<?> ask(Feature<P, ?> feature, P params) {
    OpenFile file = files.get(feature.uri(params));
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    CompletableFuture<Object> answer = new CompletableFuture<>();
    workers.execute(
        () -> {
          try {
            answer.complete(
                Cancellation.watching(
                    answer::isCancelled,
                    () -> languages.of(file.language()).answer(feature, file, params)));
          } catch (CancellationException e) {
            answer.cancel(false);
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            answer.completeExceptionally(new ResponseErrorException(Failures.error(e)));
          }
        });
    return answer;
  }
}
