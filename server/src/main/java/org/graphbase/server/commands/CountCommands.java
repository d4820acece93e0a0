package org.graphbase.server.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.graphbase.graph.Graph;
import org.graphbase.graph.VertexNames;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Note;
import org.graphbase.text.Reference;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeFamily;
import org.graphbase.trees.TreeReport;
import org.jspecify.annotations.Nullable;

/** "Count spanning trees", and the further questions about them. */
public final class CountCommands {
  public static final String COUNT = "graphbase.countSpanningTrees";
  public static final String TITLE = "Count spanning trees";
  public static final String ASK = "graphbase.spanningTrees";
  private static final String ASK_TITLE = "Weigh, estimate or choose spanning trees...";

  private CountCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(
        COUNT,
        call -> needingRoot(TITLE, () -> count(call, family(call), false)),
        ASK,
        call -> needingRoot(ASK_TITLE, () -> ask(call)),
        "graphbase.listTreeQuestions",
        call -> Arrays.stream(TreeQuestion.values()).map(TreeQuestion::entry).toList());
  }

  /**
   * The actions pass any vertex at the cursor, since only a pass over the graph tells if a root is
   * needed.
   */
  public static List<CodeAction> actions(String uri, int vertex) {
    Object[] arguments =
        vertex < 0 ? new Object[] {uri} : new Object[] {uri, Reference.vertex(vertex).toString()};
    return List.of(
        Protocol.action(CodeActionKind.Source, TITLE, COUNT, arguments),
        Protocol.action(CodeActionKind.Source, ASK_TITLE, ASK, arguments));
  }

  private static @Nullable Object ask(Call call) {
    TreeQuestion question = question(call);
    if (question == null) {
      return null;
    }
    TreeFamily family = family(call);
    return switch (question) {
      case WEIGHTED -> count(call, family.weighted(), false);
      case ESTIMATE -> count(call, family, true);
      case WEIGHTED_ESTIMATE -> count(call, family.weighted(), true);
      case MINIMUM -> ChosenTree.of(call, family.chooseMinimum(), null);
      case RANDOM -> ChosenTree.random(call, family);
      case WEIGHTED_RANDOM -> ChosenTree.random(call, family.weighted());
    };
  }

  /** The question in the third argument, or else the user's choice; null if there is none. */
  private static @Nullable TreeQuestion question(Call call) {
    List<TreeQuestion> all = List.of(TreeQuestion.values());
    List<String> ids = all.stream().map(TreeQuestion::id).toList();
    String given = call.arguments().optionalString(2, "the question");
    if (given != null && !ids.contains(given)) {
      throw Refusal.invalidParams(
          "Argument 3 of "
              + ASK
              + ", the question, must be one of "
              + String.join(", ", ids)
              + ".");
    }
    int chosen =
        given != null
            ? ids.indexOf(given)
            : call.choose(
                "A tree's weight is the product of its lengths. What do you want?",
                all.stream().map(each -> each.title).toList(),
                "The commands graphbase count and graphbase trees answer these questions too.");
    return chosen < 0 ? null : all.get(chosen);
  }

  /** The graph's trees, from the root in the second argument if that is given. */
  private static TreeFamily family(Call call) {
    Graph graph = call.graph();
    String root = call.arguments().optionalString(1, "the root");
    TreeFamily family = SpanningTrees.of(graph).watchedBy(call.progress());
    return root == null ? family : family.from(VertexNames.referenceFirst(graph, root));
  }

  /**
   * Answers a question; if it needs a root, the refusal says how to give one to the action with a
   * title.
   */
  private static @Nullable Object needingRoot(String title, Supplier<@Nullable Object> question) {
    try {
      return question.get();
    } catch (GraphBaseException e) {
      Note note =
          AdvisedException.noteOf(e)
              .filter(each -> each.advice() == Advice.ROOT)
              .orElseThrow(() -> e);
      throw new Refusal(
          note.lead() + "put the cursor on a vertex, and choose the code action \"" + title + "\".",
          Map.of("needsRoot", true));
    }
  }

  private static Counted count(Call call, TreeFamily family, boolean estimate) {
    TreeReport trees = family.report();
    Counted result =
        Counted.of(
            trees,
            number(call, trees, estimate),
            trees.lacksConnection() ? number(call, family.forests().report(), estimate) : null);
    String whole = call.editor().settings().showResults() ? result.whole() : null;
    call.show(result.message() + (whole == null ? "" : " " + keepWhole(whole)));
    return result;
  }

  private static String number(Call call, TreeReport trees, boolean estimate) {
    if (estimate) {
      return trees.count(true);
    }
    try (EstimatingProgress progress = new EstimatingProgress(trees, call.progress())) {
      return trees.watchedBy(progress).count(false);
    }
  }

  private static String keepWhole(String digits) {
    try {
      return "The whole number is in "
          + ResultFiles.keep("number", "spanning-trees-", ".txt", digits + "\n");
    } catch (GraphBaseException unkept) {
      return "The command graphbase count prints the whole number.";
    }
  }
}
