package org.graphbase.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.format.GraphFile;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ambit",
    description = "Run an AMBIT/G program, which rewrites a graph by rules.",
    footer = {
      "",
      "Without -o, --trace or --show, the resulting graph goes to standard output.",
      "Ctrl-C stops a run, and -o then gets the graph as it stands.",
      "",
      "Examples:",
      "  graphbase ambit reverse-list.ambit --trace --show",
      "  graphbase ambit garbage-collector.ambit --data heap.gb --start D1 -o out.gb"
    })
final class AmbitCommand implements Subcommand {
  /** A trace is flushed, and an interrupt noticed, after so many steps. */
  private static final int TRACE_BATCH = 1024;

  @Parameters(paramLabel = "PROGRAM", description = "The .ambit file.")
  String file;

  @Option(
      names = "--data",
      paramLabel = "IN.gb",
      description = "Run on this graph instead of the program's tokens.")
  @Nullable String data;

  @Option(
      names = "--start",
      paramLabel = "RULE",
      description = "Start at this rule instead of the first.")
  @Nullable String start;

  @Option(
      names = "--trace",
      description = "Print each attempt: its rule, and S for success or F for failure.")
  boolean trace;

  @Option(names = "--show", description = "Print the variable links of the result, one a line.")
  boolean show;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop after so many attempts. There is no limit otherwise.")
  long maxSteps = Long.MAX_VALUE;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.gb",
      description = "Write the resulting graph here.")
  @Nullable String output;

  /** The problems of a program, for {@code check}. */
  static List<Located> problems(Input input) {
    Program program = read(input);
    return located(input, program, program.problems());
  }

  @Override
  public int execute(Console console) {
    checkCall();
    Input input = new Input(console, file);
    Program program = read(input);
    refuseErrors(console, input, program);
    GraphFile source = data == null ? null : new Input(console, data).restore();
    Run run = program.start(source == null ? null : source.graph(), start);
    int status = advance(console, run);
    String target = output == null && !trace && !show && status == Exit.OK ? "-" : output;
    if (target != null) {
      Output.save(
          console,
          target,
          source == null
              ? GraphFile.of(run.graph())
              : new GraphFile(source.comments(), run.graph(), source.trailer()));
    }
    if (show && status == Exit.OK) {
      console.finish();
      run.snapshot(Integer.MAX_VALUE).variableLinks().forEach(console.out::println);
    }
    if (!run.isFinished()) {
      String advice = " To go on, give that rule to --start and the saved graph to --data.";
      console.note("graphbase: " + run.summary() + (target == null ? "" : advice));
    }
    return status;
  }

  private void checkCall() {
    if (maxSteps < 0) {
      throw new Failure(Exit.BAD_CALL, "--max-steps must not be negative.");
    } else if ("-".equals(output) && (trace || show)) {
      throw new Failure(
          Exit.BAD_CALL, "--trace and --show use standard output, so -o needs a file.");
    } else if ("-".equals(data) && file.equals("-")) {
      throw new Failure(Exit.BAD_CALL, "The program and the data cannot both be standard input.");
    } else if (output != null && Output.isSameFile(file, output)) {
      throw new Failure(Exit.BAD_CALL, "-o names the program itself, which would be lost.");
    }
  }

  private void refuseErrors(Console console, Input input, Program program) {
    List<Problem> errors =
        (data == null ? program.model().problems() : program.model().problemsWithData())
            .stream().filter(problem -> problem.severity() == Severity.ERROR).toList();
    if (!errors.isEmpty()) {
      located(input, program, errors).forEach(error -> console.note(error.asText()));
      throw new Failure(Exit.BAD_INPUT, input.name() + " has errors, and was not run.");
    } else if (data == null && !program.model().hasTokens()) {
      throw new Failure(
          Exit.BAD_CALL,
          input.name() + " has no tokens, so it needs a graph to run on: add --data IN.gb.");
    }
    try {
      if (start != null) {
        program.number(start);
      }
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_CALL, "--start: " + e.getMessage());
    }
  }

  /** Runs to the end, to the bound or to an interrupt, and returns the exit status. */
  private int advance(Console console, Run run) {
    Interrupt interrupt = new Interrupt();
    try (interrupt) {
      if (!trace) {
        run.advance(maxSteps, interrupt.watching(console.progress()));
      }
      Progress watch = interrupt.watching(Progress.NONE);
      while (run.steps() < maxSteps && !run.isFinished()) {
        console.out.println(run.step());
        if (run.steps() % TRACE_BATCH == 0) {
          console.finish();
          watch.report("Steps", run.steps(), 0);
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
              + (output == null || run.steps() == 0
                  ? ""
                  : " Nothing was written; --max-steps "
                      + run.steps()
                      + " saves the graph before this step."));
    }
  }

  /** A file is read only as far as the limit on a program's size. */
  private static Program read(Input input) {
    try {
      Path path = input.name().startsWith("<") ? null : Input.path(input.name());
      return path != null && Files.isRegularFile(path)
          ? Program.read(path)
          : Program.read(new ByteArrayInputStream(input.bytes()));
    } catch (IOException e) {
      throw Failure.of("read", input.name(), e);
    }
  }

  private static List<Located> located(Input input, Program program, List<Problem> problems) {
    List<String> lines = problems.isEmpty() ? List.of() : (program.text() + "\n").lines().toList();
    return problems.stream()
        .map(problem -> Located.of(input.name(), problem, lines.get(problem.span().start().line())))
        .toList();
  }
}
