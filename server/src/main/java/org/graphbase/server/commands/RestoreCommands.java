package org.graphbase.server.commands;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.MessageType;
import org.graphbase.GraphDescription;
import org.graphbase.graph.Graph;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/** "Restore graph" and "Re-save graph". */
public final class RestoreCommands {
  public static final String RESTORE = "graphbase.restore";
  private static final String RESAVE = "graphbase.resave";
  private static final String RESAVE_TITLE = "Re-save graph";

  private record Restored(String id, long n, long m, String message, Map<String, String> facts) {}

  private RestoreCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(RESTORE, RestoreCommands::restore, RESAVE, RestoreCommands::resave);
  }

  public static List<CodeAction> actions(String uri) {
    return List.of(
        Protocol.action(CodeActionKind.Source, "Restore graph", RESTORE, uri),
        Protocol.action(CodeActionKind.Source, RESAVE_TITLE, RESAVE, uri));
  }

  private static Object restore(Call call) {
    Graph graph = call.graph();
    Map<String, String> facts = GraphDescription.of(graph).facts();
    StringJoiner summary = new StringJoiner("; ", "Restored \"" + facts.get("id") + "\". ", ".");
    facts.forEach(
        (label, fact) -> {
          if (!label.equals("id")) {
            summary.add(label + ": " + fact);
          }
        });
    call.show(summary.toString());
    return new Restored(graph.id(), graph.n(), graph.m(), summary.toString(), facts);
  }

  private static Object resave(Call call) {
    List<Edit> edits = call.document().resaving();
    if (call.file() == null && !call.document().isPlain() && edits.isEmpty()) {
      // A file on disk may differ from its saved form in its encoding alone.
      edits = List.of(Edit.beforeLine(0, ""));
    }
    call.apply(RESAVE_TITLE, edits);
    List<Problem> left = call.buffer() instanceof GbBuffer open ? open.savingProblems() : List.of();
    String message = outcome(!edits.isEmpty(), left);
    call.editor().showResult(left.isEmpty() ? MessageType.Info : MessageType.Warning, message);
    return Map.of("changed", !edits.isEmpty(), "message", message);
  }

  private static String outcome(boolean changed, List<Problem> left) {
    if (left.isEmpty()) {
      return changed
          ? "Re-saved the graph."
          : "The file is already as the C library would save it.";
    }
    return (changed
            ? "The text is laid out afresh, but that is not enough. "
            : "No edit can finish this. ")
        + left.stream().map(Problem::message).collect(Collectors.joining(" "));
  }
}
