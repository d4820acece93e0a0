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
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/** The three standard streams of a command. */
public final class Console {
  /** Whoever read standard output has gone, as {@code head} does when it has seen enough. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public final InputStream in;

  /** Standard output in UTF-8, buffered. A write that fails throws, and so ends the command. */
  public final PrintStream out;

  /** The exit status to give if standard output is closed early. */
  public int statusIfClosed = Exit.OK;

  private final PrintStream err;
  private final boolean real;
  private @Nullable ProgressLine progress;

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

  /** Prints a line on standard error, after all that has been printed on standard output. */
  public void note(String line) {
    finish();
    err.println(line);
  }

  /** Shows long work on standard error, if that is a terminal. */
  public Progress progress() {
    if (progress == null && real && ProgressLine.isWatched()) {
      progress = new ProgressLine(err);
    }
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
    err.println("graphbase: " + failure.getMessage());
    return failure.status;
  }

  /** A PrintStream swallows an IOException, and would let a listing run on into a closed pipe. */
  private static final class Throwing extends OutputStream {
    private final OutputStream out;
    private final boolean real;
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
