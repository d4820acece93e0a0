package org.graphbase.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.document.Document;
import org.graphbase.document.GraphInput;
import org.graphbase.document.InvalidFileException;
import org.graphbase.document.check.Report;
import org.graphbase.format.Format;
import org.graphbase.format.GraphFile;
import org.graphbase.io.Gzip;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;

/** A file named on the command line, or standard input for "-". */
public final class Input {
  /** The number of errors shown when a file is refused; {@code check} shows the rest. */
  private static final int MAX_SHOWN = 10;

  private static final int SAMPLE_BYTES = 1 << 16;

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

  private Input(Input packed, byte[] content) {
    console = packed.console;
    argument = packed.argument;
    source = Source.of(content);
  }

  /** This input, or its content if it is compressed with gzip. */
  public Input unpacked() {
    return Gzip.isPacked(start(2))
        ? new Input(this, read(() -> Gzip.unpacked(source.bytes())))
        : this;
  }

  /**
   * Whether this begins as a .gb file does, perhaps after comments.
   *
   * @param evenBroken whether it is enough that it is empty, or has a line that only that format
   *     has
   */
  public boolean resemblesGraphBase(boolean evenBroken) {
    String start = new String(start(SAMPLE_BYTES), ISO_8859_1).replace("\0", "");
    return start.startsWith(Format.HEADER_START)
        || start.contains("\n" + Format.HEADER_START)
        || (evenBroken
            && (start.isBlank()
                || start.contains("* GraphBase")
                || start.contains("\n* Vertices")
                || start.contains("\n* Arcs")));
  }

  private byte[] start(int bytes) {
    return read(
        () -> {
          try (InputStream in = source.open()) {
            return in.readNBytes(bytes);
          }
        });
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

  /** Every problem, with its place. */
  public List<Located> problems() {
    Optional<List<Problem>> quick = read(new GraphInput(source)::quickProblems);
    if (quick.isPresent()) {
      return quick.get().stream()
          .map(
              problem ->
                  new Located(
                      name(), problem.line() + 1, problem.span().start().column() + 1, problem))
          .toList();
    }
    Document document = document();
    return document.report().problems().stream()
        .map(problem -> Located.of(name(), problem, document.text()))
        .toList();
  }

  public Document document() {
    return read(new GraphInput(source)::document);
  }

  public GraphFile restore() {
    return read(new GraphInput(source)::restore);
  }

  private interface Reading<T> {
    T get() throws IOException;
  }

  /** Turns each way in which reading can fail into a failure that names this input. */
  private <T> T read(Reading<T> reading) {
    try {
      return reading.get();
    } catch (IOException e) {
      throw Failure.of("read", argument, e);
    } catch (InvalidFileException e) {
      throw explain(e.document());
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_INPUT, name() + ": " + e.getMessage());
    }
  }

  private Failure explain(Document document) {
    Report report = document.localReport();
    report.problems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .limit(MAX_SHOWN)
        .forEach(problem -> console.note(Located.of(name(), problem, document.text()).asText()));
    String advice =
        report.restorable()
            ? "If the file was edited on purpose, graphbase fix "
                + argument
                + " writes the right checksum; if not, graphbase recover may undo the change."
            : "It has "
                + Words.count(report.errors(), "error")
                + "; graphbase check lists them, and graphbase fix mends those that are safe to mend.";
    return new Failure(Exit.BAD_INPUT, name() + " was not restored. " + advice);
  }
}
