package org.graphbase.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.GraphSource;
import org.graphbase.GraphText;
import org.graphbase.InvalidTextException;
import org.graphbase.SourceLanguage;
import org.graphbase.TextCondition;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/** A file named on the command line, or standard input for "-". */
public final class Input {
  /** The number of errors shown when a file is refused; {@code check} shows the rest. */
  private static final int MAX_SHOWN = 10;

  private final Console console;
  private final String argument;
  private final Source source;

  /** Opens a file. If it then changes, {@link Output} refuses to write over it. */
  public Input(Console console, String argument) {
    this(console, argument, true);
  }

  private Input(Console console, String argument, boolean guarded) {
    this.console = console;
    this.argument = argument;
    source = read(() -> open(console, argument, guarded));
  }

  /** Opens a file for a command that writes none, and so need not watch it for changes. */
  public static Input readOnly(Console console, String argument) {
    return new Input(console, argument, false);
  }

  private static Source open(Console console, String argument, boolean guarded) throws IOException {
    boolean standard = argument.equals("-");
    Path path = standard ? console.standardInput() : path(argument);
    if (guarded && path != null) {
      console.files.watch(path);
    }
    return standard ? Source.of(console.in) : Source.of(path(argument));
  }

  public static Path path(String argument) throws IOException {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw new IOException("its name cannot be spelt in this locale, or is no file name", e);
    }
  }

  /** How messages name this input. */
  public String name() {
    return name(argument);
  }

  public static String name(String argument) {
    return argument.equals("-") ? "<stdin>" : argument;
  }

  /** A stream from the start, which the caller closes. */
  public InputStream open() {
    return read(source::open);
  }

  public byte[] bytes() {
    return read(source::bytes);
  }

  /** Every problem, in the language that the file's name tells. */
  public List<GraphText.Finding> check() {
    return read(() -> SourceLanguage.ofFile(argument).check(source));
  }

  public GraphSource graphs() {
    return read(() -> GraphSource.of(source));
  }

  /** The text of a .gb file. */
  public GraphText text() {
    return read(graphs()::text);
  }

  /** Prints some problems of this input on standard error. */
  public void note(List<GraphText.Finding> findings) {
    findings.forEach(finding -> console.note(new Located(name(), finding).asText()));
  }

  /** Work that reads the input. */
  public interface Reading<T> {
    T get() throws IOException;
  }

  /** Turns each way in which reading can fail into a failure that names this input. */
  public <T> T read(Reading<T> reading) {
    try {
      return reading.get();
    } catch (IOException e) {
      throw Failure.of("read", argument, e);
    } catch (InvalidTextException e) {
      throw explain(new TextCondition(e.text()));
    } catch (GraphBaseException e) {
      throw Failure.of(Exit.BAD_INPUT, name() + ": ", e);
    }
  }

  private Failure explain(TextCondition text) {
    note(text.errors().stream().limit(MAX_SHOWN).toList());
    String advice =
        text.isRestorable()
            ? "If the file was edited on purpose, graphbase fix "
                + argument
                + " writes the right checksum; if not, graphbase recover may undo the change."
            : "It has "
                + Words.count(text.errorCount(), "error")
                + "; graphbase check lists them, and graphbase fix mends those that are safe to mend.";
    return new Failure(Exit.BAD_INPUT, name() + " was not restored. " + advice);
  }
}
