package org.graphbase.server.commands;

import java.nio.file.Path;
import java.util.Map;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.Generators;
import org.graphbase.generate.data.DataPlaces;
import org.graphbase.generate.plan.Inputs;
import org.graphbase.graph.Graph;
import org.graphbase.server.disk.FileUris;
import org.graphbase.server.protocol.Call;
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
  static Inputs of(Call call, @Nullable String base) {
    Path folder = folder(base);
    return new Inputs(
        places(call, folder),
        name -> {
          String uri =
              base != null && name.equals(FileUris.name(base))
                  ? base
                  : folder.resolve(name).toUri().toString();
          return call.inUnicode(call.document(uri).restore().graph(), uri);
        });
  }

  /** The inputs of a call that is a graph's id, which may name no file. */
  static Inputs ofId(Call call) {
    return new Inputs(places(call, folder(call.uri())), null);
  }

  static Graph generate(Call call, String expression, Inputs inputs) {
    try {
      return Generators.prepare(expression, inputs).apply(call.progress());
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

  private static DataPlaces places(Call call, Path folder) {
    return DataPlaces.usual(call.editor().settings().data(), folder);
  }

  private static Path folder(@Nullable String uri) {
    Path file = uri == null ? null : FileUris.path(uri.replaceFirst("^untitled:/", "file:/"));
    Path folder = file == null ? null : file.getParent();
    return folder == null ? Path.of("") : folder;
  }
}
