package org.graphbase.server.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.text.Finding;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of a file that is open in the editor. It never changes, so any thread may use it. */
public interface OpenFile {
  String uri();

  int version();

  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  OpenFile changed(int version, @Nullable Span span, String text);

  /** All problems. */
  List<? extends Finding> findings();

  /** Whether the file is so large that {@link #quickFindings} should be sent first. */
  default boolean isLarge() {
    return false;
  }

  /** The problems that can be found in the time of a keystroke. */
  default List<? extends Finding> quickFindings() {
    return findings();
  }

  default List<Either<Command, CodeAction>> codeActions(CodeActionParams params) {
    return List.of();
  }
}
