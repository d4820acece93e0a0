package org.graphbase.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.graphbase.SourceLanguage;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.console.Interrupt;
import org.graphbase.cli.files.GraphOperand;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Output;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;

final class AmbitCommand extends Subcommand {
  /** The number of steps between two flushes of a trace, and two checks for an interrupt. */
  private static final int TRACE_BATCH = 1024;

  private final Operand file = syntax.operand("PROGRAM", "The .ambit file.");

  private final ValueOption data =
      syntax.option(
          "--data",
          "IN",
          "Run on this graph, in any format: any graph if the program says \"use graph\", else one that stands for its tokens.");

  private final ValueOption start =
      syntax.option("--start", "RULE", "Start at this rule instead of the first.");

  private final Flag trace =
      syntax.flag("--trace", "Print each attempt: its rule, and S for success or F for failure.");

  private final Flag show =
      syntax.flag("--show", "Print the variable links of the result, one a line.");

  private final ValueOption maxSteps =
      syntax.option("--max-steps", "N", "Stop after N attempts. There is no limit otherwise.");

  private final ValueOption output =
      syntax.output("OUT", "Write the resulting graph here, in the format of its extension.");

  AmbitCommand() {
    super(
        "ambit",
        "Run an AMBIT/G program, which rewrites a graph by rules.",
        """
        Without -o, --trace or --show, the resulting graph goes to standard output.
        Ctrl-C stops a run, and -o then gets the graph as it stands, unless the
        program says "use graph".

        Examples:
          graphbase ambit reverse-list.ambit --trace --show
          graphbase ambit reverse-arcs.ambit --data water-cycle.gb -o reversed.gb
          graphbase ambit garbage-collector.ambit --data heap.gb --start D1 -o out.gb
        """);
  }

  @Override
  int execute(Console console) {
    long steps = maxSteps.countOr(Long.MAX_VALUE);
    checkCall();
    Input input = Input.readOnly(console, file.value());
    Program program = read(input);
    refuseErrors(input, program);
    String dataFile = data.value();
    Graph source = dataFile == null ? null : GraphOperand.graph(console, dataFile);
    Run run = program.start(source, start.value());
    int status = advance(console, run, steps);
    String target = !output.isGiven() && !prints() && status == Exit.OK ? "-" : output.value();
    boolean ordinary = program.usesGraph();
    // A program on an ordinary graph cannot resume from a saved file, which lacks its scratch
    // links. So an interrupted run saves nothing.
    boolean saves = target != null && (status == Exit.OK || !ordinary);
    if (target != null && saves) {
      if (ordinary && !run.isFinished() && Output.isSameFile(data.valueOr("-"), target)) {
        throw new Failure(
            Exit.BAD_INPUT,
            run.summary()
                + " Nothing was written, since the unfinished graph would replace the data.");
      }
      Graph graph = result(run);
      Output.save(
          console, target, () -> source == null ? graph : graph.withFreeText(source.freeText()));
    }
    if (show.isOn() && status == Exit.OK) {
      console.finish();
      run.snapshot(Integer.MAX_VALUE).variableLinks().forEach(console::say);
    }
    if (!run.isFinished()) {
      console.note("graphbase: " + run.summary() + (target == null ? "" : advice(ordinary, saves)));
    } else if (ordinary && !saves) {
      // Unsound lists are an error even if nothing is to be written.
      result(run);
    }
    return status;
  }

  private static Graph result(Run run) {
    try {
      return run.graph();
    } catch (GraphBaseException e) {
      throw new Failure(
          Exit.BAD_INPUT, run.summary() + " " + e.getMessage() + " Nothing was written.");
    }
  }

  private static String advice(boolean ordinary, boolean saved) {
    if (!saved) {
      return " Nothing was written.";
    }
    return ordinary
        ? " The saved graph is unfinished, and lacks the scratch links that the run would need to go on."
        : " To go on, give that rule to --start and the saved graph to --data.";
  }

  private boolean prints() {
    return trace.isOn() || show.isOn();
  }

  private void checkCall() {
    Output.format(output.valueOr("-"));
    if ("-".equals(output.value()) && prints()) {
      throw new Failure(
          Exit.BAD_CALL, "--trace and --show use standard output, so -o needs a file.");
    } else if ("-".equals(data.value()) && file.value().equals("-")) {
      throw new Failure(Exit.BAD_CALL, "The program and the data cannot both be standard input.");
    } else if (Output.isSameFile(file.value(), output.valueOr("-"))) {
      throw new Failure(Exit.BAD_CALL, "-o names the program itself, which would be lost.");
    }
  }

  private void refuseErrors(Input input, Program program) {
    List<Problem> errors = program.errors(data.isGiven());
    if (!errors.isEmpty()) {
      input.note(SourceLanguage.findings(program, errors));
      throw new Failure(Exit.BAD_INPUT, input.name() + " has errors, and was not run.");
    } else if (!data.isGiven() && program.needForData() != null) {
      throw new Failure(
          Exit.BAD_CALL, input.name() + " " + program.needForData() + ": add --data IN.gb.");
    }
    String rule = start.value();
    try {
      if (rule != null) {
        program.number(rule);
      }
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_CALL, "--start: " + e.getMessage());
    }
  }

  /** Runs to the end, to the bound or to an interrupt, and returns the exit status. */
  private int advance(Console console, Run run, long steps) {
    Interrupt interrupt = new Interrupt();
    try (interrupt) {
      if (!trace.isOn()) {
        run.advance(steps, interrupt.watching(console.progress()));
      }
      Progress watch = interrupt.watching(Progress.NONE);
      while (run.steps() < steps && !run.isFinished()) {
        console.out.println(run.step());
        if (run.steps() % TRACE_BATCH == 0) {
          watch.report("Steps", run.steps(), 0);
          console.finish();
        }
      }
      return interrupt.status();
    } catch (CancellationException e) {
      return interrupt.status();
    } catch (GraphBaseException e) {
      throw new Failure(
          Exit.BAD_INPUT,
          "Step "
              + Words.grouped(run.steps() + 1)
              + ": "
              + e.getMessage()
              + (!output.isGiven() || run.steps() == 0
                  ? ""
                  : " Nothing was written; --max-steps "
                      + run.steps()
                      + " saves the graph before this step."));
    }
  }

  /** Reads a program, but no more of the file than the largest program may take. */
  private static Program read(Input input) {
    try (InputStream in = input.open()) {
      return Program.read(in);
    } catch (IOException e) {
      throw Failure.of("read", input.name(), e);
    }
  }
}
