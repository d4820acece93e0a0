package org.graphbase.server.protocol;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Carries a code action's edit as a command, for a client whose actions can only be commands. */
public final class EditCommand {
  private static final String APPLY_EDITS = "graphbase.applyEdits";

  private EditCommand() {}

  public static Map<String, Handler> handlers() {
    return Map.of(APPLY_EDITS, EditCommand::run);
  }

  static Command of(OpenFile file, CodeAction action) {
    WorkspaceEdit edit = action.getEdit();
    List<TextEdit> edits =
        edit.getDocumentChanges() == null
            ? edit.getChanges().getOrDefault(file.uri(), List.of())
            : edit.getDocumentChanges().get(0).getLeft().getEdits().stream()
                .map(Either::getLeft)
                .toList();
    return new Command(
        action.getTitle(),
        APPLY_EDITS,
        List.of(file.uri(), file.version(), action.getTitle(), edits));
  }

  private static @Nullable Object run(Call call) {
    CommandArguments arguments = call.arguments();
    long version = arguments.integer(1, "the version");
    String title = arguments.string(2, "the title");
    List<TextEdit> edits = List.of(arguments.as(TextEdit[].class, 3, "the edits"));
    OpenFile file = call.file();
    if (file == null || file.version() != version) {
      throw Call.outdated();
    }
    call.send(title, file, edits);
    return null;
  }
}
