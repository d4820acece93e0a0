package org.graphbase.server.gb.actions;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.repair.AppliedFix;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** Applies all safe fixes at once, and the fixes that are too slow to work out in advance. */
public final class FixCommands {
  static final String APPLY_FIX = "graphbase.applyFix";
  private static final String FIX_ALL = "graphbase.fixAll";
  private static final String TITLE = "Apply all safe fixes";

  private FixCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(FIX_ALL, FixCommands::fixAll, APPLY_FIX, FixCommands::applyFix);
  }

  /**
   * The action that applies all safe fixes.
   *
   * @param onSave whether the client asked for this kind of action by name, as editors do on saving
   */
  static List<CodeAction> actions(DocumentFile file, boolean onSave) {
    Document document = file.document();
    if (document.localReport().problems().isEmpty()) {
      return List.of();
    } else if (file.isLarge()) {
      return List.of(
          Protocol.action(CodeActionKind.SourceFixAll, TITLE, FIX_ALL, file.uri(), onSave));
    }
    List<Edit> edits =
        Difference.between(
            document.text(),
            mended(onSave ? document : file.withMemory(), file.editor(), onSave, change -> {})
                .text());
    if (edits.isEmpty()) {
      return List.of();
    }
    CodeAction action = new CodeAction(TITLE);
    action.setKind(CodeActionKind.SourceFixAll);
    action.setEdit(file.editor().edit(file, edits));
    return List.of(action);
  }

  /**
   * Saving must not undo what the user is in the middle of, nor seal it unless a setting says so.
   */
  private static Document mended(
      Document document, Editor editor, boolean onSave, Consumer<AppliedFix> listener) {
    Document mended =
        new Repair(document, listener).fix(onSave ? Repair.Mode.TIDY : Repair.Mode.SAFE);
    return onSave
            && editor.settings().updateChecksumOnSave()
            && !document.isDamaged()
            && mended.maySeal()
        ? mended.edited(ChecksumEdits.after(mended, List.of()))
        : mended;
  }

  private static Object fixAll(Call call) {
    AtomicInteger fixes = new AtomicInteger();
    boolean onSave = new JsonPrimitive(true).equals(call.arguments().json(1));
    Document mended =
        mended(
            !onSave && call.file() instanceof DocumentFile open
                ? open.withMemory()
                : call.document(),
            call.editor(),
            onSave,
            change -> call.progress().report("Fixing", fixes.incrementAndGet(), 0));
    call.replace(TITLE, mended);
    return Map.of("fixes", fixes.get(), "errors", mended.localReport().errors());
  }

  private static @Nullable Object applyFix(Call call) {
    Position start = call.arguments().position(1);
    String title = call.arguments().string(3, "the fix's title");
    if (call.file() instanceof DocumentFile file) {
      for (Problem problem : file.document().graphReport().problems()) {
        for (Fix fix :
            problem.span().start().equals(start)
                ? Fixes.of(file.withMemory(), problem)
                : List.<Fix>of()) {
          if (fix.title().equals(title)) {
            call.apply(title, Fixes.keepingSeal(file.document(), fix));
            return null;
          }
        }
      }
    }
    throw new GraphBaseException("That fix no longer applies.");
  }
}
