package org.graphbase.server.commands;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Position;
import org.graphbase.trees.count.TreeCounter;
import org.graphbase.trees.pieces.Network;
import org.jspecify.annotations.Nullable;

/** "Count spanning trees", and the further questions about them. */
public final class CountCommands {
  public static final String COUNT = "graphbase.countSpanningTrees";
  public static final String TITLE = "Count spanning trees";
  public static final String ASK = "graphbase.spanningTrees";
  private static final String ASK_TITLE = "Weigh, estimate or choose spanning trees...";

  /** What {@link #ASK} can be asked, in the order of {@link #ANSWERS}. */
  private static final List<String> QUESTIONS =
      List.of("weighted", "estimate", "weighted-estimate", "minimum", "random", "weighted-random");

  private static final List<String> ANSWERS =
      List.of(
          "Weighted count",
          "Estimate",
          "Weighted estimate",
          "Minimum tree",
          "Random tree",
          "Weighted random tree");

  private CountCommands() {}

  public static Map<String, Handler> handlers() {
    return Map.of(COUNT, call -> count(call, false, false, TITLE), ASK, CountCommands::ask);
  }

  public static List<CodeAction> actions(DocumentFile file, Position cursor) {
    return file.document().layout().isGraphBase()
        ? List.of(
            TreeQuestions.action(file, cursor, TITLE, COUNT),
            TreeQuestions.action(file, cursor, ASK_TITLE, ASK))
        : List.of();
  }

  private static @Nullable Object ask(Call call) {
    String question = call.arguments().optionalString(2, "the question");
    if (question == null) {
      int chosen =
          call.choose(
              "A tree's weight is the product of its lengths. What do you want?",
              ANSWERS,
              "The commands graphbase count and graphbase trees answer these questions too.");
      if (chosen < 0) {
        return null;
      }
      question = QUESTIONS.get(chosen);
    } else if (!QUESTIONS.contains(question)) {
      throw Refusal.invalidParams(
          "Argument 3 of "
              + ASK
              + ", the question, must be one of "
              + String.join(", ", QUESTIONS)
              + ".");
    }
    boolean weighted = question.startsWith("weighted");
    if (question.equals("minimum")) {
      return ChosenTree.minimum(call);
    }
    return question.endsWith("random")
        ? ChosenTree.random(call, TreeQuestions.network(call, call.graph(), weighted, ASK_TITLE))
        : count(call, weighted, question.endsWith("estimate"), ASK_TITLE);
  }

  private static Counted count(Call call, boolean weighted, boolean estimate, String title) {
    Network network = TreeQuestions.network(call, call.graph(), weighted, title);
    Counted result =
        Counted.of(
            network,
            number(call, network, estimate),
            network.lacksConnection()
                ? number(call, TreeQuestions.forests(network), estimate)
                : null);
    String whole = call.editor().settings().showResults() ? result.whole() : null;
    call.show(result.message() + (whole == null ? "" : " " + keepWhole(whole)));
    return result;
  }

  private static String number(Call call, Network network, boolean estimate) {
    if (estimate) {
      return TreeCounter.estimate(network, call.progress()).toString();
    }
    try (Foretaste progress = new Foretaste(network, call.progress())) {
      return TreeCounter.count(network, progress).digits();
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
