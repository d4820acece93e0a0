package org.graphbase.server.ambit.actions;

import java.util.List;
import org.graphbase.ambit.Attempt;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.ambit.Snapshot;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** A run as a client draws it. Its size does not grow with the data or with the steps. */
record State(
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
  static final int MAX_NODES = 300;
  private static final int MAX_TRACE = 200;

  record Last(String rule, boolean success, List<Snapshot.Change> changed, List<Integer> matched) {}

  static State of(Program program, Run run, @Nullable String error) {
    Snapshot data = run.snapshot(MAX_NODES);
    List<Attempt> trace = run.recent(MAX_TRACE);
    Attempt last = trace.isEmpty() ? null : trace.get(trace.size() - 1);
    return new State(
        run.steps(),
        run.isFinished(),
        error,
        error == null ? run.summary() : "Step " + Words.grouped(run.steps() + 1) + ": " + error,
        run.nextRule(),
        last == null
            ? null
            : new Last(last.rule(), last.succeeded(), data.changed(), data.matched()),
        trace.stream().map(Attempt::toString).toList(),
        Diagrams.types(program.model()),
        data.nodes(),
        data.links(),
        data.totalNodes());
  }
}
