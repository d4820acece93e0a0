package org.graphbase.cli;

import java.util.List;
import org.graphbase.cli.commands.CommandLine;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;

/** Starts the command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Console.ofProcess(), arguments));
  }

  static int run(Console console, String... arguments) {
    try {
      try {
        return new CommandLine().execute(console, List.of(arguments));
      } finally {
        console.finish();
      }
    } catch (Console.Closed closed) {
      return console.statusIfClosed;
    } catch (Failure failure) {
      return console.fail(failure);
    } catch (GraphBaseException e) {
      return console.fail(Failure.of(Exit.BAD_INPUT, "", e));
    } catch (OutOfMemoryError e) {
      return console.fail(Failure.of(Exit.BAD_INPUT, "", Memory.exhausted()));
    } catch (RuntimeException | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place = trace.length == 0 ? "" : " in " + trace[0];
      return console.fail(
          new Failure(
              Exit.BAD_CALL, "This is a fault in GraphBase Tools; please report it: " + e + place));
    }
  }
}
