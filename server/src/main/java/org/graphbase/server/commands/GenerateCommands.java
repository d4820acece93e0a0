package org.graphbase.server.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.FileFormat;
import org.graphbase.generate.GeneratorHelp;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.ide.BoundedText;
import org.graphbase.ide.GraphStrings;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.gb.Generating;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** "Generate graph" and "Regenerate from id", and the other ways to fill an empty file. */
public final class GenerateCommands {
  private static final String GENERATE = "graphbase.generate";
  private static final String OPERATE = "graphbase.operate";
  private static final List<String> OPERATIONS = List.of("random_lengths", "complement", "lines");
  private static final String TITLE = "Generate graph";

  /** The longest text that a client is given to open as a new file. */
  private static final int MAX_NEW_TEXT = 20_000_000;

  /** The longest text that is sent as an edit, and how many copies of it that takes. */
  private static final int MAX_EDIT = 100_000_000;

  private static final int COPIES_OF_AN_EDIT = 6;

  /**
   * The largest file that is checked for being an expression, which happens at every move of the
   * cursor.
   */
  private static final int MAX_OFFERED_BYTES = 100_000;

  private static final List<String> SAMPLES =
      List.of(
          "random_graph(n=10, m=15, seed=1)",
          "petersen()",
          "complete(5)",
          "board(4, 4)",
          "cycle(6)");

  private record Generated(
      String id, long n, long m, String message, @Nullable String warning, @Nullable String text) {}

  private GenerateCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(
        GENERATE,
        GenerateCommands::generate,
        NewGraph.COMMAND,
        NewGraph::run,
        "graphbase.generateText",
        GenerateCommands::generateText,
        "graphbase.listGenerators",
        call -> GeneratorHelp.all(),
        "graphbase.checkExpression",
        ExpressionCheck::check,
        OPERATE,
        GenerateCommands::operate);
  }

  /**
   * The actions that generate a graph. LSP cannot prompt for text, so they take the expression from
   * the id, the file or a list of samples.
   */
  public static List<CodeAction> actions(String uri, GbDocument document) {
    List<CodeAction> actions = new ArrayList<>();
    if (document.isGraphBase()) {
      if (Generators.isGeneratedId(document.id())) {
        actions.add(action("Regenerate from id", uri));
      }
      actions.add(
          Protocol.action(
              CodeActionKind.Source, "Apply random_lengths, complement or lines...", OPERATE, uri));
    } else if (document.size() <= MAX_OFFERED_BYTES) {
      String text = document.text();
      if (text.isBlank()) {
        SAMPLES.forEach(sample -> actions.add(action(TITLE + ": " + sample, uri, sample)));
        actions.addAll(NewGraph.actions(uri));
      } else if (Generators.isCall(text)) {
        actions.add(action(TITLE, uri));
      }
    }
    return actions;
  }

  private static CodeAction action(String title, Object... arguments) {
    return Protocol.action(CodeActionKind.Source, title, GENERATE, arguments);
  }

  private static Generated generate(Call call) {
    String uri = call.uri();
    String expression = call.arguments().optionalString(1, "the expression");
    Graph graph =
        expression == null
            ? generateFrom(call.document(), call)
            : CallInputs.generate(call, expression, CallInputs.of(call, uri));
    return replaceBy(graph, call);
  }

  /** Asks for an operation, and applies it to the file's own graph. */
  private static @Nullable Generated operate(Call call) {
    int chosen =
        call.choose(
            "Which operation should replace this graph by its result?",
            OPERATIONS,
            "The command graphbase generate takes restore_graph(\"FILE\") as an operand.");
    if (chosen < 0) {
      return null;
    }
    Graph own = call.file() == null ? call.graph() : call.inUnicode(call.graph(), call.uri());
    return replaceBy(
        Generating.operated(call.document(), own, OPERATIONS.get(chosen), call.progress()), call);
  }

  private static Generated replaceBy(Graph graph, Call call) {
    if (call.file() == null) {
      return save(call, graph, call.uri());
    }
    call.apply(
        TITLE,
        List.of(
            new Edit(
                call.document().wholeSpan(),
                textOfEdit(
                    GraphStrings.changed(graph, name -> call.stored(Utf8.readable(name))), call))));
    return report(call, graph, null);
  }

  private static Generated generateText(Call call) {
    String expression = call.arguments().string(0, "the expression");
    String target = call.arguments().optionalString(1, "the URI of the file to write");
    String base = call.arguments().optionalString(2, "the URI of the open file");
    Graph graph = CallInputs.generate(call, expression, CallInputs.of(call, base));
    // An operation that shortens names may have cut a character in half, which no editor could
    // hold.
    return target != null
        ? save(call, graph, target)
        : report(
            call,
            graph,
            BoundedText.of(
                GraphStrings.changed(graph, Utf8::readable), MAX_NEW_TEXT, call.progress()));
  }

  private static Generated save(Call call, Graph graph, String uri) {
    return report(call, graph, null, call.save(uri, graph));
  }

  /** Generates from a graph's id, or from a file that holds nothing but an expression. */
  private static Graph generateFrom(GbDocument document, Call call) {
    if (!document.isGraphBase()) {
      if (document.size() > Generators.MAX_LENGTH) {
        throw new GraphBaseException("This file is neither a graph nor a generator's call.");
      }
      return CallInputs.generate(call, document.text(), CallInputs.of(call, call.uri()));
    }
    return Generating.fromId(document, id -> CallInputs.generate(call, id, CallInputs.ofId(call)));
  }

  private static String textOfEdit(Graph graph, Call call) {
    int limit = (int) Math.min(MAX_EDIT, Memory.available() / COPIES_OF_AN_EDIT);
    String text = BoundedText.of(graph, limit, call.progress());
    if (text == null) {
      throw new GraphBaseException(
          "The graph takes more than "
              + limit / 1_000_000
              + " MB, too much for one edit. The command graphbase generate can write it to a file.");
    }
    return text;
  }

  private static Generated report(Call call, Graph graph, @Nullable String text) {
    return report(call, graph, text, FileFormat.cuts(graph));
  }

  private static Generated report(
      Call call, Graph graph, @Nullable String text, List<String> losses) {
    String warning = losses.isEmpty() ? null : losses.get(0);
    String message =
        "Generated "
            + graph.id()
            + ": "
            + Words.count(graph.n(), "vertex", "vertices")
            + ", "
            + Words.count(graph.m(), "arc")
            + (warning == null ? "." : ". " + warning);
    call.show(message);
    return new Generated(graph.id(), graph.n(), graph.m(), message, warning, text);
  }
}
