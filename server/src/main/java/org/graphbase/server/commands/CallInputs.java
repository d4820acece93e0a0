package org.graphbase.server.commands;

import java.nio.file.Path;
import java.util.Map;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.GeneratorInputs;
import org.graphbase.graph.Graph;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.FileUris;
import org.graphbase.server.protocol.Refusal;
import org.jspecify.annotations.Nullable;

/** What a generator's call may read when an editor asks for it. */
final class CallInputs {
  private CallInputs() {}

  /**
   * The inputs of a call that the user wrote. Files are found from the folder of the file that the
   * call is about, and an open file gives its unsaved text.
   *
   * @param base that file's URI, or null
   */
  static GeneratorInputs of(Call call, @Nullable String base) {
    Path folder = folder(base);
    return places(call, folder)
        .opening(
            name -> {
              String uri =
                  base != null && name.equals(FileUris.name(base))
                      ? base
                      : folder.resolve(name).toUri().toString();
              return call.inUnicode(call.document(uri).graph(), uri);
            });
  }

  /** The inputs of a call that is a graph's id, which may name no file. */
  static GeneratorInputs ofId(Call call) {
    return places(call, folder(call.uri())).opening(null);
  }

  static Graph generate(Call call, String expression, GeneratorInputs inputs) {
    try {
      return inputs.prepare(expression).apply(call.progress());
    } catch (ExpressionException e) {
      if (e.lacksData()) {
        throw new Refusal(
            e.getMessage()
                + " Name that archive, or the files' folder, in the setting graphbase.data.",
            Map.of("needsData", true));
      }
      throw e;
    }
  }

  private static GeneratorInputs places(Call call, Path folder) {
    return GeneratorInputs.usual(call.editor().settings().data(), folder);
  }

  private static Path folder(@Nullable String uri) {
    Path file = uri == null ? null : FileUris.path(uri.replaceFirst("^untitled:/", "file:/"));
    Path folder = file == null ? null : file.getParent();
    return folder == null ? Path.of("") : folder;
  }
}
