package org.graphbase.server.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.graph.links.Reference;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.text.Position;
import org.graphbase.trees.count.TreeCount;
import org.graphbase.trees.count.TreeCounter;

/** "Count spanning trees". */
public final class CountCommands {
  public static final String COUNT = "graphbase.countSpanningTrees";
  public static final String TITLE = "Count spanning trees";

  private CountCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(COUNT, CountCommands::count);
  }

  /**
   * It takes a pass over the graph to know whether a root is needed, so one is passed if at hand.
   */
  public static List<CodeAction> actions(DocumentFile file, Position cursor) {
    Document document = file.document();
    if (!document.layout().isGraphBase()) {
      return List.of();
    }
    int vertex = RecordAtCursor.vertexAt(document, cursor);
    return List.of(
        vertex >= 0 && vertex < document.size(Field.N)
            ? Protocol.action(
                CodeActionKind.Source,
                TITLE,
                COUNT,
                file.uri(),
                Reference.vertex(vertex).toString())
            : Protocol.action(CodeActionKind.Source, TITLE, COUNT, file.uri()));
  }

  private static Object count(Call call) {
    String rootText = call.arguments().optionalString(1, "the root");
    Graph graph = call.graph();
    TreeCounter counter = new TreeCounter(graph);
    if (counter.isDirected() && rootText == null) {
      throw new Refusal(
          counter.whyDirected()
              + " Its spanning trees need a root: put the cursor on a vertex, and choose the code"
              + " action \""
              + TITLE
              + "\".",
          Map.of("needsRoot", true));
    }
    int root = rootText == null ? Graph.NONE : VertexNames.referenceFirst(graph, rootText);
    TreeCount trees = counter.count(root, call.progress());
    Counted result =
        counter.isDirected()
            ? Counted.of(trees, Reference.vertex(root).toString(), counter.label(root))
            : Counted.of(trees, null, null);
    boolean needsFile = result.isShortened() && call.editor().settings().showResults();
    call.show(result.message() + (needsFile ? " " + keepWhole(result.count()) : ""));
    return result;
  }

  /**
   * LSP cannot reach the clipboard, but every editor can open a file. Tells where the number is.
   */
  private static String keepWhole(String digits) {
    try {
      Path file = Files.createTempFile("spanning-trees-", ".txt");
      file.toFile().deleteOnExit();
      Files.writeString(file, digits + "\n");
      return "The whole number is in " + file;
    } catch (IOException e) {
      return "The command graphbase count prints the whole number.";
    }
  }
}
