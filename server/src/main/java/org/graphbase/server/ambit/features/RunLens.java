package org.graphbase.server.ambit.features;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.graphbase.server.ambit.actions.AmbitCommands;
import org.graphbase.server.protocol.ProgramFile;
import org.graphbase.server.protocol.Protocol;

/** "Run", above the first rule. */
public final class RunLens {
  private RunLens() {}

  public static List<CodeLens> of(ProgramFile file) {
    Command run = new Command("Run", AmbitCommands.RUN, List.of(file.uri()));
    return file.program().model().rules().stream()
        .limit(1)
        .map(first -> new CodeLens(Protocol.range(first.block().name().span()), run, null))
        .toList();
  }
}
