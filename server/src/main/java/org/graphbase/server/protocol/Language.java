package org.graphbase.server.protocol;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.graphbase.ide.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * A language that the server speaks: how its files are opened, and a handler for each of its
 * features and commands. It starts with the features that every {@link Buffer} has, and is filled
 * in once, before the first request.
 */
public final class Language {
  /** Makes the first version of a file, whose text is the first {@code length} bytes, in UTF-8. */
  @FunctionalInterface
  public interface Opener {
    Buffer open(Editor editor, String uri, byte[] text, int length);
  }

  private final Opener opener;
  private final Map<Feature<?, ?>, BiFunction<OpenFile, Object, @Nullable Object>> features =
      new LinkedHashMap<>();
  private final Map<String, Handler> commands = new HashMap<>();

  public Language(Opener opener) {
    this.opener = opener;
    with(Feature.HOVER, Answers::hover);
    with(Feature.DEFINITION, Answers::definition);
    with(Feature.REFERENCES, Answers::references);
    with(Feature.HIGHLIGHTS, Answers::highlights);
    with(Feature.COMPLETION, Answers::completions);
    with(Feature.SYMBOLS, (file, params) -> Answers.symbols(file.buffer().outline()));
    with(Feature.FOLDS, (file, params) -> Answers.folds(file));
    with(Feature.PREPARE_RENAME, Answers::prepareRename);
    with(Feature.RENAME, Answers::rename);
  }

  public <P, R> Language with(Feature<P, R> feature, BiFunction<OpenFile, P, @Nullable R> handler) {
    features.put(
        feature,
        (file, params) -> {
          R answer = handler.apply(file, feature.paramsType().cast(params));
          return answer == null ? null : feature.fit(file, answer);
        });
    return this;
  }

  public Language with(Map<String, Handler> moreCommands) {
    commands.putAll(moreCommands);
    return this;
  }

  public Opener opener() {
    return opener;
  }

  public Set<Feature<?, ?>> features() {
    return Collections.unmodifiableSet(features.keySet());
  }

  public Map<String, Handler> commands() {
    return Collections.unmodifiableMap(commands);
  }

  /** The answer about a file of this language; null if the language lacks the feature. */
  public <P> @Nullable Object answer(Feature<P, ?> feature, OpenFile file, P params) {
    BiFunction<OpenFile, Object, @Nullable Object> handler = features.get(feature);
    return handler == null ? null : handler.apply(file, params);
  }
}
