package org.graphbase.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.graphbase.io.FileGuard;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams of a command, and its files. Messages never hold a raw control
 * character; data holds one only on its way to a file or a pipe.
 */
public final class Console {
  /** Whoever read standard output has gone, as {@code head} does when it has seen enough. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public final InputStream in;

  /**
   * Standard output for data, in UTF-8 and buffered. A write that fails throws, and so ends the
   * command.
   */
  public final PrintStream out;

  /** Knows which files have been read, so that none is overwritten after it has changed. */
  public final FileGuard files = new FileGuard();

  /** The exit status to give if standard output is closed early. */
  public int statusIfClosed = Exit.OK;

  private final PrintStream err;
  private final boolean real;
  private @Nullable ProgressLine progress;
  private boolean looked;

  public Console(InputStream in, OutputStream out, OutputStream err, boolean real) {
    this.in = in;
    this.out =
        new PrintStream(new BufferedOutputStream(new Throwing(out, real), 1 << 16), false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.real = real;
  }

  public static Console ofProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true);
  }

  /** The file behind {@link #in}, or null if that is not the process's standard input. */
  public @Nullable Path standardInput() {
    return real ? Path.of("/dev/stdin") : null;
  }

  /** Prints a message on standard output, as one line. */
  public void say(String line) {
    out.println(ControlCharacters.shown(line));
  }

  /**
   * Prints a message on standard error, as one line, after all that has been printed on standard
   * output.
   */
  public void note(String line) {
    finish();
    err.println(ControlCharacters.shown(line));
  }

  /** Shows long work on standard error, if that is a terminal. */
  public Progress progress() {
    if (!looked && real && Terminal.isOn(2)) {
      progress = new ProgressLine(err);
    }
    looked = true;
    return progress == null ? Progress.NONE : progress;
  }

  /** Takes the progress line away, and flushes standard output. */
  public void finish() {
    if (progress != null) {
      progress.clear();
    }
    out.flush();
  }

  public int fail(Failure failure) {
    err.println(ControlCharacters.shown("graphbase: " + failure.getMessage()));
    for (String line : failure.details) {
      err.println(ControlCharacters.shown(line));
    }
    return failure.status;
  }

  /**
   * Turns a failed write into an unchecked exception. A PrintStream would swallow it, and a listing
   * would run on into a closed pipe.
   */
  private static final class Throwing extends OutputStream {
    private final boolean real;
    private OutputStream out;
    private boolean started;
    private boolean failed;

    Throwing(OutputStream out, boolean real) {
      this.real = real;
      this.out = out;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      if (!started && real && Terminal.isOn(1)) {
        out = ControlCharacters.filter(out);
      }
      started = true;
      try {
        if (!failed) {
          out.write(bytes, from, length);
        }
      } catch (IOException e) {
        failed = true;
        boolean full =
            (real && new File("/dev/stdout").isFile())
                || String.valueOf(e.getMessage()).contains("space");
        throw full ? Failure.of("write", "standard output", e) : new Closed();
      }
    }
  }
}
