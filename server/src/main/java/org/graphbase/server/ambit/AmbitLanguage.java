package org.graphbase.server.ambit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.graphbase.ide.ambit.AmbitBuffer;
import org.graphbase.server.protocol.Answers;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.Language;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;

/** The features and commands of .ambit files. */
public final class AmbitLanguage {
  private AmbitLanguage() {}

  public static Language create() {
    return new Language(
            (editor, uri, text, length) -> new AmbitBuffer(new String(text, 0, length, UTF_8)))
        .with(Feature.ACTIONS, Answers::quickFixes)
        .with(Feature.LENSES, (file, params) -> lenses(file))
        .with(AmbitCommands.handlers());
  }

  /** "Run", above the first rule. */
  private static List<CodeLens> lenses(OpenFile file) {
    Command run = new Command("Run", AmbitCommands.RUN, List.of(file.uri()));
    return ((AmbitBuffer) file.buffer())
        .firstRule().stream().map(name -> new CodeLens(Protocol.range(name), run, null)).toList();
  }
}
