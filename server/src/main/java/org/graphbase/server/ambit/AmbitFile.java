package org.graphbase.server.ambit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.graphbase.ambit.Program;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.ProgramFile;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of an open program. Programs are short, so each version is read afresh. */
final class AmbitFile implements ProgramFile {
  /** The length in characters above which an outdated version gets no diagnostics. */
  private static final int LARGE = 20_000;

  private final Editor editor;
  private final String uri;
  private final int version;
  private final String text;
  private @Nullable Program program;

  private AmbitFile(Editor editor, String uri, int version, String text) {
    this.editor = editor;
    this.uri = uri;
    this.version = version;
    this.text = text;
  }

  static AmbitFile open(Editor editor, String uri, int version, byte[] text, int length) {
    return new AmbitFile(editor, uri, version, new String(text, 0, length, UTF_8));
  }

  /** The text is read when first needed, and so never on the thread that takes in keystrokes. */
  @Override
  public synchronized Program program() {
    program = program == null ? Program.parse(text) : program;
    return program;
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public String uri() {
    return uri;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public OpenFile changed(int newVersion, @Nullable Span span, String inserted) {
    String changed =
        span == null
            ? inserted
            : text.substring(0, offset(span.start()))
                + inserted
                + text.substring(offset(span.end()));
    return new AmbitFile(editor, uri, newVersion, changed);
  }

  @Override
  public boolean isLarge() {
    return text.length() > LARGE;
  }

  @Override
  public List<Problem> problems() {
    return program().model().problems();
  }

  @Override
  public String lineBefore(Position position) {
    return text.substring(offset(new Position(position.line(), 0)), offset(position));
  }

  /** A position past the end of its line or of the text counts as that end, as LSP says. */
  private int offset(Position position) {
    int start = 0;
    for (int line = 0; line < position.line() && start < text.length(); line++) {
      start = lineEnd(start);
      start = Math.min(text.length(), start + (text.startsWith("\r\n", start) ? 2 : 1));
    }
    return start + Math.min(position.column(), lineEnd(start) - start);
  }

  private int lineEnd(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}
