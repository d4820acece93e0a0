package org.graphbase.server.gb;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.server.protocol.Answers;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** Applies all safe fixes at once, and the fixes that are too slow to work out in advance. */
final class FixCommands {

  private static final String FIX_ALL = "graphbase.fixAll";
  private static final String TITLE = "Apply all safe fixes";

  private FixCommands() {}

  static Map<String, Handler> handlers() {
    return Map.of(FIX_ALL, FixCommands::fixAll, Answers.APPLY_FIX, FixCommands::applyFix);
  }

  /**
   * The action that applies all safe fixes.
   *
   * @param onSave whether the client asked for this kind of action by name, as editors do on saving
   */
  static List<CodeAction> actions(OpenFile file, GbBuffer buffer, boolean onSave) {
    if (!buffer.document().hasLocalProblems()) {
      return List.of();
    } else if (buffer.isLarge()) {
      return List.of(
          Protocol.action(CodeActionKind.SourceFixAll, TITLE, FIX_ALL, file.uri(), onSave));
    }
    List<Edit> edits =
        fixed(buffer.withMemory(), buffer.document(), file.editor(), onSave, () -> {}).edits();
    if (edits.isEmpty()) {
      return List.of();
    }
    CodeAction action = new CodeAction(TITLE);
    action.setKind(CodeActionKind.SourceFixAll);
    action.setEdit(file.editor().edit(file, edits));
    return List.of(action);
  }

  /**
   * On saving, the letters that the file had before are not put back: the user may be changing
   * them.
   */
  private static GbDocument.AllFixed fixed(
      GbDocument remembering, GbDocument plain, Editor editor, boolean onSave, Runnable onEach) {
    return onSave
        ? plain.tidy(editor.settings().updateChecksumOnSave(), onEach)
        : remembering.fixAll(onEach);
  }

  private static Object fixAll(Call call) {
    AtomicInteger fixes = new AtomicInteger();
    GbDocument.AllFixed fixed =
        fixed(
            call.buffer() instanceof GbBuffer open ? open.withMemory() : call.document(),
            call.document(),
            call.editor(),
            call.arguments().isTrue(1),
            () -> call.progress().report("Fixing", fixes.incrementAndGet(), 0));
    call.apply(TITLE, fixed.edits());
    return Map.of("fixes", fixes.get(), "errors", fixed.errors());
  }

  private static @Nullable Object applyFix(Call call) {
    Position start = call.arguments().position(1);
    String title = call.arguments().string(3, "the fix's title");
    if (!(call.buffer() instanceof GbBuffer open)) {
      throw new GraphBaseException("That fix needs the file to be open.");
    }
    call.apply(title, open.editsOfFix(start, title));
    return null;
  }
}
