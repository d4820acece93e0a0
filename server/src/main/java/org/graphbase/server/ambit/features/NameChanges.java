package org.graphbase.server.ambit.features;

import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.graphbase.ambit.edit.Renamer;
import org.graphbase.server.protocol.ProgramFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;

/** Rename, for every kind of name. A refusal says why. */
public final class NameChanges {
  private NameChanges() {}

  public static PrepareRenameResult prepare(ProgramFile file, Position position) {
    Renamer renamer = new Renamer(file.program(), position);
    return new PrepareRenameResult(Protocol.range(renamer.span()), renamer.name());
  }

  public static WorkspaceEdit rename(ProgramFile file, RenameParams params) {
    String name = Protocol.wellFormed(Protocol.required(params.getNewName(), "newName"));
    return file.editor().edit(file, new Renamer(file.program(), Protocol.cursor(params)).to(name));
  }
}
