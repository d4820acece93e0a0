package org.graphbase.ambit;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A program at work on its data. A step is one attempt at one rule, and its cost does not depend on
 * the size of the data. A run is for one thread at a time.
 *
 * <p>An error or a cancellation leaves the run between two steps, so its data can still be read.
 */
public final class Run {
  private static final int HISTORY = 256;
  private static final int STEPS_PER_REPORT = 1 << 14;

  private final Data data;
  private final CompiledRule[] rules;

  /**
   * The latest steps, in a ring buffer. Each entry is twice the rule's number, plus 1 if the rule
   * succeeded.
   */
  private final int[] history = new int[HISTORY];

  private @Nullable CompiledRule next;
  private long steps;

  Run(List<Rule> program, Data data, int first) {
    this.data = data;
    rules = new CompiledRule[program.size()];
    List<Integer> reachable = Rule.reachable(program, first).stream().boxed().toList();
    for (int number : reachable) {
      rules[number] = compile(program.get(number), number);
    }
    for (int number : reachable) {
      Rule rule = program.get(number);
      rules[number].success = rule.success() == Rule.STOP ? null : rules[rule.success()];
      rules[number].failure = rule.failure() == Rule.STOP ? null : rules[rule.failure()];
    }
    next = rules[first];
  }

  private CompiledRule compile(Rule rule, int number) {
    for (Rule.Link link : rule.sets()) {
      if (rule.setsConstant(link, data)) {
        throw new GraphBaseException(
            "Rule "
                + Names.shown(rule.name())
                + ", on line "
                + (link.span().start().line() + 1)
                + ", sets the link "
                + Names.shown(link.name())
                + " of "
                + rule.nodes().get(link.from()).shown()
                + ", which is constant in the data: its arc has length 0."
                + data.source.adviceOnConstants());
      }
    }
    return new CompiledRule(rule, number, data);
  }

  /** How many steps have been taken. */
  public long steps() {
    return steps;
  }

  /** Whether the program has stopped, by taking an exit that names no rule. */
  public boolean isFinished() {
    return next == null;
  }

  /** The rule that the next step will try, or null if the run is finished. */
  public @Nullable String nextRule() {
    return next == null ? null : next.rule.name();
  }

  /**
   * Tries the next rule.
   *
   * @throws GraphBaseException if the rule names a node that the data lacks, or may not set a link
   * @throws IllegalStateException if the run is finished
   */
  public Attempt step() {
    if (isFinished()) {
      throw new IllegalStateException("The run is finished");
    }
    take(1);
    return attempt(steps - 1);
  }

  /**
   * Takes {@code count} more steps, or fewer if the program stops. Errors are as for {@link #step}.
   */
  public void advance(long count, Progress progress) {
    for (long left = count; left > 0 && !isFinished(); left -= STEPS_PER_REPORT) {
      progress.report("Steps", steps, 0);
      take((int) Math.min(left, STEPS_PER_REPORT));
    }
  }

  private void take(int count) {
    int[] cells = data.cells;
    CompiledRule rule = next;
    int start = (int) (steps % HISTORY);
    int taken = 0;
    try {
      for (; taken < count && rule != null; taken++) {
        boolean succeeded = rule.attempt(cells);
        history[(start + taken) & (HISTORY - 1)] = 2 * rule.number + (succeeded ? 1 : 0);
        rule = succeeded ? rule.success : rule.failure;
      }
    } finally {
      next = rule;
      steps += taken;
    }
  }

  /**
   * The data as it is now, in the form that {@link Program#start(Graph, String)} takes. For a
   * program that says {@code use graph} this is an ordinary graph, without the program's own tokens
   * and links.
   *
   * @throws GraphBaseException if that graph's lists are unsound
   */
  public Graph graph() {
    return data.source.graph(data);
  }

  /** The last steps, oldest first: as many as are asked for, up to 256. */
  @Internal
  public List<Attempt> recent(int count) {
    List<Attempt> recent = new ArrayList<>();
    for (long step = Math.max(0, steps - Math.min(count, HISTORY)); step < steps; step++) {
      recent.add(attempt(step));
    }
    return recent;
  }

  /** A sentence that says where the run stands. */
  @Internal
  public String summary() {
    String taken = Words.count(steps, "step");
    if (next != null) {
      return (steps == 0 ? "Ready" : "Paused after " + taken)
          + "; the next rule is "
          + Names.shown(next.rule.name())
          + ".";
    }
    Attempt last = attempt(steps - 1);
    return "Finished after "
        + taken
        + ", when "
        + Names.shown(last.rule())
        + (last.succeeded() ? " succeeded." : " failed.");
  }

  /** The data around the last step, with at most {@code maxNodes} nodes. */
  @Internal
  public Snapshot snapshot(int maxNodes) {
    int last = history[(int) (Math.max(0, steps - 1) % HISTORY)];
    return Snapshot.of(data, steps == 0 ? null : rules[last / 2], last % 2 == 1, next, maxNodes);
  }

  private Attempt attempt(long step) {
    int entry = history[(int) (step % HISTORY)];
    return new Attempt(rules[entry / 2].rule.name(), entry % 2 == 1);
  }
}
