package org.graphbase.server.ambit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.Program;
import org.graphbase.ide.ambit.AmbitBuffer;
import org.graphbase.ide.ambit.Diagrams;
import org.graphbase.ide.ambit.RunState;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.FileUris;
import org.graphbase.server.protocol.Handler;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/** Describes and runs programs. docs/commands.md gives the arguments and results. */
public final class AmbitCommands {
  public static final String RUN = "graphbase.ambit.run";

  private static final int MAX_LINKS_IN_MESSAGE = 24;

  private final Runner runner = new Runner();

  private AmbitCommands() {}

  public static Map<String, Handler> handlers() {
    AmbitCommands commands = new AmbitCommands();
    return Map.of(
        "graphbase.ambit.describe",
        call -> Diagrams.of(program(call)),
        "graphbase.ambit.state",
        commands::state,
        "graphbase.ambit.save",
        commands::save,
        RUN,
        commands::run);
  }

  private RunState state(Call call) {
    Program program = program(call);
    return runner.at(call, program, (run, error) -> RunState.of(program, run, error));
  }

  /** Runs the program, and also shows the result in a message, for an editor that draws nothing. */
  private RunState run(Call call) {
    Program program = program(call);
    return runner.at(
        call,
        program,
        (run, error) -> {
          RunState state = RunState.of(program, run, error);
          List<String> links = run.snapshot(RunState.MAX_NODES).variableLinks();
          boolean all =
              links.size() <= MAX_LINKS_IN_MESSAGE && state.totalNodes() == state.nodes().size();
          String listed =
              String.join(", ", links.subList(0, Math.min(links.size(), MAX_LINKS_IN_MESSAGE)));
          String message =
              state.message()
                  + (links.isEmpty() ? "" : " Variable links: " + listed + (all ? "." : ", ..."));
          call.show(message);
          return state;
        });
  }

  private Map<String, String> save(Call call) {
    String target = call.arguments().string(2, "the URI of the .gb file");
    Path path = Call.path(target);
    if (FileUris.same(call.uri(), target)) {
      throw new GraphBaseException("That is the program itself, which would be lost.");
    }
    return runner.at(
        call,
        program(call),
        (run, error) -> {
          call.save(target, run.graph());
          String message =
              "Saved the graph after " + Words.count(run.steps(), "step") + " as " + path + ".";
          call.show(message);
          return Map.of("message", message);
        });
  }

  /** The unsaved text of the program if it is open, and otherwise what is on disk. */
  private static Program program(Call call) {
    if (call.buffer() instanceof AmbitBuffer open) {
      return open.program();
    } else if (call.file() != null) {
      throw new GraphBaseException("This command works on an .ambit file.");
    }
    return call.read(call.uri(), Program::read);
  }
}
