package org.graphbase.server.protocol;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A language that the server speaks: how its files are opened, and a handler for each of its
 * features and commands. It is filled in once, before the first request.
 *
 * @param <F> the type of its open files
 */
public final class Language<F extends OpenFile> {
  /** Makes the first version of a file, whose text is the first {@code length} bytes, in UTF-8. */
  @FunctionalInterface
  public interface Opener<F> {
    F open(Editor editor, String uri, int version, byte[] text, int length);
  }

  private final Class<F> fileType;
  private final Opener<F> opener;
  private final Map<Feature<?, ?>, BiFunction<F, Object, @Nullable Object>> features =
      new LinkedHashMap<>();
  private final Map<String, Handler> commands = new HashMap<>();

  public Language(Class<F> fileType, Opener<F> opener) {
    this.fileType = fileType;
    this.opener = opener;
  }

  public <P, R> Language<F> with(Feature<P, R> feature, BiFunction<F, P, @Nullable R> handler) {
    features.put(
        feature,
        (file, params) -> {
          R answer = handler.apply(file, feature.paramsType().cast(params));
          return answer == null ? null : feature.fit(file, answer);
        });
    return this;
  }

  public Language<F> with(Map<String, Handler> moreCommands) {
    commands.putAll(moreCommands);
    return this;
  }

  public Opener<F> opener() {
    return opener;
  }

  public Set<Feature<?, ?>> features() {
    return Collections.unmodifiableSet(features.keySet());
  }

  public Map<String, Handler> commands() {
    return Collections.unmodifiableMap(commands);
  }

  public boolean owns(OpenFile file) {
    return fileType.isInstance(file);
  }

  /** The answer about a file of this language; null if the language lacks the feature. */
  public <P> @Nullable Object answer(Feature<P, ?> feature, OpenFile file, P params) {
    BiFunction<F, Object, @Nullable Object> handler = features.get(feature);
    return handler == null ? null : handler.apply(fileType.cast(file), params);
  }
}
