package org.graphbase.ide.ambit;

import java.util.List;
import org.graphbase.ambit.Attempt;
import org.graphbase.ambit.Mismatch;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.ambit.Snapshot;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** A run as a client draws it. Its size does not grow with the data or with the steps. */
public record RunState(
    long steps,
    boolean finished,
    @Nullable String error,
    String message,
    @Nullable String next,
    @Nullable Last last,
    List<String> trace,
    List<Diagrams.Type> types,
    List<Snapshot.Node> nodes,
    List<Snapshot.Link> links,
    int totalNodes) {
  public static final int MAX_NODES = 300;
  private static final int MAX_TRACE = 200;

  record Last(
      String rule,
      boolean success,
      List<Snapshot.Change> changed,
      List<Integer> matched,
      List<Snapshot.Binding> dummies,
      @Nullable Mismatch mismatch) {}

  public static RunState of(Program program, Run run, @Nullable String stepError) {
    String error = stepError == null ? unsoundness(program, run) : stepError;
    Snapshot data = run.snapshot(MAX_NODES);
    List<Attempt> trace = run.recent(MAX_TRACE);
    Attempt last = trace.isEmpty() ? null : trace.get(trace.size() - 1);
    return new RunState(
        run.steps(),
        run.isFinished(),
        error,
        stepError != null
            ? "Step " + Words.grouped(run.steps() + 1) + ": " + stepError
            : run.summary() + (error == null ? "" : " " + error),
        run.nextRule(),
        last == null
            ? null
            : new Last(
                last.rule(),
                last.succeeded(),
                data.changed(),
                data.matched(),
                data.dummies(),
                data.mismatch()),
        trace.stream().map(Attempt::toString).toList(),
        Diagrams.types(program.model()),
        data.nodes(),
        data.links(),
        data.totalNodes());
  }

  /** What is wrong with the ordinary graph that a finished run has left, or null. */
  private static @Nullable String unsoundness(Program program, Run run) {
    try {
      if (run.isFinished() && program.usesGraph()) {
        run.graph();
      }
      return null;
    } catch (GraphBaseException e) {
      return e.getMessage();
    }
  }
}
